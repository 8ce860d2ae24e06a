// The three things that the passes ask of a rigid node: its feasible set, an embedding with a given
// shape, and an embedding with the outer face in its skeleton.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "graph/watch.hpp"
#include "planarity/rigid/angle_problem.hpp"
#include "planarity/shapes/exposure.hpp"

namespace upward {

struct RigidNode {
  const Skeleton& skeleton;
  std::span<const SetId> children;  ///< per skeleton edge, from its source to its target
  Algebra& algebra;
  Watch& watch;

  /// The ends of all children but `skipped`, or nothing if one of those children has no shape.
  [[nodiscard]] std::optional<Corners> corners(Index skipped = absent) const {
    Corners found(skeleton);
    for (Index edge = 0; edge < children.size(); ++edge) {
      if (edge == skipped) continue;
      if (children[edge] == Algebra::nothing) return std::nullopt;
      found.set_child(edge, algebra[children[edge]]);
    }
    watch.spend(children.size());
    return found;
  }
};

struct RigidEmbedding {
  std::vector<Dart> clockwise;  ///< per dart, the next one around its origin
  Angles angles;
  Dart exposed = absent;  ///< the outer angle at the vertex that was to be exposed
};

/// The shapes of all edges but `outside` together, from that dart's origin to its other end, that
/// turn by at most `window`. It has every true shape, and may have padded ones.
SetId rigid_shapes(const RigidNode& node, Dart outside, int window);

/// An embedding with a shape that `rigid_shapes` found.
RigidEmbedding embed_rigid_shape(const RigidNode& node, Dart outside, Shape whole);

struct OuterFaceSearch {
  std::optional<RigidEmbedding> embedding;
  /// If there is no embedding: per edge, whether an outer face inside that child could help.
  std::vector<bool> hopeful;
  /// Likewise, the vertices at which it failed, under their names in the block.
  std::vector<VertexId> suspects;
};

/// Looks for an embedding whose outer face is a face of the skeleton. The vertex of `exposure`, if
/// any, is one of the skeleton.
/// `hopeful` tells per edge whether the caller would look for the outer face inside that child.
OuterFaceSearch find_outer_face(const RigidNode& node, Exposure exposure,
                                std::vector<bool> hopeful);

}  // namespace upward
