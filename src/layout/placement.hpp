// The x-coordinates.
#pragma once

#include <span>
#include <vector>

#include "layout/arrangement.hpp"
#include "layout/spacing.hpp"
#include "layout/tension.hpp"

namespace upward::layered {

/// One x-coordinate per item, such that the leftmost reaches to 0.
[[nodiscard]] std::vector<Coordinate> place(const Digraph& graph, const Arrangement& arrangement,
                                            std::span<const Neighbors> neighbors,
                                            const Spacing& spacing, Work budget);

}  // namespace upward::layered
