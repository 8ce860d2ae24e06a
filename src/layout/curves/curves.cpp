// Labels first get only a little room beside their rods, and then look for a clear place. If some
// find none, all starts again with those labels fixed in the room that the layout has kept for
// them.

#include "layout/curves/curves.hpp"

#include <algorithm>
#include <utility>

#include "layout/basics.hpp"
#include "layout/curves/arcs.hpp"
#include "layout/curves/corners.hpp"
#include "layout/curves/edge_labels.hpp"
#include "layout/curves/fitting.hpp"
#include "layout/curves/label_spots.hpp"
#include "layout/curves/relaxation.hpp"

namespace upward::layered {
namespace {

constexpr int most_label_rounds = 3;
/// A drawing with more edges gets no rods.
constexpr std::size_t most_rods = 20'000;
/// The most points of a hook, beside the one that it shares with the rod.
constexpr std::size_t longest_hook = 2;

std::vector<std::optional<Spot>> centers_of(const std::vector<std::optional<Box>>& rooms,
                                            std::size_t count) {
  std::vector<std::optional<Spot>> centers(count);
  for (std::size_t at = 0; at < rooms.size(); ++at) {
    if (const std::optional<Box>& room = rooms[at]) centers[at] = spot_at(room->center);
  }
  return centers;
}

Wall wall_of(Wall::Kind kind, const Box& box) {
  const auto [low, high] = Bounds::of(box);
  return {kind, low, high};
}

class CurveMaker {
 public:
  CurveMaker(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing,
             Watch& watch)
      : graph_(graph),
        figure_(figure),
        drawing_(drawing),
        watch_(watch),
        parts_(graph.edge_count()) {
    for (EdgeId edge = 0; edge < parts_.size(); ++edge) take_apart(edge);
    count_fans();
    first_parts_ = parts_;
  }

  std::optional<Lines> make() {
    for (int round = 1;; ++round) {
      if (!bend_rods()) return std::nullopt;
      Lines lines{{}, centers_of(drawing_.edge_labels, parts_.size())};
      for (const EdgeParts& parts : parts_) lines.curves.push_back(tight_curve(parts));
      if (std::ranges::none_of(parts_, &EdgeParts::has_hooks) &&
          std::ranges::none_of(lines.labels, [](const auto& label) { return label.has_value(); }))
        return lines;
      Scene scene = scene_of(lines.curves);
      open_arcs(scene, lines.curves);
      LabelPlaces places =
          place_edge_labels(drawing_, lines.curves, is_sideways(figure_.direction), scene);
      lines.labels = std::move(places.centers);
      if (round == most_label_rounds || !tie_labels(places.crowded)) return lines;
    }
  }

 private:
  [[nodiscard]] const FigureEnd& end_of(Dart dart) const {
    const FigureEdge& edge = figure_.edges[edge_of(dart)];
    return is_forward(dart) ? edge.tail : edge.head;
  }
  [[nodiscard]] bool is_round(VertexId vertex) const {
    return figure_.vertices[vertex].outline.kind == Outline::Kind::ellipse;
  }
  [[nodiscard]] std::optional<Spot> heading_of(Dart dart) const {
    const std::optional<FigurePort>& port = end_of(dart).port;
    if (!port || !port->heading) return std::nullopt;
    return to_flow(*port->heading, figure_.direction);
  }

  /// How many points the route takes until it is on its way. `way` is 1 if it then rises.
  [[nodiscard]] std::size_t measure_hook(Dart dart, std::span<const Spot> route, double way) const {
    if (!end_of(dart).port) return 0;
    const auto is_on_its_way = [&](std::size_t at) {
      const Spot step = route[at + 1] - route[at];
      return step.y * way > 0 && (step.y * way > 2 || std::abs(step.x) < 10);
    };
    std::size_t length = 0;
    while (length < longest_hook && length + 2 < route.size() && !is_on_its_way(length)) ++length;
    return length;
  }

