// The search for few crossings: first in the layers of least span, and then with layers to spare.
#pragma once

#include "graph/watch.hpp"
#include "layout/p3_order/rows.hpp"

namespace upward::layered {

struct Effort {
  /// As `UntangleOptions::effort`.
  double factor = 1;
  /// The part's share of the limits that hold for a whole graph.
  double share = 1;
};

struct Order {
  Rows rows;
  /// The `tangle_cost`; or -1 if the rows are too wide for a diagram, and so were only swept.
  Work cost = 0;
  /// The rows come straight from the sweeps, which keep the input's order where they can.
  bool follows_input = false;
};

/// Keeps the span of the layers, which must be least.
[[nodiscard]] Order order_in_layers(const LevelGraph& graph, const Layers& layers, Effort effort,
                                    Watch& watch);

/// Starts from the result of `order_in_layers`, and adds layers where the crossings that they save
/// are worth the room.
[[nodiscard]] Order order_freely(const LevelGraph& graph, Order start, Effort effort, Watch& watch);

}  // namespace upward::layered
