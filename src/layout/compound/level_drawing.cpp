// An edge that should leave a level by the left or the right goes straight there if nothing is in
// its way. That shows only once the level is drawn, so the others get gates in a further attempt.

#include "layout/compound/level_drawing.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "layout/compound/rectangle.hpp"
#include "layout/drawing_parts.hpp"
#include "layout/frames.hpp"

namespace upward::layered {
namespace {

constexpr int most_attempts = 3;
constexpr Coordinate widest_exit_gap = 14;
/// Between an edge that goes straight to the frame and what it passes.
constexpr Coordinate exit_clearance = 3;

class LevelDrawer {
  using Stand = LevelProblem::Stand;
  using Piece = LevelProblem::Piece;

 public:
  LevelDrawer(const Model& model, const Nesting& nesting, ClusterId id, Outsides& outsides)
      : model_(model),
        nesting_(nesting),
        id_(id),
        level_(nesting.level(id)),
        back_(level_.turn.inverse()),
        outsides_(outsides) {}

  LevelDrawing draw(const UntangleOptions& settings, std::span<const Point> goals,
                    const Drawer& drawer) && {
    for (const Dart dart : level_.passing) gates_.push_back(heading(dart).y);
    for (int attempt = 1;; ++attempt) {
      problem_ = state_level(model_, nesting_, id_, outsides_, settings, gates_);
      drawing_ = problem_.part.draw(model_, drawer);
      keep_pieces();
      if (find_straight_exits(goals, attempt == most_attempts)) break;
    }
    if (id_ != whole_graph) {
      find_frame();
      place_stands();
      reach_frame();
      show_outside();
      if (!problem_.stands.empty()) keep_frame_ends_off_ports();
    }
    drawing_.boxes.resize(level_.items.size());
    for_each_part(drawing_, [&](Point& center, Size& size) {
      center = level_.turn(center - center_);
      size = level_.turn(size);
    });
    return {std::move(drawing_), std::move(problem_.pieces)};
  }

 private:
  /// An end that leaves by the left or the right, from this point.
  struct StraightExit {
    Dart dart;
    Point start;
  };

  [[nodiscard]] Point heading(Dart dart) const { return back_(heading_of(nesting_.heading(dart))); }
  [[nodiscard]] VertexId vertex_at(Dart dart) const {
    return problem_.vertex_of.at(nesting_.item_at(dart, id_));
  }

  /// Drops the edges that only kept the ports in order, and lets each route run as its piece does.
  void keep_pieces() {
    drawing_.routes.resize(problem_.pieces.size());
    for (const Piece& piece : problem_.pieces) {
      if (piece.is_reversed) std::ranges::reverse(drawing_.routes[piece.edge]);
    }
  }

  /// False if some end found no way, and has got a gate. In the last attempt, all of them get one.
  bool find_straight_exits(std::span<const Point> goals, bool is_last) {
    std::vector<std::tuple<VertexId, Coordinate, Coordinate, std::size_t>> ends;
    for (std::size_t at = 0; at < gates_.size(); ++at) {
      const Dart dart = level_.passing[at];
      if (gates_[at] == 0)
        ends.emplace_back(vertex_at(dart), heading(dart).x, back_(goals[dart]).y, at);
    }
    std::ranges::sort(ends);
    exits_.clear();
    const auto side_of = [](const auto& end) { return std::pair(get<0>(end), get<1>(end)); };
    std::vector<std::size_t> blocked;
    for (auto end = ends.begin(); end != ends.end(); ++end) {
      const auto side = std::ranges::equal_range(ends, side_of(*end), {}, side_of);
      const Dart dart = level_.passing[get<3>(*end)];
      const auto start = exit_start(dart, end - side.begin(), std::ssize(side));
      if (start && is_free({dart, *start})) {
        exits_.push_back({dart, *start});
      } else {
        blocked.push_back(get<3>(*end));
      }
    }
    if (blocked.empty()) return true;
    if (is_last) {
      for (const auto& end : ends) blocked.push_back(get<3>(end));
    }
    for (const std::size_t at : blocked) {
      const Dart dart = level_.passing[at];
      const Coordinate past_middle =
          2 * drawing_.boxes[vertex_at(dart)].center.y - drawing_.size.height;
      gates_[at] = (past_middle == 0 ? is_forward(dart) : past_middle > 0) ? 1 : -1;
    }
    return false;
  }

