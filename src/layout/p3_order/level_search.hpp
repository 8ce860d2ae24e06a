// The search for few crossings among the layerings of least span.
#pragma once

#include "graph/watch.hpp"
#include "layout/p3_order/effort.hpp"
#include "layout/p3_order/rows.hpp"

namespace upward::layered {

struct Order {
  Rows rows;
  /// The `tangle_cost`; or -1 if the rows are too wide for a diagram, and so were only swept.
  Work cost = 0;
  /// The rows come straight from the sweeps, which keep the input's order where they can.
  bool follows_input = false;
};

/// What the order is for, which decides how hard to look.
enum class Purpose {
  start,         ///< a start for the search with spare layers
  planar_trial,  ///< of use only if it has no crossing
  constrained,   ///< a start that fixes the order of the clusters
  result,
};

/// `layers` must have the least span, and the result has that span too.
[[nodiscard]] Order search_level_orders(const LevelGraph& graph, const Layers& layers,
                                        Purpose purpose, Effort effort, Watch& watch);

}  // namespace upward::layered
