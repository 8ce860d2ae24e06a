// The working threads only store numbers here. The watcher's thread draws them.
#include "console.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdio>
#include <string>

namespace upward::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds patience{1500};

bool enabled = false;
Clock::time_point start;
std::atomic<std::size_t> graphs_done = 0;

std::mutex progress_mutex;
/// Of the graph at work. With several at once, it is that of the last to report.
Progress latest;

/// Guards the terminal, `shown_width` and `line_is_taken`.
std::mutex screen;
std::size_t shown_width = 0;
bool line_is_taken = false;
std::atomic<bool> ended = false;

void put(const std::string& text) { std::fwrite(text.data(), 1, text.size(), stderr); }

/// Erases the old line with blanks, as not every terminal knows the escape code for that.
void show(const std::string& line) {
  if (line.empty() && shown_width == 0) return;
  put('\r' + line + std::string(shown_width - std::min(shown_width, line.size()), ' ') + '\r');
  shown_width = line.size();
}

bool runs_in_background() {
  const pid_t foreground = ::tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != ::getpgrp();
}

std::string words_on_progress() {
  const std::lock_guard lock(progress_mutex);
  if (latest.obstruction_edges > 0)
    return ", obstruction down to " + std::to_string(latest.obstruction_edges) + " edges";
  if (!latest.crossings) return "";
  return ", " + counted(*latest.crossings, "crossing") +
         (latest.lower_bound ? words_on_bound(*latest.crossings, *latest.lower_bound) : "");
}

}  // namespace

std::string counted(std::size_t count, std::string_view thing) {
  return (std::to_string(count) + ' ').append(thing) + (count == 1 ? "" : "s");
}

std::string words_on_bound(std::size_t crossings, std::size_t lower_bound) {
  if (lower_bound == crossings) return ", the fewest possible";
  if (lower_bound == 0) return "; none is known to be needed";
  return "; at least " + std::to_string(lower_bound) + (lower_bound == 1 ? " is" : " are") +
         " needed";
}

std::unique_lock<std::mutex> make_room_for(std::string_view text) {
  std::unique_lock lock(screen);
  show("");
  line_is_taken = !text.ends_with('\n');
  return lock;
}

void say(std::string_view line) {
  const std::string text = std::string(line) + '\n';
  const auto room = make_room_for(text);
  put(text);
}

bool has_terminal() { return ::isatty(STDERR_FILENO) != 0; }

void choose_progress(const Settings& settings) {
  const bool user_types =
      std::ranges::count(settings.files, "-") > 0 && ::isatty(STDIN_FILENO) != 0;
  enabled = has_terminal() && !user_types;
  start = Clock::now();
}

bool shows_progress() { return enabled; }

void note_progress(const Progress& progress) {
  const std::lock_guard lock(progress_mutex);
  latest = progress;
}

void note_graphs_done(std::size_t count) {
  if (graphs_done.exchange(count) != count) note_progress({});
}

void refresh_progress() {
  const auto elapsed = Clock::now() - start;
  if (!enabled || elapsed < patience || runs_in_background()) return;
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(elapsed).count();
  std::string line = "upward: working for " + std::to_string(seconds) + " s";
  if (const std::size_t done = graphs_done; done > 0) line += ", " + std::to_string(done) + " done";
  line += words_on_progress();
  const std::unique_lock lock(screen, std::try_to_lock);
  if (lock && !line_is_taken && !ended) show(line);
}

void end_progress() {
  ended = true;
  if (const std::unique_lock lock(screen, std::try_to_lock); lock) show("");
}

}  // namespace upward::cli
