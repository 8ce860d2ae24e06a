// Phase 5, for right angles.
//
// Needs: a placement, whose order it keeps and whose x-coordinates it starts from.
// Leaves: the drawing. Each band is as tall as its tracks need. Edges that have a joint share their
// first stretches, and form a bundle.
#pragma once

#include "graph/watch.hpp"
#include "layout/p4_placement/placement.hpp"

namespace upward::layered {

[[nodiscard]] UntangledDrawing route_orthogonally(const Model& model, Placement placement,
                                                  Watch& watch);

}  // namespace upward::layered
