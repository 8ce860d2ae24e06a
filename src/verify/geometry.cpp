// Verifies a drawing by exact geometry.
//
// Once the boxes are known to be apart, an edge that touches another vertex's box comes from
// outside it, and so touches one of its sides. One sweep from the bottom up finds edges that meet
// and edges on horizontal sides; a second, with x and y exchanged, finds those on vertical sides.
// Coordinates are doubled, which makes the corners of a box whole numbers.

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "upward/verify.hpp"
#include "verify/boxes.hpp"
#include "verify/intersections.hpp"
#include "verify/names.hpp"
#include "verify/sweep.hpp"

namespace upward {
namespace verifier {
namespace {

/// What can be told from one box or one route alone.
std::string local_flaw(const Drawing& drawing, const Names& names) {
  if (drawing.boxes.size() != names.graph.vertex_count() ||
      drawing.routes.size() != names.graph.edge_count()) {
    return "the drawing does not have one box per vertex and one route per edge";
  }
  for (VertexId vertex = 0; vertex < drawing.boxes.size(); ++vertex) {
    if (!in_range(drawing.boxes[vertex], exact_limit)) {
      return "the box of vertex " + names.vertex(vertex) + " is out of range";
    }
  }
  for (EdgeId edge = 0; edge < drawing.routes.size(); ++edge) {
    const auto& route = drawing.routes[edge];
    const auto [source, target] = names.graph.edges()[edge];
    const auto flaw = [&](const char* what) { return "edge " + names.edge(edge) + what; };
    if (route.size() < 2 || route.front() != drawing.boxes[source].center ||
        route.back() != drawing.boxes[target].center) {
      return flaw(" does not join the centres of its ends");
    }
    if (std::ranges::any_of(route, [](Point point) { return !in_range(point, exact_limit); })) {
      return flaw(" is out of range");
    }
    if (std::adjacent_find(route.begin(), route.end(),
                           [](Point a, Point b) { return a.y >= b.y; }) != route.end()) {
      return flaw(" does not rise");
    }
  }
  return {};
}

std::string overlap_flaw(const Drawing& drawing, const Names& names) {
  std::vector<Rectangle> boxes(drawing.boxes.size());
  std::ranges::transform(drawing.boxes, boxes.begin(), [](const Box& box) { return doubled(box); });
  const auto pair = find_overlap(boxes);
  if (!pair) return {};
  return "vertices " + names.vertex(static_cast<VertexId>(pair->first)) + " and " +
         names.vertex(static_cast<VertexId>(pair->second)) + " overlap";
}

/// The sweep lets segments share an end, which two edges may only do at a vertex.
std::optional<Collision> shared_bend(const Drawing& drawing) {
  std::vector<std::tuple<Coordinate, Coordinate, EdgeId>> bends;
  for (EdgeId edge = 0; edge < drawing.routes.size(); ++edge) {
    const auto& route = drawing.routes[edge];
    for (std::size_t i = 1; i + 1 < route.size(); ++i) {
      bends.emplace_back(route[i].x, route[i].y, edge);
    }
  }
  std::sort(bends.begin(), bends.end());
  for (std::size_t i = 1; i < bends.size(); ++i) {
    const auto [x, y, edge] = bends[i - 1];
    const auto [next_x, next_y, next_edge] = bends[i];
    if (x == next_x && y == next_y) return Collision{edge, Collision::With::edge, next_edge};
  }
  return std::nullopt;
}

enum class Along { y, x };

std::optional<Collision> sweep_along(Along axis, const Digraph& graph, const Drawing& drawing) {
  const auto turned = [axis](Point p) { return axis == Along::y ? p : Point{p.y, p.x}; };
  std::vector<Segment> segments;
  for (EdgeId edge = 0; edge < drawing.routes.size(); ++edge) {
    const auto& route = drawing.routes[edge];
    for (std::size_t i = 1; i < route.size(); ++i) {
      Point low = turned(doubled(route[i - 1]));
      Point high = turned(doubled(route[i]));
      if (low.y > high.y) std::swap(low, high);
      if (low.y < high.y) segments.push_back({low, high, edge});
    }
  }
  std::vector<Probe> probes;
  for (VertexId vertex = 0; vertex < drawing.boxes.size(); ++vertex) {
    const Rectangle box = doubled(drawing.boxes[vertex]);
    const Point low = turned(box.low);
    const Point high = turned(box.high);
    probes.push_back({low.y, low.x, high.x, vertex});
    probes.push_back({high.y, low.x, high.x, vertex});
  }
  return sweep(graph, segments, probes);
}

/// The order in which the edges of a sound drawing leave and reach each vertex.
Embedding embedding_of(const Digraph& graph, const Drawing& drawing) {
  std::vector<std::vector<EdgeId>> lists(2 * graph.vertex_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    lists[2 * graph.edges()[edge].target].push_back(edge);
    lists[2 * graph.edges()[edge].source + 1].push_back(edge);
  }
  std::vector<std::uint32_t> bounds{0};
  std::vector<EdgeId> edges;
  for (std::size_t index = 0; index < lists.size(); ++index) {
    const bool outgoing = index % 2 == 1;
    const Point center = drawing.boxes[index / 2].center;
    const auto next_point = [&](EdgeId edge) {
      const auto& route = drawing.routes[edge];
      return route[outgoing ? 1 : route.size() - 2];
    };
    std::sort(lists[index].begin(), lists[index].end(), [&](EdgeId a, EdgeId b) {
      return turn(center, next_point(a), next_point(b)) == (outgoing ? -1 : 1);
    });
    edges.insert(edges.end(), lists[index].begin(), lists[index].end());
    bounds.push_back(static_cast<std::uint32_t>(edges.size()));
  }
  return {std::move(bounds), std::move(edges)};
}

}  // namespace
}  // namespace verifier

Verification verify(const Digraph& graph, const Drawing& drawing, const VerifyOptions& options) {
  using namespace verifier;
  const Names names{graph, options};
  if (auto flaw = local_flaw(drawing, names); !flaw.empty()) return {flaw};
  if (auto flaw = overlap_flaw(drawing, names); !flaw.empty()) return {flaw};
  auto collision = shared_bend(drawing);
  if (!collision) collision = sweep_along(Along::y, graph, drawing);
  if (!collision) collision = sweep_along(Along::x, graph, drawing);
  if (collision && collision->with == Collision::With::edge) {
    return {"edges " + names.edge(collision->edge) + " and " + names.edge(collision->other) +
            " meet"};
  }
  if (collision) {
    return {"edge " + names.edge(collision->edge) + " touches vertex " +
            names.vertex(collision->other)};
  }
  return options.outer_edge ? verify(graph, embedding_of(graph, drawing), options) : Verification{};
}

}  // namespace upward
