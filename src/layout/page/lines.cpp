#include "layout/page/lines.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "layout/drawing_parts.hpp"
#include "layout/page/branches.hpp"
#include "layout/page/geometry.hpp"
#include "layout/page/outline.hpp"

namespace upward::layered {
namespace {

/// Lets a route at right angles end where its last stretch, drawn on, meets the outline.
void aim_at_outline(std::vector<Point>& route, const Box& box, const FigureVertex& vertex,
                    const FigureEnd& end, PageDirection direction) {
  const Bounds bounds = Bounds::of(box);
  const bool moves_within = route.size() > 2 && bounds.holds(spot_at(route.rbegin()[1]));
  if (moves_within) route.pop_back();
  if (end.port && !moves_within) return;
  const Point last = route.back() - route.rbegin()[1];
  const Point step{std::clamp<Coordinate>(last.x, -1, 1), std::clamp<Coordinate>(last.y, -1, 1)};
  if (step == Point{}) return;
  constexpr Coordinate most_steps = 200;
  const Coordinate stride = 1 + (step.x == 0 ? box.size.height : box.size.width) / most_steps;
  for (Point point = route.back(); bounds.holds(spot_at(point));
       point = point + Point{step.x * stride, step.y * stride}) {
    if (!covers(vertex, to_page(spot_at(point - box.center), direction))) continue;
    route.back() = point;
    return;
  }
}

Lines draw_right_angles(const Digraph& graph, const Figure& figure, UntangledDrawing drawing,
                        Watch& watch) {
  for (Dart dart = 0; dart < 2 * graph.edge_count(); ++dart) {
    const FigureEdge& edge = figure.edges[edge_of(dart)];
    const FigureEnd& end = is_forward(dart) ? edge.tail : edge.head;
    const VertexId vertex = origin(graph.edges(), dart);
    std::vector<Point>& route = drawing.routes[edge_of(dart)];
    std::ranges::reverse(route);
    if (!end.cluster)
      aim_at_outline(route, drawing.boxes[vertex], figure.vertices[vertex], end, figure.direction);
  }
  return draw_lines(graph, figure, drawing, watch);
}

/// Those that run within a frame whose direction is left or right, and in no frame inside it that
/// has another.
std::vector<bool> find_sideways_edges(const Figure& figure, const UntangledDrawing& drawing) {
  std::vector<bool> is_sideways(drawing.routes.size());
  for (std::size_t index = 0; index < drawing.directions.size(); ++index) {
    const Port::Side direction = drawing.directions[index];
    if (direction == Port::Side::any || !figure.clusters[index].direction) continue;
    const Bounds frame = Bounds::of(drawing.frames[index].value_or(Box()));
    for (std::size_t edge = 0; edge < is_sideways.size(); ++edge) {
      if (std::ranges::all_of(drawing.routes[edge],
                              [&](Point point) { return frame.holds(spot_at(point)); }))
        is_sideways[edge] = direction == Port::Side::left || direction == Port::Side::right;
    }
  }
  return is_sideways;
}

/// Only the chosen edges bend. The others count as bundled, which keeps them in their places.
Lines bend_only(const std::vector<bool>& is_sideways, bool chosen, const Digraph& graph,
                const Figure& figure, UntangledDrawing drawing, Watch& watch) {
  drawing.bundles.assign(is_sideways.size(), std::nullopt);
  for (std::size_t edge = 0; edge < is_sideways.size(); ++edge) {
    if (is_sideways[edge] != chosen) drawing.bundles[edge] = 0;
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const Coordinate rise = drawing.routes[edge].back().y - drawing.routes[edge].front().y;
    if (!is_sideways[edge] || drawing.flows[edge] == Flow::loop) continue;
    drawing.flows[edge] = rise == 0 ? Flow::flat : rise > 0 ? Flow::forward : Flow::backward;
  }
  return draw_lines(graph, figure, drawing, watch);
}

/// The sideways edges are bent in a copy of the drawing in which x and y have changed places.
Lines draw_both_ways(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing,
                     Watch& watch) {
  const std::vector<bool> is_sideways = find_sideways_edges(figure, drawing);
  if (std::ranges::count(is_sideways, true) == 0) return draw_lines(graph, figure, drawing, watch);
  Lines lines = bend_only(is_sideways, false, graph, figure, drawing, watch);

  const auto swap = [](auto& vector) { std::swap(vector.x, vector.y); };
  UntangledDrawing swapped = drawing;
  std::swap(swapped.size.width, swapped.size.height);
  for_each_part(swapped, [&](Point& center, Size& size) {
    swap(center);
    std::swap(size.width, size.height);
  });
  Figure turned_figure = figure;
  turned_figure.direction = PageDirection::up;
  for (FigureEdge& edge : turned_figure.edges) {
    for (FigureEnd* const end : {&edge.tail, &edge.head}) {
      if (!end->port) continue;
      std::optional<Spot>& heading = end->port->heading;
      if (heading) swap(*(heading = to_flow(*heading, figure.direction)));
    }
  }
  Lines others = bend_only(is_sideways, true, graph, turned_figure, std::move(swapped), watch);
  for (std::size_t edge = 0; edge < is_sideways.size(); ++edge) {
    if (!is_sideways[edge]) continue;
    std::ranges::for_each(lines.curves[edge] = std::move(others.curves[edge]), swap);
    std::optional<Spot>& label = lines.labels[edge] = others.labels[edge];
    if (label) swap(*label);
  }
  return lines;
}

}  // namespace

Lines draw_all_lines(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing,
                     Watch& watch) {
  if (figure.edge_shape == EdgeShape::orthogonal)
    return draw_right_angles(graph, figure, drawing, watch);
  if (figure.edge_shape == EdgeShape::polyline) return draw_lines(graph, figure, drawing, watch);
  if (drawing.bundles.empty()) return draw_both_ways(graph, figure, drawing, watch);
  const Branches branches(graph, figure, drawing);
  return branches.joined(
      draw_both_ways(branches.graph(), branches.figure(), branches.drawing(), watch));
}

void share_arrowheads(const Digraph& graph, Page& page) {
  std::map<std::tuple<std::uint32_t, VertexId, VertexId>, EdgeId> known;
  for (EdgeId id = 0; id < page.edges.size(); ++id) {
    const std::optional<std::uint32_t> bundle = page.edges[id].bundle;
    if (bundle)
      known.try_emplace({*bundle, graph.edges()[id].source, graph.edges()[id].target}, id);
  }
  for (EdgeId id = 0; id < page.edges.size(); ++id) {
    EdgeOnPage& edge = page.edges[id];
    if (!edge.bundle || edge.tail.tip) continue;
    const auto found =
        known.find({*edge.bundle, graph.edges()[id].target, graph.edges()[id].source});
    if (found == known.end() || found->second == id) continue;
    const EdgeOnPage& opposite = page.edges[found->second];
    if (!opposite.head.tip) continue;
    const Spot tip = *opposite.head.tip;
    const double length = length_of(tip - opposite.curve.back());
    std::ranges::reverse(edge.curve);
    cut_end(edge.curve, [&](Spot spot) { return length_of(spot - tip) < length; });
    std::ranges::reverse(edge.curve);
  }
}

}  // namespace upward::layered
