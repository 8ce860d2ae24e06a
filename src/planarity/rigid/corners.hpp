// The flat angles of a rigid skeleton, which involve no choice.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "planarity/decompose/skeleton.hpp"
#include "planarity/shapes/feasible_set.hpp"

namespace upward {

/// The weight that a child uses at one of its poles, and the direction of its edges there.
struct ChildEnd {
  std::uint8_t weight = 0;
  EdgeDirection first = EdgeDirection::out;  ///< of its first edge, clockwise
  bool is_open = false;  ///< it needs weight; how much depends on its neighbours

  [[nodiscard]] constexpr EdgeDirection last() const { return across(first, weight); }
};

constexpr ChildEnd fixed_end(int weight, EdgeDirection first) {
  return {static_cast<std::uint8_t>(weight), first, false};
}

/// Per dart, its end and the least weight of the angle before it.
class Corners {
 public:
  explicit Corners(const Skeleton& skeleton)
      : skeleton_(&skeleton), ends_(skeleton.dart_count()), angles_(skeleton.dart_count()) {}

  void set_child(Index edge, const FeasibleSet& set);
  void set_end(Dart dart, ChildEnd end) { ends_[dart] = end; }

  /// Fixes the open ends and the angles at a vertex. Returns the weight that is left: 2 at a
  /// source or sink, otherwise 0, and less if the edges cannot be drawn in this order.
  int settle(VertexId vertex);

  [[nodiscard]] ChildEnd end(Dart dart) const { return ends_[dart]; }
  [[nodiscard]] const std::vector<std::uint8_t>& angles() const { return angles_; }

  /// The shape of half turn 0 that has the two ends of this edge.
  [[nodiscard]] Shape base_shape(Index edge) const;

 private:
  const Skeleton* skeleton_;
  std::vector<ChildEnd> ends_;
  std::vector<std::uint8_t> angles_;
};

}  // namespace upward
