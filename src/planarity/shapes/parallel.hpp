// The parallel rule: all parts have the same two poles, and may stand in any order.
#pragma once

#include <span>
#include <vector>

#include "planarity/shapes/chains.hpp"
#include "planarity/shapes/feasible_set.hpp"

namespace upward {

/// Children of a parallel node that have the same feasible set.
struct Copies {
  const FeasibleSet* set;
  int count;

  /// More copies than this change nothing. At most `max_roles` of them have a role, so one is thin
  /// without a role, and any further copy can sit beside it. The count has one to spare, which
  /// `parallel_without_each` leaves out.
  static constexpr int enough = Chain::max_roles + 2;
};

FeasibleSet parallel(std::span<const Copies> children);

/// For each entry of `children`: `outside` in parallel with all children but one of that entry.
std::vector<FeasibleSet> parallel_without_each(const FeasibleSet& outside,
                                               std::span<const Copies> children);

}  // namespace upward
