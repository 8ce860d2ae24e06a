// Long edges go straight where nothing is in their way.
#pragma once

#include "layout/arrangement.hpp"
#include "upward/drawing.hpp"

namespace upward::layered {

/// Drops bends of the edges that have a column, and keeps the embedding. It takes quadratic time.
void take_shortcuts(const Digraph& graph, const Arrangement& arrangement, Drawing& drawing);

}  // namespace upward::layered
