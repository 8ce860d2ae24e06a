// A first order for given layers, by the classic layer sweeps with barycentres.
#pragma once

#include <functional>

#include "graph/watch.hpp"
#include "layout/p3_order/rows.hpp"

namespace upward::layered {

inline constexpr int orderly_starts = 3;

/// The x of a vertex, or of an arc in a layer that it passes.
using PlaceOf = std::function<double(Item, Layer)>;

/// Sorts each layer by these places, as far as clusters and flat edges allow.
[[nodiscard]] Rows sort_layers(const LevelGraph& graph, const Layers& layers,
                               const PlaceOf& place_of);

/// The best result of up to `starts` runs. Runs are numbered from `first_start`. Those below
/// `orderly_starts` begin with the wished order or a depth-first search, and the others with a
/// random order. A later run is taken only if it is better. When the watch's time is up, it
/// returns the best so far.
[[nodiscard]] Rows sweep_layers(const LevelGraph& graph, const Layers& layers, int first_start,
                                int starts, Random& random, Watch& watch);

}  // namespace upward::layered
