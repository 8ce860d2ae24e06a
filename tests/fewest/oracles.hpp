// Graphs that need crossings, and ways to their number that share nothing with the exact search.
#pragma once

#include "planarity/fewest/core_search.hpp"
#include "support/random_graphs.hpp"

namespace upward::testing {

/// Connected and simple, with its vertices and edges in random order.
Digraph connected_dag(Random& random, int vertex_count, int edge_count);

/// Every vertex has an edge to every later one.
Digraph transitive_tournament(VertexId vertex_count);

/// The fewest crossings, or `cap` if that is less. It tries out crossings between any two edges,
/// also those with a common end and those that cross already, and asks `is_upward_planar`.
fewest::Cost fewest_by_trial(const Digraph& graph, fewest::Cost cap);

/// The fewest crossings by one formula, with no reduction, no split into blocks, and no twins.
fewest::Cost fewest_without_shortcuts(const Digraph& graph);

/// The result of the exact search, after a check that its drawing exists.
fewest::Cost fewest_by_search(const Digraph& graph);

}  // namespace upward::testing
