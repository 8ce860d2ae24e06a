// How large a drawing would be, without placing it.
#pragma once

#include "layout/arrangement.hpp"
#include "layout/p3_order/level_graph.hpp"

namespace upward::layered {

/// The unit of both directions is a cell: the mean room of a vertex, and one layer.
struct SizeEstimate {
  double width = 0;
  double height = 0;
  /// The weighted sum of the arcs' lengths.
  double length = 0;
};

/// Packs the nodes tight, and puts each halfway between its leftmost and its rightmost place.
[[nodiscard]] SizeEstimate estimate_size(const LevelGraph& graph, const Arrangement& arrangement);

/// The same, but with the nodes aligned as placement would align them. It takes far longer.
[[nodiscard]] SizeEstimate measure_size(const LevelGraph& graph, const Arrangement& arrangement);

}  // namespace upward::layered
