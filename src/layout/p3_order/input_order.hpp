// What readers like about the input's order, and the search does not see.
#pragma once

#include "layout/p3_order/rows.hpp"

namespace upward::layered {

/// Swaps left and right if that is nearer to the input's order, and no constraint tells them apart.
[[nodiscard]] Rows face_input_order(const LevelGraph& graph, Rows rows);

/// Vertices that have the same neighbours, all in the next layers, can trade places freely. This
/// puts them in the order of their first arcs.
void sort_twins(const LevelGraph& graph, Arrangement& arrangement);

/// Whether many of the graph's branchings have a twin. The sweeps treat twins alike and keep them
/// in order, and a random search would not.
[[nodiscard]] bool is_repetitive(const LevelGraph& graph, const Layers& layers);

}  // namespace upward::layered
