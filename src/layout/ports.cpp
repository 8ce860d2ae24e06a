#include "layout/ports.hpp"

#include <algorithm>

namespace upward::layered {
namespace {

/// A cell this near to the border of the box counts as touching it: tables have frames and padding.
constexpr Coordinate border_tolerance = 12;

/// A port's area within its box.
struct PortArea {
  PortArea(const Model& model, Dart dart) {
    const Size size = model.size(origin(model.graph().edges(), dart));
    const auto [center, extent] = model.port(dart)->area;
    reach = {size.width / 2, size.height / 2};
    const auto inside = [&](Coordinate x, Coordinate y) {
      return Point{std::clamp(x, -reach.x, reach.x), std::clamp(y, -reach.y, reach.y)};
    };
    low = inside(center.x - extent.width / 2, center.y - extent.height / 2);
    high = inside(center.x + extent.width / 2, center.y + extent.height / 2);
    middle = inside(center.x, center.y);
  }

  [[nodiscard]] bool touches_left() const { return low.x + reach.x <= border_tolerance; }
  [[nodiscard]] bool touches_right() const { return reach.x - high.x <= border_tolerance; }
  [[nodiscard]] bool touches(bool top) const {
    return (top ? reach.y - high.y : low.y + reach.y) <= border_tolerance;
  }

  Point reach;
  Point low;
  Point middle;
  Point high;
};

Exit::Way choose_way(Port::Side side, const PortArea& area, bool is_upward) {
  using Way = Exit::Way;
  if (side == Port::Side::left) return Way::left;
  if (side == Port::Side::right) return Way::right;
  if (side != Port::Side::any)
    return (side == Port::Side::top) == is_upward ? Way::ahead : Way::behind;
  if (area.touches(is_upward)) return Way::ahead;
  if (area.touches_left()) return area.touches_right() ? Way::sideways : Way::left;
  if (area.touches_right()) return Way::right;
  return area.touches(!is_upward) ? Way::behind : Way::ahead;
}

}  // namespace

Coordinate Exit::order() const {
  // On a side, the end that starts farthest from the band runs outermost.
  constexpr Coordinate outside = 4 * LayoutStyle::max_length;
  if (way == Way::left) return advance - outside;
  if (way == Way::right) return outside - advance;
  return way == Way::ahead ? left : 0;
}

Exit find_exit(const Model& model, Dart dart, bool is_upward) {
  using Way = Exit::Way;
  if (!model.port(dart)) return {};
  const PortArea area(model, dart);
  Exit exit{choose_way(model.port(dart)->side, area, is_upward), area.middle.y, area.low.x,
            area.high.x};
  if (exit.way == Way::left) exit.right = exit.left;
  if (exit.way == Way::right) exit.left = exit.right;
  if (exit.way == Way::ahead || exit.way == Way::behind) {
    exit.left = exit.right = area.middle.x;
    exit.y = (exit.way == Way::ahead) == is_upward ? area.high.y : area.low.y;
  }
  exit.advance = is_upward ? exit.y : -exit.y;
  return exit;
}

std::optional<Point> find_flat_exit(const Model& model, Dart dart, bool to_right) {
  if (!model.port(dart)) return Point{};
  const PortArea area(model, dart);
  const Port::Side side = model.port(dart)->side;
  const bool faces = side == Port::Side::any
                         ? (to_right ? area.touches_right() : area.touches_left())
                         : side == (to_right ? Port::Side::right : Port::Side::left);
  if (!faces) return std::nullopt;
  return Point{to_right ? area.high.x : area.low.x, area.middle.y};
}

std::optional<Point> find_loop_exit(const Model& model, Dart dart, Port::Side side) {
  using Side = Port::Side;
  const std::optional<Port>& port = model.port(dart);
  if (!port) return Point{};
  const PortArea area(model, dart);
  const bool is_beside = side == Side::left || side == Side::right;
  const Coordinate outward = side == Side::left || side == Side::bottom ? -1 : 1;
  const Point edge = outward < 0 ? area.low : area.high;
  const bool touches = is_beside ? (outward < 0 ? area.touches_left() : area.touches_right())
                                 : area.touches(outward > 0);
  // A port in a corner faces both of its sides, and one in the middle all four.
  const bool is_toward = is_beside ? 2 * outward * area.middle.x > area.reach.x
                                   : 2 * outward * area.middle.y > area.reach.y;
  const bool is_inner =
      !area.touches_left() && !area.touches_right() && !area.touches(false) && !area.touches(true);
  const bool is_point = area.low == area.high;
  if (port->side == Side::any ? !touches && !is_inner
                              : port->side != side && !(is_point && is_toward))
    return std::nullopt;
  return is_beside ? Point{edge.x, area.middle.y} : Point{area.middle.x, edge.y};
}

}  // namespace upward::layered
