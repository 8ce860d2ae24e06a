// A spanning forest that grows edge by edge, by union-find.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "upward/graph.hpp"

namespace upward {

class SpanningForest {
 public:
  explicit SpanningForest(std::size_t vertex_count) : parent_(vertex_count) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  /// False if the edge closes an undirected cycle.
  bool add(Edge edge) {
    const VertexId source = root(edge.source);
    const VertexId target = root(edge.target);
    parent_[std::max(source, target)] = std::min(source, target);
    return source != target;
  }

 private:
  VertexId root(VertexId vertex) {
    while (parent_[vertex] != vertex) vertex = parent_[vertex] = parent_[parent_[vertex]];
    return vertex;
  }

  std::vector<VertexId> parent_;
};

}  // namespace upward
