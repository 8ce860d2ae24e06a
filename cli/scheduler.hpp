// Runs tasks on several threads, and delivers their reports in the order of the tasks.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "report.hpp"

namespace upward::cli {

struct Task {
  /// Returns further tasks, whose reports come right after this one's.
  std::function<std::vector<Task>(Report&)> run;
};

/// `next` gives one task per call, and nothing after the last. `deliver` must empty the report, as
/// a long one is delivered in parts. Each is called by one thread at a time. Neither they nor a
/// task may throw.
void run_in_order(unsigned threads, const std::function<std::optional<Task>()>& next,
                  const std::function<void(Report&)>& deliver);

}  // namespace upward::cli