  void take_apart(EdgeId edge) {
    std::vector<Spot> route;
    for (const Point point : drawing_.routes[edge]) {
      if (route.empty() || route.back() != spot_at(point)) route.push_back(spot_at(point));
    }
    EdgeParts& parts = parts_[edge];
    parts.headings = {heading_of(2 * edge), heading_of(2 * edge + 1)};
    const Flow flow = drawing_.flows[edge];
    const double way = flow == Flow::forward ? 1 : -1;
    const std::vector<Spot> back(route.rbegin(), route.rend());
    const std::size_t first = measure_hook(2 * edge, route, way);
    const std::size_t last = measure_hook(2 * edge + 1, back, -way);
    Rod rod{edge, {}};
    for (std::size_t at = first; at + last < route.size(); ++at) rod.route.push_back(route[at]);
    if (way < 0) std::ranges::reverse(rod.route);
    if (flow == Flow::flat || flow == Flow::loop || rod.route.size() < 2 || is_bundled(edge) ||
        std::ranges::adjacent_find(rod.route, std::greater_equal(), &Spot::y) != rod.route.end()) {
      if (route.size() == 1) route.push_back(route.front());
      parts.hooks[0] = std::move(route);
      return;
    }
    if (first > 0) parts.hooks[0].assign(route.data(), route.data() + first + 1);
    if (last > 0) parts.hooks[1].assign(back.data(), back.data() + last + 1);
    const Dart lower = 2 * edge + (way < 0);
    rod.ends = {rod_end(lower, rod.route.front()), rod_end(twin(lower), rod.route.back())};
    if (const std::optional<Box>& label = drawing_.edge_labels[edge])
      rod.label = Bounds::of(*label);
    // Where the edges run across the page, the left is above them.
    rod.has_label_on_right = !is_sideways(figure_.direction);
    rods_.push_back(std::move(rod));
  }

  /// Rods would push each other off a line that they share.
  [[nodiscard]] bool is_bundled(EdgeId edge) const {
    return edge < drawing_.bundles.size() && drawing_.bundles[edge].has_value();
  }

  [[nodiscard]] RodEnd rod_end(Dart dart, Spot spot) const {
    const VertexId vertex = origin(graph_.edges(), dart);
    const FigureEnd& end = end_of(dart);
    const Box& box = drawing_.boxes[vertex];
    const std::optional<Spot> heading = heading_of(dart);
    const std::size_t hook_points = parts_[edge_of(dart)].hooks[dart % 2].size();
    const bool has_hook = hook_points > 0;
    // A hook that goes round the box is long enough already.
    const double swing = hook_points == 2 ? 22 : 4;
    return {.box = Bounds::of(box),
            .is_round = is_round(vertex),
            .is_pinned = end.port || !end.clip || spot != spot_at(box.center),
            .is_upright = !has_hook && heading && std::abs(heading->x) < 0.1,
            .outward = has_hook ? std::copysign(swing, spot.x - real(box.center.x)) : 0,
            .has_arrow = end.arrow > 0};
  }

  void count_fans() {
    std::vector<std::array<Index, 2>> counts(graph_.vertex_count());
    const auto count = [&](const Rod& rod, Index upper) -> Index& {
      const bool is_backward = drawing_.flows[rod.edge] == Flow::backward;
      return counts[origin(graph_.edges(), 2 * rod.edge + (upper ^ Index{is_backward}))][upper];
    };
    for (const Rod& rod : rods_) {
      for (const Index upper : {0U, 1U}) ++count(rod, upper);
    }
    for (Rod& rod : rods_) {
      for (const Index upper : {0U, 1U}) rod.ends[upper].fan = count(rod, upper);
    }
  }

  /// The labels that stay in the rooms which the layout has kept.
  [[nodiscard]] std::vector<Box> fixed_labels() const {
    std::vector<Box> labels;
    for (const std::optional<Box>& label : drawing_.outside_labels) {
      if (label) labels.push_back(*label);
    }
    return labels;
  }

  [[nodiscard]] std::vector<Wall> list_walls() const {
    using Kind = Wall::Kind;
    std::vector<Wall> walls;
    for (VertexId vertex = 0; vertex < drawing_.boxes.size(); ++vertex)
      walls.push_back(
          wall_of(is_round(vertex) ? Kind::round_box : Kind::box, drawing_.boxes[vertex]));
    for (const std::optional<Box>& frame : drawing_.frames) {
      if (frame) walls.push_back(wall_of(Kind::frame, *frame));
    }
    for (const Box& label : fixed_labels()) walls.push_back(wall_of(Kind::label, label));
    std::vector<bool> rides(parts_.size());
    for (const Rod& rod : rods_) rides[rod.edge] = !rod.is_tied_to_label;
    for (EdgeId edge = 0; edge < parts_.size(); ++edge) {
      const std::optional<Box>& label = drawing_.edge_labels[edge];
      if (label && !rides[edge]) walls.push_back(wall_of(Kind::label, *label));
      for (const std::vector<Spot>& hook : parts_[edge].hooks) add_walls(edge, hook, walls);
    }
    return walls;
  }

  /// What the edge's own boxes hide is no wall.
  void add_walls(EdgeId edge, std::span<const Spot> line, std::vector<Wall>& walls) const {
    const auto [source, target] = graph_.edges()[edge];
    for (std::size_t at = 1; at < line.size(); ++at) {
      Spot from = line[at - 1];
      Spot to = line[at];
      const Spot way = unit(to - from);
      if (at == 1) from = from + way * length_within(Bounds::of(drawing_.boxes[source]), from, to);
      if (at + 1 == line.size())
        to = to - way * length_within(Bounds::of(drawing_.boxes[target]), from, to);
      // Whole heights keep the levels few, and apart.
      from.y = std::round(from.y);
      to.y = std::round(to.y);
      if (from.y > to.y) std::swap(from, to);
      if (from != to) walls.push_back({Wall::Kind::line, from, to});
    }
  }

