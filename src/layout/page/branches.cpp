#include "layout/page/branches.hpp"

#include <algorithm>
#include <utility>

#include "layout/page/geometry.hpp"

namespace upward::layered {

Branches::Branches(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing)
    : figure_(figure), drawing_(drawing), paths_(graph.edge_count()) {
  figure_.edges.clear();
  drawing_.routes.clear();
  drawing_.flows.clear();
  drawing_.edge_labels.clear();
  drawing_.route_frames.clear();
  drawing_.bundles.clear();
  std::map<std::uint32_t, std::vector<EdgeId>> bundles;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (const std::optional<std::uint32_t> bundle = drawing.bundles[edge]) {
      bundles[*bundle].push_back(edge);
    } else {
      paths_[edge].branches = {add_branch(graph.edges()[edge], figure.edges[edge],
                                          drawing.routes[edge], drawing.flows[edge],
                                          drawing.edge_labels[edge])};
    }
  }
  for (const auto& [number, edges] : bundles) add_bundle(graph, figure, drawing, edges);
  graph_ = Digraph(drawing_.boxes.size(), ends_);
}

EdgeId Branches::add_branch(Edge ends, const FigureEdge& edge, std::vector<Point> route, Flow flow,
                            std::optional<Box> label) {
  ends_.push_back(ends);
  figure_.edges.push_back(edge);
  drawing_.routes.push_back(std::move(route));
  drawing_.flows.push_back(flow);
  drawing_.edge_labels.push_back(label);
  return static_cast<EdgeId>(ends_.size() - 1);
}

VertexId Branches::add_junction(Point point) {
  figure_.vertices.push_back({.size = {}});
  drawing_.boxes.push_back({point, {}});
  drawing_.outside_labels.resize(drawing_.boxes.size());
  return static_cast<VertexId>(drawing_.boxes.size() - 1);
}

// The branches leave a junction upright, so that each edge passes it without a corner.
void Branches::add_bundle(const Digraph& graph, const Figure& figure,
                          const UntangledDrawing& drawing, const std::vector<EdgeId>& edges) {
  const auto all_end_at = [&](Point point) {
    return std::ranges::all_of(edges, [&](EdgeId edge) {
      return drawing.routes[edge].front() == point || drawing.routes[edge].back() == point;
    });
  };
  const std::vector<Point>& first = drawing.routes[edges.front()];
  const Point root = all_end_at(first.front()) ? first.front() : first.back();
  std::vector<Knot> knots(1);
  std::vector<std::vector<std::pair<Point, std::size_t>>> walks;
  for (const EdgeId edge : edges) {
    std::vector<Point> route = drawing.routes[edge];
    paths_[edge].is_reversed = route.front() != root;
    if (paths_[edge].is_reversed) std::ranges::reverse(route);
    auto& walk = walks.emplace_back();
    std::size_t knot = 0;
    for (const Point point : route) {
      knot = knots[knot].next.try_emplace({point.x, point.y}, knots.size()).first->second;
      if (knot == knots.size()) knots.emplace_back();
      walk.emplace_back(point, knot);
    }
  }

  for (std::size_t at = 0; at < edges.size(); ++at) {
    Path& path = paths_[edges[at]];
    Edge ends = graph.edges()[edges[at]];
    FigureEdge whole = figure.edges[edges[at]];
    Flow flow = drawing.flows[edges[at]];
    if (path.is_reversed) {
      std::swap(ends.source, ends.target);
      std::swap(whole.tail, whole.head);
      if (flow == Flow::forward || flow == Flow::backward)
        flow = flow == Flow::forward ? Flow::backward : Flow::forward;
    }
    const auto at_junction = [&](Spot heading) {
      return FigureEnd{.port = FigurePort{{}, to_page(heading, figure.direction)}};
    };
    const Spot onward{0, flow == Flow::backward ? -1.0 : 1.0};
    std::vector<Point> route;
    for (const auto& [point, knot] : walks[at]) {
      route.push_back(point);
      const bool is_last = &point == &walks[at].back().first;
      if (route.size() < 2 || (!is_last && knots[knot].next.size() == 1)) continue;
      if (!knots[knot].branch) {
        knots[knot].branch =
            add_branch({ends.source, is_last ? ends.target : add_junction(point)},
                       {whole.tail, is_last ? whole.head : at_junction(onward * -1)}, route, flow,
                       std::nullopt);
      }
      const EdgeId branch = path.branches.emplace_back(knots[knot].branch.value_or(0));
      ends.source = ends_[branch].target;
      whole.tail = at_junction(onward);
      route = {point};
    }
  }
}

Lines Branches::joined(const Lines& lines) const {
  Lines whole;
  for (const Path& path : paths_) {
    Curve& curve = whole.curves.emplace_back();
    for (const EdgeId branch : path.branches) {
      const Curve& piece = lines.curves[branch];
      curve.insert(curve.end(), piece.begin() + !curve.empty(), piece.end());
    }
    if (path.is_reversed) std::ranges::reverse(curve);
    whole.labels.push_back(lines.labels[path.branches.front()]);
  }
  return whole;
}

}  // namespace upward::layered
