#include "picture/page/measurements.hpp"

#include <stdexcept>

#include "picture/style/plain_look.hpp"

namespace upward::render {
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

bool Outline::covers(Spot spot) const {
  if (kind == Kind::polygon) return polygon_covers(corners, spot);
  const Spot beyond = Spot{std::abs(spot.x), std::abs(spot.y)} - radii;
  if (beyond.x > 0 || beyond.y > 0) return false;
  if (kind == Kind::ellipse) return length_of(Spot{spot.x / radii.x, spot.y / radii.y}) <= 1;
  constexpr double radius = plain::corner_radius;
  return kind == Kind::box || beyond.x < -radius || beyond.y < -radius ||
         length_of(beyond + Spot{radius, radius}) <= radius;
}

Size size_around(Spot extent) {
  const auto whole = [](double length) {
    if (!(length <= LayoutStyle::max_length)) throw std::runtime_error("a label is too large");
    return static_cast<Coordinate>(std::ceil(std::max(0.0, length - 0.05)));
  };
  return {whole(extent.x), whole(extent.y)};
}

}  // namespace upward::render
