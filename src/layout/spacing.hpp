// How much room the items of a layer take.
#pragma once

#include <vector>

#include "layout/arrangement.hpp"
#include "upward/drawing.hpp"

namespace upward::layered {

/// How far an item reaches to each side of its x-coordinate.
struct Reach {
  Coordinate left = 0;
  Coordinate right = 0;
};

struct Spacing {
  /// One per vertex. Columns have no width.
  std::vector<Reach> reaches;
  Coordinate box_gap = 0;

  [[nodiscard]] bool is_vertex(Item item) const { return item < reaches.size(); }
  [[nodiscard]] Reach reach(Item item) const { return is_vertex(item) ? reaches[item] : Reach{}; }

  /// The least distance between the x-coordinates of the two.
  [[nodiscard]] Coordinate distance(Neighbors pair) const {
    const bool boxes = is_vertex(pair.left) && is_vertex(pair.right);
    return reach(pair.left).right + (boxes ? box_gap : box_gap - box_gap / 4) +
           reach(pair.right).left;
  }
};

constexpr double real(Coordinate coordinate) { return static_cast<double>(coordinate); }

/// Rounds up, so that a box of odd size stays inside.
constexpr Coordinate half(Coordinate length) { return (length + 1) / 2; }

}  // namespace upward::layered