  /// For the end with this rank among `count` that leave one side of a vertex.
  [[nodiscard]] std::optional<Point> exit_start(Dart dart, Coordinate rank,
                                                Coordinate count) const {
    Box area = drawing_.boxes[vertex_at(dart)];
    const std::optional<Port> port = back_(outsides_.ports[dart]);
    if (port) {
      const Point at = area.center + port->area.center;
      const Box inside{area.center, {area.size.width / 2 * 2, area.size.height / 2 * 2}};
      if (heading_of(port->side) != heading(dart) || !Rectangle::around(inside).holds(at))
        return std::nullopt;
      return at;
    }
    const Coordinate gap = std::min(widest_exit_gap, area.size.height / (count + 1));
    if (gap == 0 && count > 1) return std::nullopt;
    return area.center + Point{0, (2 * rank + 1 - count) * gap / 2};
  }

  [[nodiscard]] Rectangle line_of(const StraightExit& exit) const {
    const Coordinate y = exit.start.y;
    if (heading(exit.dart).x < 0) return {{-Rectangle::far, y}, exit.start};
    return {exit.start, {Rectangle::far, y}};
  }

  [[nodiscard]] bool is_free(const StraightExit& exit) const {
    const Rectangle line = line_of(exit);
    const Rectangle lane{line.low - Point{0, exit_clearance}, line.high + Point{0, exit_clearance}};
    const auto blocks = [&](const std::optional<Box>& box) {
      return box && Rectangle::around(*box).touches(lane);
    };
    const VertexId own = vertex_at(exit.dart);
    for (VertexId other = 0; other < drawing_.boxes.size(); ++other) {
      if (other != own && blocks(drawing_.boxes[other])) return false;
    }
    const auto is_foreign = [&](const std::optional<Box>& frame) {
      return frame && blocks(frame) && !Rectangle::around(*frame).holds(exit.start);
    };
    const auto runs_along = [&](const std::vector<Point>& route) {
      return std::ranges::adjacent_find(route, [&](Point from, Point to) {
               return from.y == to.y && from.x != to.x && (line.holds(from) || line.holds(to));
             }) != route.end();
    };
    const auto overlaps = [&](const StraightExit& other) {
      const bool parts = other.start == exit.start && heading(other.dart) != heading(exit.dart);
      return !parts && line_of(other).touches(line);
    };
    return std::ranges::none_of(drawing_.edge_labels, blocks) &&
           std::ranges::none_of(drawing_.outside_labels, blocks) &&
           std::ranges::none_of(drawing_.frames, is_foreign) &&
           std::ranges::none_of(drawing_.routes, runs_along) &&
           std::ranges::none_of(exits_, overlaps);
  }

  /// All but the gates, the stands and the routes that lead to them.
  [[nodiscard]] Rectangle contents() const {
    Rectangle bounds;
    std::vector<bool> is_stand(level_.items.size());
    for (const Stand& stand : problem_.stands) is_stand[stand.vertex] = true;
    for (VertexId id = 0; id < is_stand.size(); ++id) {
      if (!is_stand[id]) bounds.include(Rectangle::around(drawing_.boxes[id]));
    }
    for (const auto* boxes : {&drawing_.edge_labels, &drawing_.outside_labels, &drawing_.frames}) {
      for (const std::optional<Box>& box : *boxes) {
        if (box) bounds.include(Rectangle::around(*box));
      }
    }
    return bounds;
  }

