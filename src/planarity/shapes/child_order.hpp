// The parallel rule read backwards: from a shape of the whole to a place for each child.
#pragma once

#include <span>
#include <vector>

#include "planarity/shapes/chains.hpp"
#include "planarity/shapes/feasible_set.hpp"

namespace upward {

struct PlacedChild {
  std::size_t child;
  Slot slot;
};

/// The children from left to right, such that they make up `whole`, which must be feasible.
/// Children that are free to swap keep their order.
std::vector<PlacedChild> order_children(std::span<const FeasibleSet* const> children, Shape whole);

}  // namespace upward
