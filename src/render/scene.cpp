#include "render/scene.hpp"

#include <algorithm>

namespace upward::render {
namespace {

/// Counts the sides that a ray to the right crosses.
bool polygon_covers(std::size_t corner_count, auto corner, Spot spot) {
  bool inside = false;
  Spot from = corner(corner_count - 1);
  for (std::size_t index = 0; index < corner_count; ++index) {
    const Spot to = corner(index);
    if ((from.y > spot.y) != (to.y > spot.y)) {
      inside ^= between(from, to, (spot.y - from.y) / (to.y - from.y)).x > spot.x;
    }
    from = to;
  }
  return inside;
}

}  // namespace

bool covers(const Shape& shape, Spot spot) {
  const std::vector<Spot>& points = shape.points;
  const Spot offset = spot - points[0];
  switch (shape.kind) {
    case Shape::Kind::ellipse:
      return length_of({offset.x / points[1].x, offset.y / points[1].y}) <= 1;
    case Shape::Kind::rounded_box:
      return length_of({std::max(0.0, std::abs(offset.x) - points[1].x + Shape::corner_radius),
                        std::max(0.0, std::abs(offset.y) - points[1].y + Shape::corner_radius)}) <=
             Shape::corner_radius;
    case Shape::Kind::curve: {
      constexpr std::size_t samples = 6;
      const auto sample = [&](std::size_t at) {
        return point_on(points, static_cast<double>(at) / samples);
      };
      return polygon_covers(samples * piece_count(points) + 1, sample, spot);
    }
    default:
      return polygon_covers(
          points.size(), [&](std::size_t at) { return points[at]; }, spot);
  }
}

}  // namespace upward::render
