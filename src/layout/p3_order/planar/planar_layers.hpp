// The layers of a planarization: as few, and with as short arcs, as its embedding allows.
#pragma once

#include <span>

#include "layout/p3_order/planar/planarization.hpp"

namespace upward::layered {

/// One for each vertex and each crossing. A crossing gets the number of its band, so it may share
/// that with what lies below it.
[[nodiscard]] Layers solve_layers(const LevelGraph& graph, const Planarization& planarization,
                                  std::span<const Edge> augmenting_edges, Work& budget);

}  // namespace upward::layered
