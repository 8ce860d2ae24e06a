// The last step before painting: polylines become curves.
#pragma once

#include <vector>

#include "layout/curve.hpp"
#include "upward/untangle.hpp"

namespace upward::layered {

/// One curve per edge, with the same ends as its route. The curves keep out of the boxes and
/// labels, and add no crossing.
[[nodiscard]] std::vector<Curve> smooth(const Digraph& graph, const UntangledDrawing& drawing);

}  // namespace upward::layered
