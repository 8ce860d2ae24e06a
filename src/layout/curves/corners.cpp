// A corner at height y becomes a parabola from its edge's point at y - below to that at y + above.
// The parabola lies in the triangle of these three points. If no other corner lies in that
// triangle, every other edge passes the parabola as it passed the corner.
//
// Corners of a bundle do lie in each other's triangles, at one height. They share their two
// lengths. At every height their parabolas are then the same mixture of their edges' x-coordinates,
// and mixing keeps the order from left to right.
//
// The corners of loops, arches and hooks, where an edge does not go on rising, are rounded a
// little.

#include "layout/curves/corners.hpp"

#include <algorithm>
#include <limits>
#include <span>

#include "layout/basics.hpp"

namespace upward::layered {
namespace {

/// The room that a parabola leaves beside a box or another corner.
constexpr double corner_room = 1.5;
constexpr double longest_rounding = 60;
constexpr double turn_rounding = 10;

struct Corner {
  Spot below;
  Spot at;
  Spot above;
  EdgeId edge;
  /// How far down and how far up the parabola reaches.
  double drop;
  double rise;

  /// The edge's point that is higher by `height`, which may be negative.
  [[nodiscard]] Spot along(double height) const {
    const Spot there = height < 0 ? below : above;
    return between(at, there, height / (there.y - at.y));
  }
  [[nodiscard]] Spot on_parabola(double time) const {
    return between(between(along(-drop), at, time), between(at, along(rise), time), time);
  }
  /// The triangle's least and greatest x at that height above the corner, with clearance.
  [[nodiscard]] std::pair<double, double> width_at(double height) const {
    const double side = along(height).x;
    const double chord = between(along(-drop), along(rise), (height + drop) / (drop + rise)).x;
    return {std::min(side, chord) - corner_room, std::max(side, chord) + corner_room};
  }
};

bool goes_on(Point before, Point at, Point after) {
  return (before.y < at.y && at.y < after.y) || (before.y > at.y && at.y > after.y);
}

/// The boxes and labels, in rows by the y of their centres.
class Obstacles {
 public:
  explicit Obstacles(const UntangledDrawing& drawing) {
    for (VertexId id = 0; id < drawing.boxes.size(); ++id) all_.push_back({drawing.boxes[id], id});
    for (const auto* labels : {&drawing.edge_labels, &drawing.outside_labels}) {
      for (const std::optional<Box>& label : *labels) {
        if (label) all_.push_back({*label, absent});
      }
    }
    std::ranges::sort(all_, {}, [](const Obstacle& each) {
      return std::pair(each.box.center.y, each.box.center.x);
    });
    for (std::size_t at = 0; at < all_.size(); ++at) {
      const auto [center, size] = all_[at].box;
      if (rows_.empty() || rows_.back().y != real(center.y))
        rows_.push_back({real(center.y), {}, at, at});
      Row& row = rows_.back();
      row.reach = {std::max(row.reach.x, real(size.width) / 2),
                   std::max(row.reach.y, real(size.height) / 2)};
      row.end = at + 1;
      tallest_ = std::max(tallest_, row.reach.y);
    }
  }

  /// Whether the rectangle comes too near to anything but the edge's own two boxes.
  [[nodiscard]] bool block(Spot low, Spot high, Edge edge) const {
    const Spot center = between(low, high, 0.5);
    const Spot reach = (high - low) * 0.5 + Spot{corner_room, corner_room};
    auto row = std::ranges::lower_bound(rows_, center.y - reach.y - tallest_, {}, &Row::y);
    for (; row != rows_.end() && row->y <= center.y + reach.y + tallest_; ++row) {
      if (std::abs(row->y - center.y) > reach.y + row->reach.y) continue;
      const auto obstacles = std::span(all_).subspan(row->first, row->end - row->first);
      const auto x = [](const Obstacle& each) { return real(each.box.center.x); };
      auto each = std::ranges::lower_bound(obstacles, center.x - reach.x - row->reach.x, {}, x);
      for (; each != obstacles.end() && x(*each) <= center.x + reach.x + row->reach.x; ++each) {
        const Spot apart = spot_at(each->box.center) - center;
        const Spot needed = reach + extent_of(each->box.size) * 0.5;
        if (std::abs(apart.x) < needed.x && std::abs(apart.y) < needed.y &&
            !touches(edge, each->vertex))
          return true;
      }
    }
    return false;
  }

 private:
  struct Obstacle {
    Box box;
    VertexId vertex;
  };
  struct Row {
    double y;
    Spot reach;
    std::size_t first;
    std::size_t end;
  };

