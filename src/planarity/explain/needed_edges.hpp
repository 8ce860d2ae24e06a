// Shows many edges of a no to be needed at once, by the two passes over its tree.
#pragma once

#include <vector>

#include "graph/watch.hpp"

namespace upward {

/// Clears `is_open` for edges without which the graph is a yes. It may miss some, and finds none
/// unless the graph is a single planar block. The graph must be simple and acyclic. If the watch
/// throws, the edges that were found so far stay cleared.
void close_needed_edges(const Digraph& graph, std::vector<bool>& is_open, Watch& watch);

}  // namespace upward
