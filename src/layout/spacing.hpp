// The distances that several phases must agree on, in points.
#pragma once

#include <algorithm>

#include "layout/basics.hpp"

namespace upward::layered {

/// The least room between two edges that pass a layer, and between such an edge and a box.
constexpr Coordinate edge_gap(Coordinate box_gap) {
  return std::max<Coordinate>(2, box_gap * 3 / 4);
}

/// Between the edges that run around a box, or arch over a layer.
inline constexpr Coordinate track_gap = 7;

/// Between a label and its edge or its vertex.
inline constexpr Coordinate label_gap = 2;

}  // namespace upward::layered