  void find_frame() {
    using enum Port::Side;
    const Cluster cluster = back_(model_.cluster(id_));
    frame_ = contents();
    if (!frame_.empty()) {
      frame_.low.y -= padding_of(cluster, bottom);
      frame_.high.y += padding_of(cluster, top);
    }
    for (const Piece& piece : problem_.pieces) include_route(piece, cluster);
    std::array<Coordinate, 2> beside{padding_of(cluster, left), padding_of(cluster, right)};
    for (const Stand& stand : problem_.stands) {
      frame_.include(Rectangle::around(stand.heading.x == 0 ? drawing_.boxes[stand.vertex]
                                                            : side_box(stand, false)));
      if (stand.heading.x == 0) continue;
      Coordinate& room = beside[stand.heading.x > 0];
      room = std::max(room, stand.size.width + model_.box_gap());
    }
    // The ends on the frame need room that no port takes.
    const Coordinate spare = problem_.stands.empty() ? 0 : std::ssize(level_.frame_ends);
    frame_.low.x -= beside[0];
    frame_.high.x += beside[1] + spare;
    const auto widen = [](Coordinate& low, Coordinate& high, Coordinate least) {
      const Coordinate lack = half(std::max<Coordinate>(0, least - (high - low)));
      low -= lack;
      high += lack;
      high += (high - low) % 2;
    };
    // Each edge that ends at the frame needs a place of its own.
    const Coordinate for_edges = 2 * (std::ssize(level_.passing) + std::ssize(level_.outer_ends) +
                                      std::ssize(level_.frame_ends)) +
                                 4;
    widen(frame_.low.x, frame_.high.x, std::max(least_frame_size(cluster).width, for_edges));
    widen(frame_.low.y, frame_.high.y, std::max(least_frame_size(cluster).height, for_edges));
    center_ = frame_.box().center;
  }

  /// A route that keeps away from the frame is padded like all else.
  void include_route(const Piece& piece, const Cluster& cluster) {
    const Edge ends = problem_.part.edges[piece.edge];
    const bool is_inner = piece.gates == std::array<Extreme, 2>{} &&
                          std::ranges::none_of(problem_.stands, [&](const Stand& stand) {
                            return touches(ends, stand.vertex);
                          });
    const Point below{0, is_inner ? padding_of(cluster, Port::Side::bottom) : 0};
    const Point above{0, is_inner ? padding_of(cluster, Port::Side::top) : 0};
    for (const Point point : drawing_.routes[piece.edge])
      frame_.include({point - below, point + above});
  }

  /// Of a stand on the left or the right. Until the frame is known, only its height counts.
  [[nodiscard]] Box side_box(const Stand& stand, bool is_on_frame) const {
    const Point middle = drawing_.boxes[stand.vertex].center;
    const Coordinate y = middle.y - stand.extreme * (stand.inset + stand.size.height / 2);
    if (!is_on_frame) return {{middle.x, y}, {0, stand.size.height + 2 * stand_gap}};
    const Coordinate side = stand.heading.x < 0 ? frame_.low.x : frame_.high.x;
    return {{side - stand.heading.x * stand.size.width / 2, y}, stand.size};
  }

  /// A stand in the first or the last layer grows until it meets the frame.
  void place_stands() {
    for (const Stand& stand : problem_.stands) {
      Box& box = drawing_.boxes[stand.vertex];
      if (stand.heading.x != 0) {
        box = side_box(stand, true);
        continue;
      }
      const Coordinate side = stand.extreme < 0 ? frame_.low.y : frame_.high.y;
      const Coordinate reach = half(std::abs(side - box.center.y) + box.size.height / 2);
      box = {{box.center.x, side - stand.extreme * reach}, {box.size.width, 2 * reach}};
    }
  }

  void reach_frame() {
    std::vector<Coordinate> taken(problem_.stands.size());
    for (const Piece& piece : problem_.pieces) {
      std::vector<Point>& route = drawing_.routes[piece.edge];
      for (const int end : {0, 1}) {
        std::ranges::reverse(route);
        if (piece.gates[end] == 0) continue;
        const Coordinate x = route.back().x;
        if (piece.stands[end] == absent) {
          route.push_back({x, piece.gates[end] < 0 ? frame_.low.y : frame_.high.y});
          continue;
        }
        const Stand& stand = problem_.stands[piece.stands[end]];
        const Coordinate rank = 2 * taken[piece.stands[end]]++ + 1 - stand.edge_count;
        const Point goal = drawing_.boxes[stand.vertex].center + Point{0, rank * stand_gap / 2};
        route.insert(route.end(), {{x, goal.y}, goal});
      }
    }
    for (const auto [dart, start] : exits_) {
      problem_.pieces.push_back({dart, true, count_of(drawing_.routes)});
      drawing_.routes.push_back(
          {start, {heading(dart).x < 0 ? frame_.low.x : frame_.high.x, start.y}});
    }
  }

