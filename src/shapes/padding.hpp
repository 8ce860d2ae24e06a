// A part may count some weight of the four angles beside it as its own. The *padded* shape that
// results fits into a larger graph only where the true shape does too. So nothing is lost by
// treating it as feasible, and a rigid node is spared most of its choices.
#pragma once

#include "shapes/feasible_set.hpp"

namespace upward {

struct Padding {
  int left_u = 0;
  int right_u = 0;
  int left_v = 0;
  int right_v = 0;
};

/// The set with all its shapes padded in every way, and in none.
FeasibleSet padded(const FeasibleSet& set);

struct Unpadded {
  Shape shape;
  Padding padding;
};

/// The lightest shape of `set` that can be padded to `shape`, which must be in `padded(set)`.
Unpadded unpad(const FeasibleSet& set, Shape shape);

}  // namespace upward
