// Shrinks a no until every edge of it is needed.
#pragma once

#include <optional>
#include <vector>

#include "graph/watch.hpp"

namespace upward {

struct Obstruction {
  std::vector<EdgeId> edges;
  bool is_minimal = false;  ///< false if the time limit ended the shrinking
};

/// `verdict` is the graph's no, which must have another reason than a cycle.
Obstruction find_obstruction(const Digraph& graph, const Result& verdict,
                             std::optional<EdgeId> outer_edge, Watch& watch);

}  // namespace upward