  void show_outside() {
    outsides_.sizes[id_] = level_.turn(frame_.box().size);
    const auto show = [&](Dart dart, Point at, Size size, Point way) {
      outsides_.ports[dart] = level_.turn(Port{{at - center_, size}, side_at(way)});
    };
    for (const Piece& piece : problem_.pieces) {
      if (!piece.is_passing) continue;
      show(piece.dart, drawing_.routes[piece.edge].back(), {},
           piece.gates[1] == 0 ? heading(piece.dart) : Point{0, piece.gates[1]});
    }
    for (const Dart dart : level_.outer_ends) {
      const Stand& stand = *std::ranges::find(problem_.stands, origin(model_.graph().edges(), dart),
                                              &Stand::original);
      const auto [middle, size] = drawing_.boxes[stand.vertex];
      const Point way = stand.heading;
      show(dart, middle + Point{way.x * size.width / 2, way.y * size.height / 2},
           way.x == 0 ? Size{stand.size.width, 0} : Size{0, size.height}, way);
    }
  }

  /// Each gets the free point nearest to the middle of its side, or of another if that is full.
  void keep_frame_ends_off_ports() {
    std::vector<Rectangle> taken;
    taken.reserve(problem_.stands.size() + 2 * problem_.pieces.size());
    for (const Stand& stand : problem_.stands)
      taken.push_back(Rectangle::around(drawing_.boxes[stand.vertex]));
    for (const Piece& piece : problem_.pieces) {
      const std::vector<Point>& route = drawing_.routes[piece.edge];
      taken.insert(taken.end(), {{route.front(), route.front()}, {route.back(), route.back()}});
    }
    for (const Dart dart : level_.frame_ends) {
      for (const auto& [way, gap] :
           {std::pair(heading(dart), widest_exit_gap), {heading(dart), 1}, {Point{0, 1}, 1}}) {
        const std::optional<Point> point = free_point(way, gap, taken);
        if (!point) continue;
        taken.push_back({*point, *point});
        outsides_.ports[dart] = level_.turn(Port{{*point - center_, {}}, side_at(way)});
        break;
      }
    }
  }

  [[nodiscard]] std::optional<Point> free_point(Point way, Coordinate gap,
                                                std::span<const Rectangle> taken) const {
    const Point reach = frame_.high - center_;
    const Point middle = center_ + Point{way.x * reach.x, way.y * reach.y};
    for (Coordinate distance = 0; distance < (way.x == 0 ? reach.x : reach.y); distance += gap) {
      for (const Coordinate shift : {distance, -distance}) {
        const Point point = middle + Point{way.y * shift, way.x * shift};
        const Point clear{gap / 2, gap / 2};
        if (std::ranges::none_of(taken, [&](const Rectangle& other) {
              return other.touches({point - clear, point + clear});
            }))
          return point;
      }
    }
    return std::nullopt;
  }

  const Model& model_;
  const Nesting& nesting_;
  ClusterId id_;
  const Level& level_;
  Turn back_;
  Outsides& outsides_;
  /// Per passing end.
  std::vector<Extreme> gates_;
  LevelProblem problem_;
  UntangledDrawing drawing_;
  std::vector<StraightExit> exits_;
  Rectangle frame_;
  Point center_;
};

}  // namespace

LevelDrawing draw_level(const Model& model, const Nesting& nesting, ClusterId level,
                        const UntangleOptions& settings, std::span<const Point> goals,
                        const Drawer& drawer, Outsides& outsides) {
  return LevelDrawer(model, nesting, level, outsides).draw(settings, goals, drawer);
}

}  // namespace upward::layered
