#include "layout/p5_routing/routing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/drawing_parts.hpp"
#include "layout/frames.hpp"
#include "layout/p5_routing/meetings.hpp"
#include "layout/p5_routing/rails.hpp"
#include "layout/ports.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

class Router {
 public:
  Router(const Model& model, Placement placement)
      : model_(model),
        placement_(std::move(placement)),
        links_(find_links(model.graph().edges(), model.vertex_count(), placement_.arrangement)),
        heights_(find_heights(model, placement_, links_)),
        stubs_(find_stubs(model, placement_, links_)),
        layers_(placement_.arrangement.layers(model.vertex_count())),
        drawing_(blank_drawing(model)),
        has_irregular_edges_(!placement_.halos.flat_edges.empty() ||
                             std::ranges::any_of(placement_.halos.of_vertex, &Halo::has_ports)) {}

  UntangledDrawing route(Watch& watch) && {
    if (std::ranges::count(placement_.arrangement.nodes, NodeKind::label, &Node::kind) > 0) {
      placement_.x = float_labels(model_, placement_, links_, heights_.strips, stubs_, watch);
    }
    part_loops_from_stubs(model_, stubs_, placement_.halos);
    draw_nodes();
    draw_halos();
    Work crossings =
        route_links(model_, placement_, links_, heights_.strips, stubs_, watch, drawing_.routes);
    for (const Node& node : placement_.arrangement.nodes) {
      if (node.kind == NodeKind::label) draw_label(node);
    }
    for (const FlatEdge& flat : placement_.halos.flat_edges) route_flat_edge(flat);
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) finish_route(edge);
    if (!segments_.empty())
      crossings += count_meetings(model_, drawing_.boxes, std::move(segments_));
    drawing_.crossings = static_cast<std::size_t>(crossings);
    fit(drawing_);
    return std::move(drawing_);
  }

 private:
  [[nodiscard]] VertexId vertex(Dart dart) const { return origin(model_.graph().edges(), dart); }
  [[nodiscard]] Point center(VertexId id) const { return drawing_.boxes[id].center; }

  void draw_nodes() {
    std::vector<Coordinate> left_borders(model_.clusters().size());
    for (NodeId id = 0; id < placement_.x.size(); ++id) {
      const Node& node = placement_.arrangement.nodes[id];
      const Point at{placement_.x[id], heights_.strips[node.first].center};
      if (node.kind == NodeKind::vertex) {
        drawing_.boxes[node.owner] = {at, model_.size(node.owner)};

      } else if (node.kind == NodeKind::left_border) {
        left_borders[node.owner] = at.x;
      } else if (node.kind == NodeKind::right_border) {
        const auto [bottom, top] = heights_.frames[node.owner];
        draw_frame(model_, node.owner, {left_borders[node.owner], bottom}, {at.x, top}, drawing_);
      }
    }
  }

  /// The label lies close to its edge, whose route still runs from the bottom up.
  void draw_label(const Node& node) {
    const std::vector<Point>& route = drawing_.routes[node.owner];
    const auto x_at = [&](Coordinate y) {
      const auto above = std::ranges::lower_bound(route, y, {}, &Point::y);
      const Point below = above[-1];
      return below.x +
             static_cast<Coordinate>(std::ceil(
                 real(above->x - below.x) * real(y - below.y) / real(above->y - below.y) - 0.01));
    };
    const Size size = model_.edge(node.owner).label.value_or(Size{});
    const Coordinate y = heights_.strips[node.first].center;
    const Coordinate x = std::max(x_at(y - half(size.height)), x_at(y + half(size.height)));
    drawing_.edge_labels[node.owner] = {{x + label_gap + half(size.width), y}, size};
  }

  void draw_halos() {
    for (const auto& [edge, id, points] : placement_.halos.loops) {
      for (const Point point : points) drawing_.routes[edge].push_back(center(id) + point);
    }
    for (const auto& [edge, id, box] : placement_.halos.edge_labels) {
      drawing_.edge_labels[edge] = {center(id) + box.center, box.size};
    }
    for (const auto& [owner, id, box] : placement_.halos.outside_labels) {
      drawing_.outside_labels[owner] = {center(id) + box.center, box.size};
    }
  }

  void route_flat_edge(const FlatEdge& flat) {
    std::vector<Point>& route = drawing_.routes[flat.edge];
    for (const Dart dart : {2 * flat.edge, 2 * flat.edge + 1}) {
      const VertexId id = vertex(dart);
      const bool to_right = dart == flat.left_dart;
      if (flat.track == 0) {
        const Point exit = find_flat_exit(model_, dart, to_right).value_or(Point{});
        const Point side{(to_right ? 1 : -1) * (model_.size(id).width / 2), flat.lift};
        if (flat.lift != 0 && !is_forward(dart)) route.push_back(center(id) + side);
        route.push_back(center(id) + exit);
        if (flat.lift != 0 && is_forward(dart)) route.push_back(center(id) + side);
        continue;
      }
      const Halo& halo = placement_.halos.of_vertex[id];
      const Point foot = halo.has_ports ? stubs_.at(dart).back() : Point{};
      const Point corner{halo.has_ports ? foot.x
                         : to_right     ? halo.core
                                        : -halo.core,
                         heights_.strips[layers_[id]].halos[1] + arch_height(flat.track)};
      route.push_back(center(id) + (is_forward(dart) ? foot : corner));
      route.push_back(center(id) + (is_forward(dart) ? corner : foot));
    }
  }

  /// Turns the route to run from the source, and adds its stubs.
  void finish_route(EdgeId edge) {
    const auto [source, target] = model_.ends(edge);
    std::vector<Point>& route = drawing_.routes[edge];
    const Flow flow = drawing_.flows[edge] = source == target                     ? Flow::loop
                                             : layers_[source] == layers_[target] ? Flow::flat
                                             : layers_[source] < layers_[target]  ? Flow::forward
                                                                                  : Flow::backward;
    if (flow == Flow::backward) std::ranges::reverse(route);
    if (!has_irregular_edges_) return;
    const bool has_links = flow == Flow::forward || flow == Flow::backward;
    add_segments(edge, route, !has_links);
    for (const Dart dart : {2 * edge, 2 * edge + 1}) {
      const auto found = stubs_.find(dart);
      if (found == stubs_.end()) continue;
      std::vector<Point> stub = found->second;
      for (Point& point : stub) point = center(vertex(dart)) + point;
      add_segments(edge, stub, true);
      if (is_forward(dart)) {
        route.insert(route.begin(), stub.begin(), stub.end() - 1);
      } else {
        route.insert(route.end(), stub.rbegin() + 1, stub.rend());
      }
    }
  }

  void add_segments(EdgeId edge, std::span<const Point> points, bool is_irregular) {
    for (std::size_t at = 1; at < points.size(); ++at) {
      if (points[at - 1] != points[at])
        segments_.push_back({points[at - 1], points[at], edge, is_irregular});
    }
  }

  const Model& model_;
  Placement placement_;
  std::vector<Link> links_;
  Heights heights_;
  Stubs stubs_;
  Layers layers_;
  UntangledDrawing drawing_;
  bool has_irregular_edges_;
  /// Those of all edges, if any edge is irregular.
  std::vector<Segment> segments_;
};

}  // namespace

UntangledDrawing route(const Model& model, Placement placement, Watch& watch) {
  return Router(model, std::move(placement)).route(watch);
}

}  // namespace upward::layered
