// Where on a rail an edge may be, if it is to pass the strip without touching anything solid.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/p5_routing/strips.hpp"

namespace upward::layered {

struct Opening {
  Coordinate least = 0;
  Coordinate most = 0;
};

class Openings {
 public:
  /// Labels that float give way like dummies, and take their room along.
  Openings(const Model& model, const Placement& placement, std::span<const Strip> strips,
           bool labels_float);

  /// For an edge at this node, on the rail above it or below it. At a vertex, the edge runs
  /// straight from `anchor` to the rail.
  [[nodiscard]] Opening find(NodeId id, Point anchor, bool is_above) const;

 private:
  /// How far from `from.x` the edge may go to that side.
  [[nodiscard]] Coordinate leeway(NodeId id, Point from, Hand hand, bool is_above) const;

  const Model& model_;
  const Placement& placement_;
  std::span<const Strip> strips_;
  bool labels_float_;
  Coordinate width_ = 0;
  /// Per node, the nearest node to each side that cannot give way. Only single dummies can.
  std::vector<std::array<NodeId, 2>> solids_;
};

}  // namespace upward::layered
