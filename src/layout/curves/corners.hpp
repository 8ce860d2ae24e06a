// The plain way from polylines to curves, for drawings that are too large for rods.
#pragma once

#include <vector>

#include "layout/curve.hpp"
#include "upward/untangle.hpp"

namespace upward::layered {

/// One curve per edge, with the same ends as its route. The curves keep out of the boxes and
/// labels, and add no crossing.
[[nodiscard]] std::vector<Curve> round_corners(const Digraph& graph,
                                               const UntangledDrawing& drawing);

}  // namespace upward::layered
