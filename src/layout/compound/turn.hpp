// A cluster with its own direction is laid out with its edges pointing up, and then turned.
#pragma once

#include "layout/model.hpp"

namespace upward::layered {

/// The vector of length 1 that points out of a side, or zero for `any`.
constexpr Point heading_of(Port::Side side) {
  return {(side == Port::Side::right) - (side == Port::Side::left),
          (side == Port::Side::top) - (side == Port::Side::bottom)};
}

constexpr Port::Side side_at(Point heading) {
  if (heading.x != 0) return heading.x < 0 ? Port::Side::left : Port::Side::right;
  if (heading.y != 0) return heading.y < 0 ? Port::Side::bottom : Port::Side::top;
  return Port::Side::any;
}

/// A rotation by right angles, or a reflection.
struct Turn {
  /// Where the two axes go.
  Point across{1, 0};
  Point along{0, 1};

  [[nodiscard]] static Turn toward(Port::Side direction, bool mirrored) {
    const Point flow = heading_of(direction);
    return {flow.x == 0 ? Point{1, 0} : Point{0, mirrored ? -1 : 1}, flow};
  }
  [[nodiscard]] Turn inverse() const { return {{across.x, along.x}, {across.y, along.y}}; }

  Point operator()(Point point) const {
    return {across.x * point.x + along.x * point.y, across.y * point.x + along.y * point.y};
  }
  Size operator()(Size size) const { return along.x == 0 ? size : Size{size.height, size.width}; }
  Box operator()(Box box) const { return {(*this)(box.center), (*this)(box.size)}; }
  Port::Side operator()(Port::Side side) const { return side_at((*this)(heading_of(side))); }
  Port operator()(Port port) const { return {(*this)(port.area), (*this)(port.side)}; }
  template <class Thing>
  std::optional<Thing> operator()(const std::optional<Thing>& thing) const {
    return thing ? std::optional((*this)(*thing)) : std::nullopt;
  }

  Padding operator()(Padding padding) const {
    const Point low = (*this)(Point{-padding.left, -padding.bottom});
    const Point high = (*this)(Point{padding.right, padding.top});
    return {-std::min(low.x, high.x), std::max(low.x, high.x), -std::min(low.y, high.y),
            std::max(low.y, high.y)};
  }
  /// Only its frame: the result has no members and no direction.
  Cluster operator()(const Cluster& cluster) const {
    const Port::Side labelled =
        cluster.label_side == Port::Side::any ? Port::Side::bottom : cluster.label_side;
    return {.vertices = {},
            .label = (*this)(cluster.label),
            .label_side = (*this)(labelled),
            .margin = cluster.margin,
            .padding = (*this)(cluster.padding)};
  }
};

}  // namespace upward::layered
