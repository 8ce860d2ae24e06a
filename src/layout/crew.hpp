// Shares out jobs among the caller's threads. Which jobs there are never depends on the threads, so
// neither does the result.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>

#include "graph/watch.hpp"
#include "upward/untangle.hpp"

namespace upward::layered {

class Crew {
 public:
  /// Has only the calling thread.
  Crew() = default;
  /// `options` must outlive this. Their time limit counts from now.
  explicit Crew(const UntangleOptions& options) : options_(&options) {}

  [[nodiscard]] bool has_threads() const { return options_ != nullptr && options_->share_out; }

  /// Calls `job(index, watch)` for each index below `count`. A job on a thread of its own gets a
  /// watch of its own, which reports no progress.
  void run(std::size_t count, Watch& watch,
           const std::function<void(std::size_t, Watch&)>& job) const {
    if (count < 2 || !has_threads()) {
      for (std::size_t index = 0; index < count; ++index) job(index, watch);
      return;
    }
    options_->share_out(count, [&](std::size_t index) {
      Options clock{.time_limit = options_->time_limit};
      if (clock.time_limit) *clock.time_limit -= std::chrono::steady_clock::now() - start_;
      Watch own(clock);
      own.spend_regardless(Watch::steps_between_looks);
      job(index, own);
    });
    watch.spend_regardless(Watch::steps_between_looks);
  }

 private:
  const UntangleOptions* options_ = nullptr;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace upward::layered
