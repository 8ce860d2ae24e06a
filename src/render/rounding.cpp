// A corner at height y becomes a parabola from its edge's point at y - below to that at y + above.
// Corners at one height that are near each other share these two lengths. At every height their
// parabolas are then the same mixture of their edges' three x-coordinates, and so is an edge that
// runs straight past. Mixing keeps the order from left to right, so no crossing arises.

#include "render/rounding.hpp"

#include <algorithm>
#include <limits>
#include <map>

namespace upward::render {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();
/// The room that a parabola leaves beside a box.
constexpr double clearance = 3;

struct Radii {
  double below;
  double above;
};

/// `route[1]`, between `route[0]` and `route[2]`.
struct Corner {
  const Point* route;
  Radii* radii;

  /// The edge's point that is higher by `rise`, which may be negative.
  [[nodiscard]] Spot along(double rise) const {
    const Spot here = spot_at(route[1]);
    const Spot there = spot_at(route[rise < 0 ? 0 : 2]);
    return between(here, there, rise / (there.y - here.y));
  }
  [[nodiscard]] double leftmost() const {
    return std::min({along(-radii->below).x, along(0).x, along(radii->above).x});
  }
  [[nodiscard]] double rightmost() const {
    return std::max({along(-radii->below).x, along(0).x, along(radii->above).x});
  }
};

/// The corners, or the boxes with their centres, at one height.
struct Level {
  std::vector<Corner> corners;
  std::vector<Box> boxes;
  double half_height = 0;
};
using Levels = std::map<Coordinate, Level>;

/// Whether the parabola has passed the boxes of `layer` to its side by the time it is as high as
/// they are. The layer is `rise` above the corner; `toward` and `away` are the radii.
bool clears(const Corner& corner, const Level& layer, double rise, double toward, double away) {
  const double margin = std::abs(rise) - layer.half_height;
  if (layer.boxes.empty() || toward <= margin) return true;
  const double sign = rise < 0 ? -1 : 1;
  // The parabola's height, toward * time^2 - away * (1 - time)^2, is then `margin`.
  const double time =
      (away + margin) / (away + std::sqrt(away * toward + (toward - away) * margin));
  const Spot tip = corner.along(0);
  const double x = between(between(corner.along(-sign * away), tip, time),
                           between(tip, corner.along(sign * toward), time), time)
                       .x;

  const double own_x = corner.along(rise).x;
  const auto center = [](const Box& box) { return spot_at(box.center).x; };
  const auto gap = [&](const Box& box) { return extent_of(box.size).x / 2 + clearance; };
  const auto [own, right] = std::ranges::equal_range(layer.boxes, own_x, {}, center);
  return (own == layer.boxes.begin() || x >= center(own[-1]) + gap(own[-1])) &&
         (right == layer.boxes.end() || x <= center(*right) - gap(*right));
}

void choose_radii(Levels::iterator at) {
  const auto& [low, lower] = *std::prev(at);
  const auto& [high, upper] = *std::next(at);
  const auto drop = static_cast<double>(at->first - low);
  const auto rise = static_cast<double>(high - at->first);
  const Radii widest{lower.corners.empty() ? drop : drop / 2,
                     upper.corners.empty() ? rise : rise / 2};

  std::vector<Corner>& corners = at->second.corners;
  for (const Corner& corner : corners) *corner.radii = widest;
  std::ranges::sort(corners, {}, &Corner::leftmost);
  for (auto begin = corners.begin(), end = begin; begin != corners.end(); begin = end) {
    Radii radii = widest;
    for (double reach = endless; end != corners.end() && end->leftmost() <= reach; ++end) {
      reach = end == begin ? end->rightmost() : std::max(reach, end->rightmost());
      while (!clears(*end, upper, rise, radii.above, radii.below)) radii.above *= 0.8;
      while (!clears(*end, lower, -drop, radii.below, radii.above)) radii.below *= 0.8;
    }
    std::for_each(begin, end, [&](const Corner& corner) { *corner.radii = radii; });
  }
}

}  // namespace

std::vector<Curve> round_corners(const Drawing& drawing, std::span<const Box> captions) {
  Levels levels;
  for (const auto boxes : {std::span(drawing.boxes), captions}) {
    for (const Box& box : boxes) {
      Level& level = levels[box.center.y];
      level.boxes.push_back(box);
      level.half_height = std::max(level.half_height, extent_of(box.size).y / 2);
    }
  }
  std::size_t corner_count = 0;
  for (const auto& route : drawing.routes) corner_count += route.size() - 2;
  std::vector<Radii> radii(corner_count);
  Radii* next = radii.data();
  for (const auto& route : drawing.routes) {
    for (std::size_t at = 1; at + 1 < route.size(); ++at) {
      levels[route[at].y].corners.push_back({&route[at - 1], next++});
    }
  }
  for (auto& [y, level] : levels) {
    std::ranges::sort(level.boxes, {}, [](const Box& box) { return box.center.x; });
  }
  for (auto at = levels.begin(); at != levels.end(); ++at) {
    if (!at->second.corners.empty()) choose_radii(at);
  }

  std::vector<Curve> curves;
  curves.reserve(drawing.routes.size());
  next = radii.data();
  for (const auto& route : drawing.routes) {
    Curve& curve = curves.emplace_back(1, spot_at(route.front()));
    for (std::size_t at = 1; at + 1 < route.size(); ++at) {
      const Corner corner{&route[at - 1], next++};
      line_to(curve, corner.along(-corner.radii->below));
      bend_to(curve, corner.along(0), corner.along(corner.radii->above));
    }
    line_to(curve, spot_at(route.back()));
  }
  return curves;
}

}  // namespace upward::render
