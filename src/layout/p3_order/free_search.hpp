// The search for few crossings with layers to spare.
#pragma once

#include "layout/p3_order/level_search.hpp"

namespace upward::layered {

/// Starts from a result of `search_level_orders`, and adds layers where the crossings that they
/// save are worth the room. A graph without constraints must not be upward planar.
[[nodiscard]] Order search_free_orders(const LevelGraph& graph, const Order& start, Effort effort,
                                       Watch& watch);

}  // namespace upward::layered
