// The cheapest drawing of one connected kernel, by core-guided MaxSAT.
#pragma once

#include <limits>
#include <optional>

#include "planarity/fewest/kernel.hpp"

namespace upward::fewest {

inline constexpr Cost no_cost_known = std::numeric_limits<Cost>::max();

/// What is known of the cheapest drawing of a kernel.
struct Bounds {
  Cost lower = 0;
  /// The cost of `best`.
  Cost upper = no_cost_known;
  /// Between edges of the input.
  Crossings best{};

  [[nodiscard]] bool meet() const { return lower >= upper; }
};

/// Narrows the bounds until they meet, or the lower one is `enough`. They stay valid if the watch
/// ends the search first. A later attempt takes another path, and takes more care over it.
void search_cores(const Kernel& kernel, Cost enough, Index attempt, Bounds& bounds, Watch& watch);

}  // namespace upward::fewest
