// A first order for given layers, by the classic layer sweeps with barycentres.
#pragma once

#include "layout/p3_order/rows.hpp"

namespace upward::layered {

/// The best result of up to `starts` runs. The first runs start from depth-first searches that
/// follow the input's order, and a later run is taken only if it is better.
[[nodiscard]] Rows sweep_layers(const LevelGraph& graph, const Layers& layers, int starts,
                                Random& random);

}  // namespace upward::layered
