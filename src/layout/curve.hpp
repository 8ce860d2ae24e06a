// Smooth lines in points, with y growing upward.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "upward/page.hpp"

namespace upward::layered {

inline Spot spot_at(Coordinate x, Coordinate y) {
  return {static_cast<double>(x), static_cast<double>(y)};
}
inline Spot spot_at(Point point) { return spot_at(point.x, point.y); }
inline Spot extent_of(Size size) { return spot_at(size.width, size.height); }
inline Spot between(Spot from, Spot to, double share) { return from + (to - from) * share; }
inline double length_of(Spot spot) { return std::sqrt(spot.x * spot.x + spot.y * spot.y); }

inline double dot(Spot one, Spot other) { return one.x * other.x + one.y * other.y; }
/// Positive if `other` points to the left of `one`.
inline double cross(Spot one, Spot other) { return one.x * other.y - one.y * other.x; }
/// Of length 1, unless it has none.
inline Spot unit(Spot spot) { return spot * (1 / std::max(length_of(spot), 1e-9)); }

void line_to(Curve& curve, Spot end);
/// Appends the parabola that sets out toward `corner`, and arrives from there.
void bend_to(Curve& curve, Spot corner, Spot end);

}  // namespace upward::layered
