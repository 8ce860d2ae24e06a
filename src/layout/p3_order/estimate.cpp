#include "layout/p3_order/estimate.hpp"

#include <algorithm>
#include <cmath>

#include "layout/p4_placement/alignment.hpp"

namespace upward::layered {

namespace {

/// Placement takes out some of the slant that packed layers have.
constexpr double sideways_share = 0.7;
constexpr Work alignment_budget = 2'000'000;

Coordinate room_of(const LevelGraph& graph, const Node& node) {
  return node.kind == NodeKind::vertex ? graph.widths[node.owner] : graph.dummy_width;
}

}  // namespace

SizeEstimate estimate_size(const LevelGraph& graph, const Arrangement& arrangement) {
  const std::vector<Node>& nodes = arrangement.nodes;
  const auto room = [&](NodeId id) { return room_of(graph, nodes[id]); };
  const std::vector<Neighbors> neighbors = find_neighbors(arrangement);
  std::vector<Coordinate> to_left(nodes.size());
  std::vector<Coordinate> to_right(nodes.size());
  for (const auto [left, right] : neighbors) {
    to_left[right] = std::max(to_left[right], to_left[left] + room(left));
  }
  std::for_each(neighbors.rbegin(), neighbors.rend(), [&](Neighbors pair) {
    to_right[pair.left] = std::max(to_right[pair.left], to_right[pair.right] + room(pair.right));
  });
  const double cell = graph.mean_width();

  // The x-coordinates that each arc reaches are enough to estimate how far it runs sideways.
  struct Extent {
    double left = 1e30;
    double right = -1e30;
  };
  std::vector<Extent> extents(graph.arc_count());
  std::vector<double> x(graph.vertex_count);
  Layers layers(graph.vertex_count);
  SizeEstimate size{.height = real(arrangement.layer_count())};
  for (NodeId id = 0; id < nodes.size(); ++id) {
    size.width = std::max(size.width, real(to_left[id] + room(id) + to_right[id]) / cell);
    const double middle = real(to_left[id] - to_right[id]) / (2 * cell);
    const Node& node = nodes[id];
    if (node.kind == NodeKind::vertex) {
      x[node.owner] = middle;
      layers[node.owner] = node.first;
    } else if (node.is_on_edge()) {
      Extent& extent = extents[node.owner];
      extent = {std::min(extent.left, middle), std::max(extent.right, middle)};
    }
  }
  for (ArcId id = 0; id < graph.arc_count(); ++id) {
    const Arc& arc = graph.arcs[id];
    const auto [left, right] = std::minmax(x[arc.lower], x[arc.upper]);
    const double detour =
        std::max(0.0, left - extents[id].left) + std::max(0.0, extents[id].right - right);
    const double run = sideways_share * (right - left + 2 * detour);
    const double rise = real(layers[arc.upper] - layers[arc.lower]);
    size.length += real(arc.weight) * std::sqrt(run * run + rise * rise);
  }
  return size;
}

SizeEstimate measure_size(const LevelGraph& graph, const Arrangement& arrangement) {
  AlignmentProblem problem{.nodes = arrangement.nodes};
  for (const Node& node : arrangement.nodes) {
    problem.reaches.push_back({half(room_of(graph, node)), half(room_of(graph, node))});
  }
  for (const auto [left, right] : find_neighbors(arrangement)) {
    problem.separations.push_back(
        {left, right, problem.reaches[left][1] + problem.reaches[right][0], 0, true});
  }
  const std::vector<Link> links = find_links(graph.edges(), graph.vertex_count, arrangement);
  const std::vector<Index> crossed = count_crossed_columns(arrangement, links, true);
  for (std::size_t at = 0; at < links.size(); ++at) {
    const auto [arc, lower, upper] = links[at];
    problem.pulls.push_back(
        {lower, upper, arrangement.nodes[lower].last, 0, graph.arcs[arc].weight, crossed[at] > 0});
  }
  const std::vector<Coordinate> x = align(std::move(problem), alignment_budget);
  const double cell = graph.mean_width();
  SizeEstimate size{.height = real(arrangement.layer_count())};
  for (NodeId id = 0; id < x.size(); ++id) {
    size.width =
        std::max(size.width, real(x[id] + half(room_of(graph, arrangement.nodes[id]))) / cell);
  }
  for (const auto [arc, lower, upper] : links) {
    const double run = real(x[upper] - x[lower]) / cell;
    // About half a layer's height of each link lies inside boxes.
    const Layer passed = arrangement.nodes[upper].last - arrangement.nodes[upper].first;
    size.length += real(graph.arcs[arc].weight) * (std::sqrt(run * run + 0.25) + real(passed));
  }
  return size;
}

}  // namespace upward::layered
