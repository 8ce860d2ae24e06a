// The y-coordinates, and the edges as polylines.
#pragma once

#include <span>

#include "layout/arrangement.hpp"
#include "layout/spacing.hpp"
#include "upward/drawing.hpp"

namespace upward::layered {

/// Everything but the heights and the bends.
struct Placement {
  const Digraph& graph;
  const Arrangement& arrangement;
  std::span<const Neighbors> neighbors;
  const Spacing& spacing;
  /// One per item.
  std::span<const Coordinate> x;
  /// One per vertex.
  std::span<const Size> sizes;
  /// Vertices from this one on are captions; see `layout/captions.hpp`.
  VertexId first_caption;
};

/// A vertex must reach at least as wide as it has edges on one side.
[[nodiscard]] Drawing route(const Placement& placement, Coordinate layer_gap);

}  // namespace upward::layered
