// From the samples of rods to Bézier curves.
#pragma once

#include <vector>

#include "layout/curves/rods.hpp"

namespace upward::layered {

/// One curve per rod, from its lower to its upper end. They cross no more often than the rods.
[[nodiscard]] std::vector<Curve> fit_curves(const RodField& field);

}  // namespace upward::layered
