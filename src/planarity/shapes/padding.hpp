// A part may count some weight of the four angles beside it as its own, which gives a *padded*
// shape. Wherever the padded shape fits into a larger graph, the true shape fits too, with that
// weight given back to the angles. So we may treat padded shapes as feasible. A rigid node can then
// give each child all the weight that it could use, and has far fewer choices to try.
#pragma once

#include "planarity/shapes/feasible_set.hpp"

namespace upward {

struct AnglePadding {
  int left_u = 0;
  int right_u = 0;
  int left_v = 0;
  int right_v = 0;
};

/// The set with all its shapes padded in every way, and in none.
FeasibleSet padded(const FeasibleSet& set);

struct Unpadded {
  Shape shape;
  AnglePadding padding;
};

/// The lightest shape of `set` that can be padded to `shape`, which must be in `padded(set)`.
Unpadded unpad(const FeasibleSet& set, Shape shape);

}  // namespace upward
