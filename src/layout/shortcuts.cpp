// Every route rises, so it is a function from y to x. A shortcut is safe if it keeps clear of the
// boxes, and stays on the same side of every other route as the stretch that it replaces.

#include "layout/shortcuts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>

#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

/// The room that a shortcut leaves beside boxes and other edges.
constexpr Coordinate elbow_room = 9;

using Stretch = std::span<const Point>;

/// `y` is within the heights of the stretch. Exact at its points.
double x_at(Stretch stretch, Coordinate y) {
  const Point* const above = &*std::ranges::lower_bound(stretch, y, {}, &Point::y);
  if (above->y == y) return real(above->x);
  const Point below = above[-1];
  return real(below.x) + real(above->x - below.x) * real(y - below.y) / real(above->y - below.y);
}

class Shortcut {
 public:
  Shortcut(const Drawing& drawing, Edge edge, Stretch replaced)
      : edge_(edge),
        replaced_(replaced),
        line_{replaced.front(), replaced.back()},
        open_from_(top_of(drawing.boxes[edge.source]) + elbow_room),
        open_to_(bottom_of(drawing.boxes[edge.target]) - elbow_room),
        least_gap_(real(elbow_room) *
                   std::hypot(1, real(line_[1].x - line_[0].x) / real(line_[1].y - line_[0].y))) {}

  [[nodiscard]] bool passes(VertexId vertex, const Box& box) const {
    const Coordinate low = std::max(line_[0].y, bottom_of(box) - elbow_room / 2);
    const Coordinate high = std::min(line_[1].y, top_of(box) + elbow_room / 2);
    if (low > high || vertex == edge_.source || vertex == edge_.target) return true;
    const double reach = real(half(box.size.width) + elbow_room);
    const auto [left, right] = std::minmax({x_at(line_, low), x_at(line_, high)});
    return right < real(box.center.x) - reach || left > real(box.center.x) + reach;
  }

  [[nodiscard]] bool passes(Stretch other) const {
    const Coordinate low = std::max(line_[0].y, other.front().y);
    const Coordinate high = std::min(line_[1].y, other.back().y);
    if (low >= high) return true;
    const Coordinate middle = (low + high) / 2;
    const double side = x_at(replaced_, middle) < x_at(other, middle) ? -1 : 1;
    const auto is_clear_at = [&](Coordinate y) {
      if (y < low || y > high) return true;
      const double gap = side * (x_at(line_, y) - x_at(other, y));
      // At their ends, edges of one vertex have to meet.
      if (y == line_[0].y || y == line_[1].y) return gap >= 0;
      return gap >= (y < open_from_ || y > open_to_ ? 1 : least_gap_);
    };
    return std::ranges::all_of(std::array{low, middle, high, open_from_, open_to_}, is_clear_at) &&
           std::ranges::all_of(other, is_clear_at, &Point::y);
  }

 private:
  static Coordinate top_of(const Box& box) { return box.center.y + half(box.size.height); }
  static Coordinate bottom_of(const Box& box) { return box.center.y - half(box.size.height); }

  Edge edge_;
  Stretch replaced_;
  std::array<Point, 2> line_;
  /// Between these heights the edge is away from its own boxes.
  Coordinate open_from_;
  Coordinate open_to_;
  /// `elbow_room`, measured sideways.
  double least_gap_;
};

bool is_free(const Drawing& drawing, EdgeId id, const Shortcut& shortcut) {
  for (VertexId vertex = 0; vertex < drawing.boxes.size(); ++vertex) {
    if (!shortcut.passes(vertex, drawing.boxes[vertex])) return false;
  }
  for (EdgeId other = 0; other < drawing.routes.size(); ++other) {
    if (other != id && !shortcut.passes(drawing.routes[other])) return false;
  }
  return true;
}

/// Tries the longest shortcuts first.
void shorten_route(Drawing& drawing, EdgeId id, Edge edge) {
  std::vector<Point>& route = drawing.routes[id];
  for (std::size_t count = route.size(); count > 2; --count) {
    for (std::size_t first = 0; first + count <= route.size(); ++first) {
      if (!is_free(drawing, id, {drawing, edge, Stretch(route).subspan(first, count)})) continue;
      route.erase(route.begin() + first + 1, route.begin() + first + count - 1);
    }
  }
}

/// An outermost column may be gone.
void trim_sides(Drawing& drawing) {
  Coordinate left = std::numeric_limits<Coordinate>::max();
  Coordinate right = 0;
  const auto include = [&](Coordinate x, Coordinate reach) {
    left = std::min(left, x - reach);
    right = std::max(right, x + reach);
  };
  for (const Box& box : drawing.boxes) include(box.center.x, half(box.size.width));
  for (const auto& route : drawing.routes) {
    for (const Point point : route) include(point.x, 0);
  }
  for (Box& box : drawing.boxes) box.center.x -= left;
  for (auto& route : drawing.routes) {
    for (Point& point : route) point.x -= left;
  }
  drawing.size.width = right - left;
}

}  // namespace

void take_shortcuts(const Digraph& graph, const Arrangement& arrangement, Drawing& drawing) {
  // An edge may be in the way until it has taken its own shortcut, so each gets a second turn.
  for (int turn = 0; turn < 2; ++turn) {
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      if (arrangement.has_column(graph.edges()[id])) shorten_route(drawing, id, graph.edges()[id]);
    }
  }
  trim_sides(drawing);
}

}  // namespace upward::layered
