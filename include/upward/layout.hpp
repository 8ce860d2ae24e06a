// Coordinates for an upward planar digraph: every edge rises, no two edges cross, and a box touches
// neither another box nor another vertex's edge.
//
// Every call is safe from many threads at once, and gives the same result for the same input.
#pragma once

#include <vector>

#include "upward/drawing.hpp"
#include "upward/embedding.hpp"
#include "upward/graph.hpp"
#include "upward/planarity.hpp"

namespace upward {

/// Lengths in points. The defaults are those of Graphviz's `dot`. A length that is negative or
/// past `max_length` throws `std::invalid_argument`, as do `box_sizes` of the wrong count.
struct LayoutStyle {
  static constexpr Coordinate max_length = Coordinate{1} << 24;

  /// The size of every box, unless `box_sizes` is given.
  Size box_size{54, 36};
  /// Empty, or one size per vertex.
  std::vector<Size> box_sizes{};
  /// The least room between boxes side by side. Less than 2 counts as 2.
  Coordinate box_gap = 18;
  /// The least room between one layer of boxes and the next. Less than 4 counts as 4.
  Coordinate layer_gap = 36;
};

struct LayoutResult : Result {
  /// Set for a yes.
  Drawing drawing;
};

/// As `test`, with a drawing for a yes. Of the graph's embeddings it looks for one that draws
/// small, with a fixed amount of work. If the time limit ends that search, the best drawing so far
/// is returned.
[[nodiscard]] LayoutResult layout(const Digraph& graph, const LayoutStyle& style = {},
                                  const Options& options = {});

/// Draws exactly this embedding, in near-linear time. Throws `std::invalid_argument` if it is not
/// an upward planar embedding of `graph`.
[[nodiscard]] Drawing layout(const Digraph& graph, const Embedding& embedding,
                             const LayoutStyle& style = {});

}  // namespace upward
