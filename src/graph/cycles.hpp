// Directed cycles, which no upward drawing can have.
#pragma once

#include <vector>

#include "graph/blocks.hpp"

namespace upward {

/// The input edges of one simple directed cycle, in its order; empty if the graph is acyclic.
std::vector<EdgeId> find_cycle(const Digraph& graph, const Blocks& blocks);

}  // namespace upward
