// A rectangle by its corners.
#pragma once

#include <algorithm>
#include <limits>

#include "layout/basics.hpp"

namespace upward::layered {

/// It includes its sides. By default it is empty.
struct Rectangle {
  static constexpr Coordinate far = std::numeric_limits<Coordinate>::max() / 4;

  Point low{far, far};
  Point high{-far, -far};

  [[nodiscard]] static Rectangle around(const Box& box) {
    const Point reach{half(box.size.width), half(box.size.height)};
    return {box.center - reach, box.center + reach};
  }
  /// Both its lengths must be even.
  [[nodiscard]] Box box() const {
    const Point extent = high - low;
    return {low + Point{extent.x / 2, extent.y / 2}, {extent.x, extent.y}};
  }
  [[nodiscard]] bool empty() const { return low.x > high.x; }
  [[nodiscard]] bool touches(const Rectangle& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
  [[nodiscard]] bool holds(Point point) const { return touches({point, point}); }

  void include(const Rectangle& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
};

}  // namespace upward::layered
