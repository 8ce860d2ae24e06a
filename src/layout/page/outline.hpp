// The line around a vertex at which its edges end.
#pragma once

#include "upward/figure.hpp"

namespace upward::layered {

/// Whether a spot, seen from the centre of the vertex, lies inside its outline.
[[nodiscard]] bool covers(const FigureVertex& vertex, Spot spot);

}  // namespace upward::layered