  std::vector<Obstacle> all_;
  std::vector<Row> rows_;
  double tallest_ = 0;
};

/// Looks at the region between the parabola and the corner in horizontal slices.
void avoid_obstacles(Corner& corner, const Obstacles& obstacles, Edge edge) {
  constexpr int slices = 10;
  constexpr int most_tries = 12;
  const auto blocks = [&](double from, double to) {
    const Spot low = corner.on_parabola(from);
    const Spot high = corner.on_parabola(to);
    const auto [left, right] = std::minmax(
        {low.x, high.x, corner.along(low.y - corner.at.y).x, corner.along(high.y - corner.at.y).x,
         corner.along(std::clamp(corner.at.y, low.y, high.y) - corner.at.y).x});
    return obstacles.block({left, low.y}, {right, high.y}, edge);
  };
  for (int tries = 0; tries < most_tries && blocks(0, 1); ++tries) {
    int slice = 0;
    while (slice < slices && !blocks(real(slice) / slices, real(slice + 1) / slices)) ++slice;
    if (slice == slices) return;
    const bool is_below = corner.on_parabola((slice + 0.5) / slices).y < corner.at.y;
    corner.drop *= is_below ? 0.7 : 0.85;
    corner.rise *= is_below ? 0.85 : 0.7;
  }
}

/// The corners at one height, from left to right.
using CornerRow = std::span<Corner* const>;

/// Keeps the corners of other levels out of the corner's triangle.
void avoid_corners(Corner& corner, std::span<const CornerRow> levels, std::size_t own) {
  for (const int way : {-1, 1}) {
    double& length = way < 0 ? corner.drop : corner.rise;
    for (std::size_t at = own + way; at < levels.size(); at += way) {
      const double height = levels[at].front()->at.y - corner.at.y;
      if (std::abs(height) >= length) break;
      const auto [left, right] = corner.width_at(height);
      const auto found = std::ranges::lower_bound(levels[at], left, {},
                                                  [](const Corner* other) { return other->at.x; });
      if (found != levels[at].end() && (*found)->at.x <= right) length = std::abs(height) * 0.9;
    }
  }
}

void share_lengths(CornerRow level) {
  // For each corner, the leftmost x that the triangles from it on reach.
  std::vector<double> leftmost(level.size() + 1, std::numeric_limits<double>::infinity());
  for (std::size_t at = level.size(); at-- > 0;)
    leftmost[at] = std::min(leftmost[at + 1], level[at]->width_at(0).first);
  for (std::size_t first = 0, end = 0; first < level.size(); first = end) {
    double drop = level[first]->drop;
    double rise = level[first]->rise;
    double rightmost = level[first]->width_at(0).second;
    for (++end; end < level.size() &&
                (level[end]->at.x <= rightmost || leftmost[end] <= level[end - 1]->at.x);
         ++end) {
      drop = std::min(drop, level[end]->drop);
      rise = std::min(rise, level[end]->rise);
      rightmost = std::max(rightmost, level[end]->width_at(0).second);
    }
    for (Corner* const corner : level.subspan(first, end - first)) {
      corner->drop = drop;
      corner->rise = rise;
    }
  }
}

/// Each may take half of a segment that it shares with another corner, and most of one that ends
/// the edge.
std::vector<Corner> list_corners(const UntangledDrawing& drawing) {
  std::vector<Corner> corners;
  for (EdgeId edge = 0; edge < drawing.routes.size(); ++edge) {
    const std::vector<Point>& route = drawing.routes[edge];
    for (std::size_t at = 1; at + 1 < route.size(); ++at) {
      if (!goes_on(route[at - 1], route[at], route[at + 1])) continue;
      const bool rises = route[at - 1].y < route[at].y;
      const std::size_t below = rises ? at - 1 : at + 1;
      const std::size_t above = rises ? at + 1 : at - 1;
      const auto length = [&](std::size_t other) {
        const double share = other == 0 || other + 1 == route.size() ? 0.9 : 0.5;
        return std::min(longest_rounding, share * real(std::abs(route[other].y - route[at].y)));
      };
      corners.push_back({spot_at(route[below]), spot_at(route[at]), spot_at(route[above]), edge,
                         length(below), length(above)});
    }
  }
  return corners;
}

void choose_lengths(const Digraph& graph, const UntangledDrawing& drawing,
                    std::vector<Corner>& corners) {
  std::vector<Corner*> sorted;
  sorted.reserve(corners.size());
  for (Corner& corner : corners) sorted.push_back(&corner);
  std::ranges::sort(sorted, {}, [](const Corner* corner) {
    return std::tuple(corner->at.y, corner->at.x, corner);
  });
  std::vector<CornerRow> levels;
  for (auto first = sorted.begin(), end = first; first != sorted.end(); first = end) {
    end = std::find_if(first, sorted.end(),
                       [&](const Corner* corner) { return corner->at.y != (*first)->at.y; });
    levels.emplace_back(first, end);
  }
  const Obstacles obstacles(drawing);
  for (std::size_t at = 0; at < levels.size(); ++at) {
    for (Corner* const corner : levels[at]) {
      avoid_corners(*corner, levels, at);
      avoid_obstacles(*corner, obstacles, graph.edges()[corner->edge]);
    }
    share_lengths(levels[at]);
  }
}

}  // namespace

std::vector<Curve> round_corners(const Digraph& graph, const UntangledDrawing& drawing) {
  std::vector<Corner> corners = list_corners(drawing);
  choose_lengths(graph, drawing, corners);
  std::vector<Curve> curves;
  curves.reserve(drawing.routes.size());
  auto corner = corners.begin();
  for (const std::vector<Point>& route : drawing.routes) {
    Curve& curve = curves.emplace_back(1, spot_at(route.front()));
    for (std::size_t at = 1; at + 1 < route.size(); ++at) {
      const Spot tip = spot_at(route[at]);
      const auto toward = [&](Point point) {
        const double length = length_of(spot_at(point) - tip);
        return between(tip, spot_at(point),
                       length < 2 * turn_rounding ? 0.5 : turn_rounding / length);
      };
      Spot from = toward(route[at - 1]);
      Spot to = toward(route[at + 1]);
      if (goes_on(route[at - 1], route[at], route[at + 1])) {
        from = corner->along(-corner->drop);
        to = corner->along(corner->rise);
        if (route[at - 1].y > route[at].y) std::swap(from, to);
        ++corner;
      }
      line_to(curve, from);
      bend_to(curve, tip, to);
    }
    line_to(curve, spot_at(route.back()));
  }
  return curves;
}

}  // namespace upward::layered
