// Phase 2: layer assignment.
//
// Needs: precedences without a cycle.
// Leaves: a layer for each vertex. Rank groups and least lengths hold, and the weighted sum of the
// edges' spans is least. Phase 3 may move the vertices that no constraint ties to their layer.
#pragma once

#include <span>

#include "layout/model.hpp"
#include "layout/p1_cycles/cycles.hpp"

namespace upward::layered {

/// If `budget` runs out, the constraints hold all the same, but edges may be longer.
[[nodiscard]] Layers assign_layers(const Model& model, std::span<const Precedence> precedences,
                                   Work budget);

}  // namespace upward::layered
