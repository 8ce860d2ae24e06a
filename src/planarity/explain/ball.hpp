// The part of a graph around some vertices, which grows by breadth-first search.
#pragma once

#include <span>
#include <vector>

#include "graph/groups.hpp"
#include "planarity/explain/subgraphs.hpp"

namespace upward {

class Ball {
 public:
  /// The ball will hold only the given edges, of which none may be a loop.
  Ball(const Digraph& graph, std::span<const EdgeId> edges);

  /// Starts anew from these vertices.
  void restart(std::span<const VertexId> centres);
  /// Adds vertices, the nearest first, until the edges among them number at least `edge_count`.
  /// False if no edge was left to add.
  bool grow_to(std::size_t edge_count, Watch& watch);

  /// The nearest come first.
  [[nodiscard]] const EdgeList& edges() const { return edges_; }

 private:
  void discover(VertexId vertex);

  const Digraph& graph_;
  Groups<EdgeId> edges_at_;
  std::vector<VertexId> queue_;
  std::vector<Index> place_;  ///< per vertex, in the queue, or `absent`
  Index vertex_count_ = 0;    ///< So many at the front of the queue are in the ball.
  EdgeList edges_;
};

}  // namespace upward
