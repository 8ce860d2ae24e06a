// Phase 5: the y-coordinates, and the edges as polylines.
//
// Needs: a placement.
// Leaves: the drawing. Edges that cross bands cross each other just as the arrangement says.
// Undoes: the dummies, the label nodes and the borders, and the reversal of backward edges.
#pragma once

#include "layout/p4_placement/placement.hpp"

namespace upward::layered {

/// Once the watch's time is up, the routes are not made smooth or straight.
[[nodiscard]] UntangledDrawing route(const Model& model, Placement placement, Watch& watch);

}  // namespace upward::layered
