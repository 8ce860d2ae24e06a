// Finds few edges whose removal leaves an upward planar graph. The fewest is NP-hard to find.
#pragma once

#include <optional>

#include "planarity/explain/subgraphs.hpp"

namespace upward {

struct Removal {
  EdgeList edges;  ///< in rising order
  /// None of the edges can be put back. False if the watch ended the search before that was known.
  bool is_minimal = false;
};

/// Takes any digraph. The rest is always a yes, with `outer_edge` on its outer face unless that is
/// a loop. The work is bounded in steps; if the watch ends it earlier, the result is the best so
/// far, and no `TimeIsUp` is thrown.
Removal find_removal(const Digraph& graph, std::optional<EdgeId> outer_edge, Watch& watch);

}  // namespace upward
