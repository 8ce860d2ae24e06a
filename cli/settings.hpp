// What the command line asked for.
#pragma once

#include <array>
#include <chrono>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "io/readers/earlier_picture.hpp"
#include "io/readers/read_options.hpp"
#include "upward/figure.hpp"
#include "upward/planarity.hpp"

namespace upward::cli {

enum class Command { test, embed, draw, untangle, explain, verify, shapes };

enum class ExitCode { yes = 0, no = 1, bad_input = 2, unknown = 3 };

struct Settings {
  Command command = Command::test;
  /// At least one; `-` is standard input.
  std::vector<std::string> files;
  /// `-` is standard output.
  std::string output = "-";
  io::ReadOptions read;
  unsigned threads = 1;
  bool json = false;
  /// From `--outer-edge`, or from the `--edge` of `shapes`.
  std::optional<std::array<std::string, 2>> outer_edge;
  std::optional<std::chrono::duration<double>> time_limit;

  std::optional<Verdict> only;
  bool count = false;
  bool fix = false;

  /// `svg`, `png`, `pdf`, `dot`, `graphml` or `tikz`. Empty if no pictures are wanted, as with
  /// `-T json`, which sets `json`.
  std::string picture_format;
  /// `up`, `down`, `left` or `right`; empty leaves it to the file.
  std::string direction;
  std::optional<EdgeShape> edge_shape;
  std::optional<double> aspect;
  /// From `--like`: one for all graphs, or one for each in its place.
  std::string like_file;
  std::vector<io::EarlierPicture> like;
  bool allow_crossings = false;
  bool fewest_crossings = false;
  bool fewest_layers = false;
  double effort = 1;
};

/// Returns an exit code instead if there is nothing left to do: after help, the version, or a fault
/// in the arguments.
[[nodiscard]] std::variant<Settings, ExitCode> parse_arguments(int count, char** arguments);

}  // namespace upward::cli
