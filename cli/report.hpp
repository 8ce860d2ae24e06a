// A report holds the results of some consecutive graphs. A thread fills a report at its own pace,
// and reports are written out in the order of the input.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "upward/planarity.hpp"

namespace upward::cli {

/// Where a graph stands in the input.
struct Place {
  std::string_view file;
  /// From 0 within the file.
  std::size_t index = 0;
  /// Where the graph starts; 0 for the file as a whole.
  std::size_t line = 0;
  /// The file holds no other graph, so that its name alone tells people which is meant.
  bool alone = false;
};

/// Appends `file: ` or `file:line: `.
void append_place(std::string& out, const Place& place);

struct Tally {
  std::size_t yes = 0;
  std::size_t no = 0;
  std::size_t unknown = 0;
  std::size_t faults = 0;
  /// In all that `untangle` has drawn.
  std::size_t crossings = 0;
  std::size_t backward_edges = 0;
  /// The graphs that have a lower bound on their crossings, and the sum of those bounds.
  std::size_t bounded = 0;
  std::size_t lower_bound = 0;

  [[nodiscard]] std::size_t verdicts() const { return yes + no + unknown; }
  void add(const Tally& other);
};

struct Message {
  std::string text;
  /// How much of the report's text came before it.
  std::size_t position = 0;
  /// If not empty, only the run's first message with this key is shown.
  std::string once_key;
};

struct PictureFile {
  Place place;
  /// Which of the report's graphs it shows, from 1.
  std::size_t number = 0;
  std::string bytes;
};

struct Report {
  /// Count each graph once, before adding its picture.
  void count(Verdict verdict);

  // These go to standard error, after the place. The words must be safe on a terminal.
  void note(const Place& place, std::string_view words);
  void warn(const Place& place, std::string_view words);
  void warn_once(const Place& place, std::string_view words);
  /// Reports bad input. Its message names the line even if the file holds only one graph.
  void fail(Place place, std::string_view cause);

  /// A whole file in `Settings::picture_format`.
  void add_picture(const Place& place, std::string bytes);

  /// Call this often while appending a long text: if it is this report's turn, the text so far is
  /// written out.
  void spill() {
    constexpr std::size_t worth_writing = std::size_t{1} << 16;
    if (text.size() >= worth_writing && write_early) write_early();
  }

  /// For standard output or `-o`.
  std::string text;
  std::vector<Message> messages;
  std::vector<PictureFile> pictures;
  Tally tally;
  std::function<void()> write_early;
};

}  // namespace upward::cli
