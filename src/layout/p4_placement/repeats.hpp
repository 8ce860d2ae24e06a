// Parts of the graph that repeat should look alike, though their neighbours push on each
// differently.
#pragma once

#include <vector>

#include "layout/p4_placement/alignment.hpp"

namespace upward::layered {

/// `node` should lie `offset` right of `base`.
struct Tie {
  NodeId base;
  NodeId node;
  Coordinate offset;
};

/// Finds the parts that have the same nodes and links in the same order. Returns the ties that give
/// them all their mean shape in `x`, or none if they have one shape already. The pulls must be
/// sorted by band.
[[nodiscard]] std::vector<Tie> tie_repeated_parts(const AlignmentProblem& problem,
                                                  const std::vector<Coordinate>& x);

}  // namespace upward::layered
