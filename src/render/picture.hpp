// From a graph as read to the bytes of a picture. Front ends need no other header of this folder.
//
// Every call is safe from many threads at once. A failure of Graphviz throws `std::runtime_error`.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "named/named_graph.hpp"
#include "upward/layout.hpp"

namespace upward::render {

enum class Format { svg, png, pdf, dot, graphml, tikz };

/// Where the edges point.
enum class Direction { up, down, left, right };

/// From an enumerator's name. Any other word throws `std::invalid_argument`.
[[nodiscard]] Format format_named(std::string_view name);
[[nodiscard]] Direction direction_named(std::string_view name);

struct PictureOptions {
  Format format = Format::svg;
  /// By default, as a DOT file's `rankdir` says, or else up.
  std::optional<Direction> direction{};
};

struct Picture : Result {
  /// A whole file; empty if nothing was drawn.
  std::string bytes;
  /// What the picture leaves out of the input. Each is one line, safe on a terminal.
  std::vector<std::string> warnings;
};

/// As `test`, with a picture for a yes.
[[nodiscard]] Picture draw(const io::NamedGraph& graph, const PictureOptions& picture = {},
                           const Options& options = {});

/// The obstruction of a no, with one edge marked and all the others rising and free of crossings.
/// If it is not minimal there may be no such edge, and then there are no bytes.
[[nodiscard]] Picture draw_obstruction(const io::NamedGraph& graph, const ExplainResult& explained,
                                       const PictureOptions& picture = {},
                                       const Options& options = {});

struct LabeledLayout : LayoutResult {
  /// As in `Picture`.
  std::vector<std::string> warnings;
};

/// As `layout`, with boxes that fit the labels.
[[nodiscard]] LabeledLayout layout_labeled(const io::NamedGraph& graph,
                                           const Options& options = {});

}  // namespace upward::render
