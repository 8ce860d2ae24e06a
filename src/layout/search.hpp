// The search for an embedding that draws small.
#pragma once

#include <optional>

#include "graph/watch.hpp"
#include "layout/arrangement.hpp"
#include "layout/rotation.hpp"
#include "layout/spacing.hpp"
#include "layout/tension.hpp"

namespace upward::layered {

struct SearchLimits {
  /// For all steps of one round, and for the layers of any one step.
  Work budget = 0;
  Work layering_budget = 0;
  /// This edge is on the outer face, and stays there.
  std::optional<EdgeId> outer_edge;
  /// When its time is up, the search ends with what it has.
  Watch& watch;
};

/// The arrangement of the best embedding found, starting from `rotation`: the smallest, and of
/// those the nearest to the input's order.
[[nodiscard]] Arrangement search(Rotation rotation, const Layers& ideal, const Spacing& spacing,
                                 const SearchLimits& limits);

}  // namespace upward::layered
