// What is left to choose in a rigid skeleton once its flat angles are fixed, counted in large
// angles. Each face *demands* the number of large angles that brings its turns to -2. Each source
// or sink gives one, either to a face or to a child, which then *takes* it. A child with half turn
// k that takes j of them counts as k large angles in its left face, and as j - k in its right face.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "planarity/rigid/corners.hpp"
#include "planarity/shapes/algebra.hpp"

namespace upward {

/// Weights and shapes for a whole skeleton. The shapes may be padded.
struct Angles {
  std::vector<std::uint8_t> weights;  ///< per dart, of the angle before it
  std::vector<Shape> shapes;          ///< per edge
};

/// At which poles a child takes the large angle: bit 0 for u, bit 1 for v.
using Taken = unsigned;

/// A child with more than one shape to choose from.
struct FlexibleChild {
  Index edge;
  Taken may_take = 0;
  std::array<const IntSet*, 4> half_turns{};  ///< by `Taken`; null beyond `may_take`
  bool is_interval = false;  ///< It takes nothing and has no gap, so a flow can choose for it.

  /// The range of large angles that it can count as in its left face, and in its right face.
  [[nodiscard]] Range to_left() const;
  [[nodiscard]] Range to_right() const;
};

struct AngleProblem {
  const Skeleton* skeleton = nullptr;
  Angles fixed;                    ///< without the large angles and the flexible half turns
  std::vector<VertexId> switches;  ///< the sources and sinks
  std::vector<FlexibleChild> flexible;
  std::vector<int> demands;  ///< per face, as an inner face

  /// If not `absent`, there is no solution, for a reason among the children at this vertex.
  VertexId dead_end = absent;

  [[nodiscard]] bool is_flow() const;
  /// Records a flexible child's choice.
  static void choose(Angles& angles, Index edge, Taken taken, int half_turn);
};

/// How a problem differs from the plain one, in which every edge is a child.
struct Variation {
  /// This edge stands for the outer face. The others must then make up a shape of `whole`'s family.
  Dart outside = absent;
  Shape whole{};
  /// This source or sink keeps its large angle for the outer face.
  VertexId withheld = absent;
};

/// `corners` must have all its ends set.
AngleProblem pose_problem(const Skeleton& skeleton, std::span<const SetId> children,
                          Corners corners, const Variation& variation, Algebra& algebra);

}  // namespace upward
