// A first order for given layers, by the classic layer sweeps with barycentres.
#pragma once

#include "graph/watch.hpp"
#include "layout/p3_order/rows.hpp"

namespace upward::layered {

inline constexpr int orderly_starts = 3;

/// The best result of up to `starts` runs. Runs are numbered from `first_start`. Those below
/// `orderly_starts` begin with a depth-first search that follows the input's order, and the others
/// with a random one. A later run is taken only if it is better. When the watch's time is up, it
/// returns the best so far.
[[nodiscard]] Rows sweep_layers(const LevelGraph& graph, const Layers& layers, int first_start,
                                int starts, Random& random, Watch& watch);

}  // namespace upward::layered
