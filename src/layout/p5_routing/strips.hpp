// The y-coordinates. Each layer gets a horizontal *strip* that holds its boxes and their halos.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/p4_placement/placement.hpp"

namespace upward::layered {

/// The arrays have an entry for below and one for above.
struct Strip {
  Coordinate center = 0;
  /// How far the halos reach from the centre.
  std::array<Coordinate, 2> halos{};
  /// The same, with the arches.
  std::array<Coordinate, 2> extent{};
  /// The y of the *rails*. They lie just outside the strip, and edges bend only there.
  std::array<Coordinate, 2> rails{};
};

struct Heights {
  std::vector<Strip> strips;
  /// Per cluster, the y of the bottom and of the top of its frame.
  std::vector<std::array<Coordinate, 2>> frames;
};

[[nodiscard]] Heights find_heights(const Model& model, const Placement& placement,
                                   std::span<const Link> links);

}  // namespace upward::layered
