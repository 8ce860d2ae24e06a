// Lets the rods take the shapes of least energy.
#pragma once

#include "graph/watch.hpp"
#include "layout/curves/rods.hpp"

namespace upward::layered {

/// No rod passes a wall, and no two rods cross more often than before. When the watch's time is up,
/// they stay as they are.
void relax_rods(RodField& field, Watch& watch);

}  // namespace upward::layered
