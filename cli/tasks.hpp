// From the files on the command line to tasks for the scheduler.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include "scheduler.hpp"
#include "settings.hpp"

namespace upward::cli {

/// Each call gives the next task of one file, or nothing after the last. It throws for a fault that
/// ends the file.
using FileTasks = std::function<std::optional<Task>()>;

/// Each task runs the command on some of the file's graphs.
[[nodiscard]] FileTasks graph_tasks(const Settings& settings, const std::string& file);

/// Each task verifies some of the file's certificates.
[[nodiscard]] FileTasks certificate_tasks(const Settings& settings, const std::string& file);

/// The tasks of all the files. A fault in a file becomes a task that reports it.
class TaskSource {
 public:
  explicit TaskSource(const Settings& settings) : settings_(settings) {}

  [[nodiscard]] std::optional<Task> next();

 private:
  const Settings& settings_;
  std::size_t file_ = 0;
  FileTasks tasks_;
};

/// Within a `catch`: reports the exception as bad input at `place`, or at its own line.
void report_exception(Place place, Report& report);

}  // namespace upward::cli
