// Lower bounds for kernels that are too large for one formula.
#pragma once

#include "planarity/fewest/kernel.hpp"

namespace upward::fewest {

/// By Euler's formula. The kernel is connected, and has at least three vertices.
[[nodiscard]] Cost bound_by_counting(const Kernel& kernel);

/// Cuts out one small piece after another, each around an obstruction. They share no edge, so their
/// bounds add up. Raises `lower` along the way, and stops at `enough`.
void bound_by_pieces(const Kernel& kernel, Cost enough, Steps steps_per_edge, Cost& lower,
                     Watch& watch);

}  // namespace upward::fewest
