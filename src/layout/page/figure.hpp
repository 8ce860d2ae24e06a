// Checks a caller's figure, and brings it into the form that the other files here expect.
#pragma once

#include "upward/figure.hpp"

namespace upward::layered {

/// The figure with an entry for every vertex and edge, and with y growing upward. Throws
/// `std::invalid_argument` for a flaw that the layout's own check would not see.
[[nodiscard]] Figure completed(const Digraph& graph, Figure figure);

/// Throws `std::invalid_argument` if the point is too far out to be turned safely.
void expect_place(Point place);

}  // namespace upward::layered
