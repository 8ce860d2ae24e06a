// A smaller, weighted graph that needs just as many crossings. docs/fewest.md says why it does.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/ids.hpp"
#include "graph/watch.hpp"

namespace upward::fewest {

/// A number of crossings between edges of the input.
using Cost = std::uint64_t;

/// Just below the crossing, `left` is left of `right`.
struct Crossing {
  EdgeId left;
  EdgeId right;
};

/// From the bottom up.
using Crossings = std::vector<Crossing>;

/// An acyclic graph in which each edge stands for a strip of the input.
struct Kernel {
  Index vertex_count = 0;
  std::vector<Edge> edges;
  /// Per edge, the edges of the input that one must cross to get across it, from left to right.
  std::vector<std::vector<EdgeId>> strands;

  [[nodiscard]] Cost weight(EdgeId edge) const { return strands[edge].size(); }
  [[nodiscard]] Cost cost_of(const Crossings& crossings) const;
  /// The same drawing, by the crossings between edges of the input.
  [[nodiscard]] Crossings in_input(const Crossings& crossings) const;
  /// These edges with their ends, in time that depends on them alone.
  [[nodiscard]] Kernel subgraph(std::span<const EdgeId> kept) const;
  [[nodiscard]] Digraph digraph() const { return {vertex_count, edges}; }
};

/// Each edge stands for itself.
[[nodiscard]] Kernel as_kernel(const Digraph& graph);

/// Drops pendant edges, and merges edges in series, edges in parallel, and forks with the same
/// ends, for as long as it can. A *fork* is a source or a sink with just two edges.
[[nodiscard]] Kernel reduced(Kernel graph, Watch& watch);

/// The graph with a new vertex at each crossing. The pieces of the edges come edge by edge, and
/// from the bottom up.
[[nodiscard]] Digraph planarized(const Digraph& graph, const Crossings& crossings);

}  // namespace upward::fewest
