// Boxes in doubled coordinates, in which their corners are whole numbers.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include "upward/drawing.hpp"

namespace upward::verifier {

/// It includes its sides.
struct Rectangle {
  Point low;
  Point high;

  [[nodiscard]] bool holds(Point point) const {
    return low.x <= point.x && point.x <= high.x && low.y <= point.y && point.y <= high.y;
  }
  [[nodiscard]] bool encloses(const Rectangle& other) const {
    return holds(other.low) && holds(other.high);
  }
  [[nodiscard]] bool touches(const Rectangle& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
};

[[nodiscard]] inline Point doubled(Point point) { return {2 * point.x, 2 * point.y}; }

[[nodiscard]] inline Rectangle doubled(const Box& box) {
  const auto [x, y] = doubled(box.center);
  return {{x - box.size.width, y - box.size.height}, {x + box.size.width, y + box.size.height}};
}

[[nodiscard]] inline bool in_range(Point point, Coordinate limit) {
  return -limit <= point.x && point.x <= limit && -limit <= point.y && point.y <= limit;
}

[[nodiscard]] inline bool in_range(const Box& box, Coordinate limit) {
  const auto [width, height] = box.size;
  return width >= 0 && height >= 0 && in_range(box.center, limit) &&
         in_range(Point{width, height}, limit);
}

/// The indices of two rectangles that touch, if there are any.
[[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> find_overlap(
    std::span<const Rectangle> rectangles);

}  // namespace upward::verifier