  bool bend_rods() {
    parts_ = first_parts_;
    std::optional<RodField> field = sample_rods(rods_, list_walls());
    if (!field) return false;
    relax_rods(*field, watch_);
    std::vector<Curve> curves = fit_curves(*field);
    for (std::size_t at = 0; at < rods_.size(); ++at) {
      const EdgeId edge = rods_[at].edge;
      if (drawing_.flows[edge] == Flow::backward) std::ranges::reverse(curves[at]);
      EdgeParts& parts = parts_[edge];
      parts.rod = std::move(curves[at]);
      if (!parts.hooks[0].empty()) parts.hooks[0].back() = parts.rod.front();
      if (!parts.hooks[1].empty()) parts.hooks[1].back() = parts.rod.back();
    }
    return true;
  }

  [[nodiscard]] Scene scene_of(std::span<const Curve> curves) const {
    using Kind = Scene::Item::Kind;
    Scene scene({{}, extent_of(drawing_.size)}, curves);
    for (VertexId vertex = 0; vertex < drawing_.boxes.size(); ++vertex)
      scene.add(Kind::box, vertex, Bounds::of(drawing_.boxes[vertex]));
    for (const std::optional<Box>& frame : drawing_.frames) {
      if (frame) scene.add(Kind::frame, absent, Bounds::of(*frame));
    }
    for (const Box& label : fixed_labels()) scene.add(Kind::label, absent, Bounds::of(label));
    return scene;
  }

  /// Adds all curves to the scene. Outer arcs open first, which makes room for the inner ones.
  void open_arcs(Scene& scene, std::vector<Curve>& curves) const {
    std::vector<Scene::Handle> handles;
    std::vector<std::pair<double, EdgeId>> by_length;
    std::vector<Scene::Handle> rooms(curves.size());
    for (EdgeId edge = 0; edge < curves.size(); ++edge) {
      handles.push_back(scene.add(edge, curves[edge]));
      const EdgeParts& parts = parts_[edge];
      if (!parts.has_hooks()) continue;
      by_length.emplace_back(-length_along(parts.hooks[0]) - length_along(parts.hooks[1]), edge);
      if (const std::optional<Box>& label = drawing_.edge_labels[edge]; label && parts.rod.empty())
        rooms[edge] = scene.add(Scene::Item::Kind::label, edge, Bounds::of(*label));
    }
    std::ranges::sort(by_length);
    for (const auto& [length, edge] : by_length) {
      watch_.spend_regardless(200);
      if (watch_.is_over() || is_bundled(edge)) continue;
      scene.remove(handles[edge]);
      curves[edge] = open_curve(parts_[edge], edge, graph_.edges()[edge], scene);
      scene.add(edge, curves[edge]);
    }
    for (const Scene::Handle room : rooms) scene.remove(room);
    for (const std::optional<Box>& title : drawing_.cluster_labels) {
      if (title) scene.add(Scene::Item::Kind::label, absent, Bounds::of(*title).grown(-3));
    }
  }

  /// False if that changes nothing.
  bool tie_labels(const std::vector<EdgeId>& crowded) {
    bool changed = false;
    for (Rod& rod : rods_) {
      if (std::ranges::binary_search(crowded, rod.edge))
        changed |= !std::exchange(rod.is_tied_to_label, true);
    }
    return changed && !watch_.is_over();
  }

  const Digraph& graph_;
  const Figure& figure_;
  const UntangledDrawing& drawing_;
  Watch& watch_;
  /// One per edge: as they are, and as they were before any rod had moved.
  std::vector<EdgeParts> parts_;
  std::vector<EdgeParts> first_parts_;
  std::vector<Rod> rods_;
};

}  // namespace

Lines draw_lines(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing,
                 Watch& watch) {
  const bool is_curved = figure.edge_shape == EdgeShape::curved;
  watch.spend_regardless(Watch::steps_between_looks);
  if (is_curved && graph.edge_count() <= most_rods) {
    if (std::optional<Lines> lines = CurveMaker(graph, figure, drawing, watch).make())
      return std::move(*lines);
  }
  Lines lines{{}, centers_of(drawing.edge_labels, graph.edge_count())};
  if (is_curved) return {round_corners(graph, drawing), std::move(lines.labels)};
  for (const std::vector<Point>& route : drawing.routes) {
    Curve& curve = lines.curves.emplace_back(1, spot_at(route.front()));
    for (const Point point : route) line_to(curve, spot_at(point));
  }
  return lines;
}

}  // namespace upward::layered
