// The *wished order*: where each vertex would stand if crossings did not matter. It comes from the
// file, or from an earlier picture. It gives the first start, and straying from it has a cost.
#pragma once

#include "layout/arrangement.hpp"
#include "layout/p3_order/level_graph.hpp"

namespace upward::layered {

/// The value for `LevelGraph::wished`.
[[nodiscard]] std::vector<Index> find_wished_order(const LevelGraph& graph);

/// The share of the pairs of vertices in a layer that stand against the wished order.
[[nodiscard]] double measure_disorder(const LevelGraph& graph, const Arrangement& arrangement);

/// Swaps left and right if that is nearer to the wished order, and no wish tells them apart.
void face_wished_order(const LevelGraph& graph, Arrangement& arrangement);

/// Peers can trade places, along with their arcs. This puts them in the file's order,
/// unless there is an earlier picture.
void sort_peers(const LevelGraph& graph, Arrangement& arrangement);

/// Whether most of the graph's branchings have a lookalike. The sweeps treat those alike and keep
/// them in order, and a random search would not.
[[nodiscard]] bool is_repetitive(const LevelGraph& graph, const Layers& layers);

}  // namespace upward::layered
