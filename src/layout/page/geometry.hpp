// Points, rectangles and curves on the page. Lengths are in points, and y grows upward.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>

#include "layout/curve.hpp"

namespace upward::layered {

/// Around a picture; the same as Graphviz's.
inline constexpr Spot page_margin{4, 4};

struct Bounds {
  Spot low;
  Spot high;

  [[nodiscard]] static Bounds around(Spot center, Size size) {
    const Spot half = extent_of(size) * 0.5;
    return {center - half, center + half};
  }
  [[nodiscard]] static Bounds of(const Box& box) { return around(spot_at(box.center), box.size); }
  [[nodiscard]] static Bounds between(Spot one, Spot other) {
    Bounds bounds{one, one};
    bounds.include({other, other});
    return bounds;
  }
  [[nodiscard]] Spot center() const { return layered::between(low, high, 0.5); }
  [[nodiscard]] bool holds(Spot spot) const {
    return low.x <= spot.x && spot.x <= high.x && low.y <= spot.y && spot.y <= high.y;
  }
  [[nodiscard]] Bounds grown(double margin) const {
    return {low - Spot{margin, margin}, high + Spot{margin, margin}};
  }
  void include(const Bounds& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
};

/// How much of the line lies within the rectangle.
[[nodiscard]] double length_within(const Bounds& bounds, Spot from, Spot to);

// The layout works in a frame in which y grows along the flow. Its left is the left of the page, or
// the top of the page if the flow runs sideways.

[[nodiscard]] inline bool is_sideways(PageDirection direction) {
  return direction == PageDirection::left || direction == PageDirection::right;
}

/// From the layout's frame to the page, or back.
[[nodiscard]] inline Size turned(Size size, PageDirection direction) {
  return is_sideways(direction) ? Size{size.height, size.width} : size;
}

/// Turns a `Point` or a `Spot` around the origin.
template <class Vector>
[[nodiscard]] Vector to_page(Vector vector, PageDirection direction) {
  if (direction == PageDirection::down) return {vector.x, -vector.y};
  if (direction == PageDirection::left) return {-vector.y, -vector.x};
  return direction == PageDirection::right ? Vector{vector.y, -vector.x} : vector;
}

template <class Vector>
[[nodiscard]] Vector to_flow(Vector vector, PageDirection direction) {
  return direction == PageDirection::right ? Vector{-vector.y, vector.x}
                                           : to_page(vector, direction);
}

/// `time` runs from 0 to the number of pieces.
[[nodiscard]] Spot point_on(const Curve& curve, double time);
[[nodiscard]] inline std::size_t piece_count(const Curve& curve) { return curve.size() / 3; }

void halve_last_piece(Curve& curve);

/// Cuts off the last stretch of the curve that lies in `region`, unless that is all of it.
void cut_end(Curve& curve, const std::function<bool(Spot)>& region);

}  // namespace upward::layered
