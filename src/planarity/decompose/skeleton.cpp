#include "planarity/decompose/skeleton.hpp"

#include <algorithm>
#include <utility>

#include "graph/assert.hpp"

namespace upward {

Skeleton::Skeleton(PlaneGraph plane, std::vector<VertexId> names)
    : PlaneGraph(std::move(plane)),
      block_vertices(std::move(names)),
      left_face(dart_count(), absent) {
  const std::vector<Dart> next = clockwise();
  for (Dart first = 0; first < dart_count(); ++first) {
    if (left_face[first] != absent) continue;
    for (Dart dart = first; left_face[dart] == absent; dart = next[twin(dart)]) {
      left_face[dart] = face_count;
    }
    ++face_count;
  }
  // By Euler's formula, the rotations are those of a planar embedding.
  UPWARD_ASSERT(vertex_count() + face_count == edges.size() + 2);
}

Skeleton Skeleton::mirrored() const {
  Skeleton mirror = *this;
  for (VertexId vertex = 0; vertex < vertex_count(); ++vertex) {
    std::ranges::reverse(mirror.rotations[vertex]);
  }
  for (Dart dart = 0; dart < dart_count(); ++dart) mirror.left_face[dart] = left_face[twin(dart)];
  return mirror;
}

VertexId Skeleton::find(VertexId block_vertex) const {
  const auto found = std::ranges::find(block_vertices, block_vertex);
  return found == block_vertices.end() ? absent
                                       : static_cast<VertexId>(found - block_vertices.begin());
}

}  // namespace upward
