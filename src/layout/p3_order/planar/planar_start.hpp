// A first order for a nearly planar graph: draw a large upward planar subgraph, and add the rest.
#pragma once

#include <optional>

#include "graph/watch.hpp"
#include "layout/p3_order/rows.hpp"

namespace upward::layered {

/// The arcs that are not in the subgraph get poor routes, which the search must mend. Returns
/// nothing if `budget` does not find a connected subgraph that has nearly all arcs.
[[nodiscard]] std::optional<Rows> start_from_planar_subgraph(const LevelGraph& graph,
                                                             const Layers& guide, Steps budget,
                                                             Watch& watch);

}  // namespace upward::layered
