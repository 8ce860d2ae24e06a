// Standard error: messages, and on a terminal a line of progress below them.
#pragma once

#include <cstddef>
#include <mutex>
#include <string>
#include <string_view>

#include "settings.hpp"
#include "upward/planarity.hpp"

namespace upward::cli {

/// Writes a line to standard error.
void say(std::string_view line);

/// Takes the progress line off the screen, and keeps it off while the lock is held. If `text`,
/// which is about to be written, leaves a line unfinished, it stays off until that line is.
[[nodiscard]] std::unique_lock<std::mutex> make_room_for(std::string_view text);

/// Whether standard error is a terminal.
[[nodiscard]] bool has_terminal();

/// Decides whether progress is shown. Call it before any thread starts.
void choose_progress(const Settings& settings);
[[nodiscard]] bool shows_progress();

void note_progress(const Progress& progress);
void note_graphs_done(std::size_t count);

/// Call this a few times a second. It shows nothing until the run has taken a while.
void refresh_progress();
/// Takes the line off the screen for good, unless the terminal is blocked.
void end_progress();

/// Such as "1 crossing" or "2 crossings".
std::string counted(std::size_t count, std::string_view thing);
/// What follows a count of crossings, such as ", the fewest possible".
std::string words_on_bound(std::size_t crossings, std::size_t lower_bound);

}  // namespace upward::cli
