// Tests of subgraphs, in time that depends on the subgraph alone.
#pragma once

#include <optional>
#include <vector>

#include "graph/renumber.hpp"
#include "graph/watch.hpp"

namespace upward {

/// Edges of the input graph.
using EdgeList = std::vector<EdgeId>;

/// Some of the input's edges, as a graph of their own.
struct Subgraph {
  EdgeList input_edges;
  Digraph graph;
  std::optional<EdgeId> outer_edge;  ///< set if the subgraph has the input's outer edge

  /// Translates edges of the subgraph into edges of the input.
  [[nodiscard]] EdgeList in_input(std::span<const Index> edges) const;
};

/// The edges that a no with this fault rests on.
EdgeList blamed_edges(const Digraph& graph, const Fault& fault);

/// Per edge, the one that stands for all edges with its source and target: the outer edge if it is
/// one of them, and otherwise the first.
std::vector<EdgeId> representatives(const Digraph& graph, std::optional<EdgeId> outer_edge);

class Subgraphs {
 public:
  Subgraphs(const Digraph& graph, std::optional<EdgeId> outer_edge)
      : graph_(graph), outer_edge_(outer_edge), renumbering_(graph.vertex_count()) {}

  [[nodiscard]] const Digraph& graph() const { return graph_; }
  [[nodiscard]] std::optional<EdgeId> outer_edge() const { return outer_edge_; }

  Subgraph cut_out(EdgeList edges);

  /// Nothing for a yes. For a no, those of the edges that it rests on, in the same order.
  std::optional<EdgeList> blame(EdgeList edges, Watch& watch);
  bool is_yes(EdgeList edges, Watch& watch);

 private:
  const Digraph& graph_;
  std::optional<EdgeId> outer_edge_;
  Renumbering renumbering_;
};

}  // namespace upward
