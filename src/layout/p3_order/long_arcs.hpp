// A huge graph cannot afford a dummy for every layer that an arc passes. Its longest arcs are left
// out while the rest is ordered, and then run as columns outside of it.
#pragma once

#include <functional>

#include "layout/arrangement.hpp"
#include "layout/p3_order/level_graph.hpp"

namespace upward::layered {

/// `arrange` gets a graph with at most `allowed_dummies` dummies, which may be disconnected. It
/// must keep the layers.
[[nodiscard]] Arrangement arrange_without_longest_arcs(
    const LevelGraph& graph, const Layers& layers, Work allowed_dummies,
    const std::function<Arrangement(const LevelGraph&)>& arrange);

}  // namespace upward::layered
