// The skeleton of a rigid part: a triconnected plane graph, each edge of which stands for a part.
#pragma once

#include <vector>

#include "planarity/decompose/plane_graph.hpp"

namespace upward {

using FaceId = Index;

/// A dart also names the angle that comes before it clockwise, which lies in the face to its left.
struct Skeleton : PlaneGraph {
  std::vector<VertexId> block_vertices;  ///< per vertex, its name in the block
  std::vector<FaceId> left_face;         ///< per dart
  Index face_count = 0;

  Skeleton(PlaneGraph plane, std::vector<VertexId> names);

  /// The mirror image, which is the only other embedding of a triconnected graph.
  [[nodiscard]] Skeleton mirrored() const;

  /// The vertex with this name in the block, or `absent`.
  [[nodiscard]] VertexId find(VertexId block_vertex) const;

  [[nodiscard]] Edge poles(Index edge) const {
    return {block_vertices[edges[edge].source], block_vertices[edges[edge].target]};
  }
};

}  // namespace upward
