#include "layout/page/outline.hpp"

#include "layout/curve.hpp"

namespace upward::layered {
namespace {

/// Counts the sides that a ray to the right crosses.
bool polygon_covers(const std::vector<Spot>& corners, Spot spot) {
  bool inside = false;
  Spot from = corners.back();
  for (const Spot to : corners) {
    if ((from.y > spot.y) != (to.y > spot.y)) {
      inside ^= between(from, to, (spot.y - from.y) / (to.y - from.y)).x > spot.x;
    }
    from = to;
  }
  return inside;
}

}  // namespace

bool covers(const FigureVertex& vertex, Spot spot) {
  const Outline& outline = vertex.outline;
  if (outline.kind == Outline::Kind::polygon) return polygon_covers(outline.corners, spot);
  const Spot radii = outline.radii.value_or(extent_of(vertex.size) * 0.5);
  const Spot beyond = Spot{std::abs(spot.x), std::abs(spot.y)} - radii;
  if (beyond.x > 0 || beyond.y > 0) return false;
  if (outline.kind == Outline::Kind::ellipse)
    return length_of(Spot{spot.x / radii.x, spot.y / radii.y}) <= 1;
  const double radius = outline.corner_radius;
  return beyond.x < -radius || beyond.y < -radius ||
         length_of(beyond + Spot{radius, radius}) <= radius;
}

}  // namespace upward::layered
