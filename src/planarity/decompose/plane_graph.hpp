// An undirected graph with the clockwise order of the edges around each vertex.
#pragma once

#include <vector>

#include "graph/groups.hpp"

namespace upward {

struct PlaneGraph {
  std::vector<Edge> edges;  ///< their direction only tells an edge's two darts apart
  Groups<Dart> rotations;   ///< per vertex, the darts that leave it, clockwise

  [[nodiscard]] Index vertex_count() const { return rotations.size(); }
  [[nodiscard]] Index dart_count() const { return 2 * count_of(edges); }
  [[nodiscard]] VertexId origin(Dart dart) const { return upward::origin(edges, dart); }

  /// Per dart, the next one clockwise around its origin.
  [[nodiscard]] std::vector<Dart> clockwise() const {
    std::vector<Dart> next(dart_count());
    for (VertexId vertex = 0; vertex < vertex_count(); ++vertex) {
      Dart previous = rotations[vertex].back();
      for (const Dart dart : rotations[vertex]) previous = next[previous] = dart;
    }
    return next;
  }
};

}  // namespace upward
