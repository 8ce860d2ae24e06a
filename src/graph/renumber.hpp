// Numbers the vertices of a subgraph from 0, in time that depends on the subgraph alone.
#pragma once

#include <span>
#include <vector>

#include "graph/ids.hpp"

namespace upward {

class Renumbering {
 public:
  explicit Renumbering(std::size_t vertex_count) : new_id_(vertex_count, absent) {}

  /// Renames the ends of `edges` to 0, 1, … in order of appearance, and returns their old names.
  std::vector<VertexId> compact(std::span<Edge> edges) {
    std::vector<VertexId> old_id;
    const auto rename = [&](VertexId& vertex) {
      if (new_id_[vertex] == absent) {
        new_id_[vertex] = count_of(old_id);
        old_id.push_back(vertex);
      }
      vertex = new_id_[vertex];
    };
    for (Edge& edge : edges) {
      rename(edge.source);
      rename(edge.target);
    }
    for (const VertexId vertex : old_id) new_id_[vertex] = absent;
    return old_id;
  }

 private:
  std::vector<VertexId> new_id_;
};

}  // namespace upward
