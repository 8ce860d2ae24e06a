// The `upward` command: files become tasks, tasks become reports, and reports become output.
#include <csignal>
#include <cstdlib>
#include <exception>
#include <string>

#if defined(__GLIBC__)
#include <malloc.h>
#endif

#include "console.hpp"
#include "io/files/output_file.hpp"
#include "output.hpp"
#include "scheduler.hpp"
#include "settings.hpp"
#include "stand_in.hpp"
#include "tasks.hpp"
#include "watcher.hpp"

namespace upward::cli {
namespace {

/// Each phase frees large arrays, and the next one asks for others. By default, glibc returns them
/// to the system in between, which must then clear every page again.
void reuse_freed_memory() {
#if defined(__GLIBC__)
  constexpr int most_unused_bytes = 256 << 20;
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, most_unused_bytes);
#endif
}

/// Ends the run at once, without waiting for threads that are deep in a search.
[[noreturn]] void give_up(const std::string& message) {
  io::abandon_output_files();
  end_progress();
  say(message);
  std::_Exit(static_cast<int>(ExitCode::bad_input));
}

auto or_give_up(auto action) {
  try {
    return action();
  } catch (const io::OutputError& error) {
    give_up(error.what());
  } catch (const std::exception& error) {
    give_up(std::string("upward: ") + error.what());
  }
}

ExitCode run(const Settings& settings) {
  start_watcher(settings);
  Output output(settings);
  TaskSource tasks(settings);
  run_in_order(
      settings.threads, [&] { return or_give_up([&] { return tasks.next(); }); },
      [&](Report& report) { or_give_up([&] { output.deliver(report); }); });
  end_progress();
  return output.finish();
}

}  // namespace
}  // namespace upward::cli

int main(int count, char** arguments) {
  using namespace upward::cli;
  if (upward::plugin::is_called_as_dot(count, arguments))
    return upward::plugin::run_as_dot(count, arguments);
  // A closed pipe and a file too large are then faults like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  reuse_freed_memory();
  return static_cast<int>(or_give_up([&] {
    const auto parsed = parse_arguments(count, arguments);
    const auto* settings = std::get_if<Settings>(&parsed);
    return settings != nullptr ? run(*settings) : std::get<ExitCode>(parsed);
  }));
}
