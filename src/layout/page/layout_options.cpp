#include "layout/page/layout_options.hpp"

#include <algorithm>
#include <cmath>

#include "layout/compound/turn.hpp"
#include "layout/page/geometry.hpp"

namespace upward::layered {
namespace {

/// Keeps a label off the line or the box beside it.
constexpr Coordinate label_padding = 3;

/// The side that a heading in the layout's frame points to. A diagonal one points to two, of which
/// `natural` is taken if it is among them.
Port::Side side_toward(Spot heading, Port::Side natural) {
  const Port::Side along = heading.y > 0 ? Port::Side::top : Port::Side::bottom;
  const bool is_along =
      std::abs(heading.x) < 0.1 || (std::abs(heading.y) > 0.1 && along == natural);
  return is_along ? along : heading.x < 0 ? Port::Side::left : Port::Side::right;
}

std::optional<Port> port_of(const FigureEnd& end, Port::Side natural, PageDirection direction) {
  if (!end.port) return std::nullopt;
  const auto& [area, heading] = *end.port;
  return Port{{to_flow(area.center, direction), turned(area.size, direction)},
              heading ? side_toward(to_flow(*heading, direction), natural) : Port::Side::any};
}

/// Both labels of an edge share one room.
std::optional<Size> label_room(const FigureEdge& edge, PageDirection direction) {
  if (!edge.label && !edge.second_label) return std::nullopt;
  const Size label = edge.label.value_or(Size());
  const Size second = edge.second_label.value_or(Size());
  const Size room =
      turned({std::max(label.width, second.width), label.height + second.height}, direction);
  return Size{room.width + 2 * label_padding, room.height};
}

Coordinate lead_of(const FigureEnd& end) {
  constexpr Coordinate shaft = 4;
  return end.arrow > 0 ? std::min(std::llround(end.arrow) + shaft, 1'000LL) : 0;
}

EdgeStyle edge_style(const FigureEdge& edge, PageDirection direction) {
  return {edge.weight,
          edge.min_length,
          edge.constraint,
          label_room(edge, direction),
          port_of(edge.tail, Port::Side::top, direction),
          port_of(edge.head, Port::Side::bottom, direction),
          edge.tail.cluster,
          edge.head.cluster,
          edge.tail.joint,
          edge.head.joint,
          lead_of(edge.tail),
          lead_of(edge.head),
          edge.label_side == LabelSide::center};
}

/// On a trunk, an edge's tail arrow, or its lack of a head, would seem to be that of all its edges.
void keep_odd_edges_apart(const Figure& figure, std::vector<EdgeStyle>& styles) {
  for (EdgeId id = 0; id < styles.size(); ++id) {
    const FigureEdge& edge = figure.edges[id];
    const bool is_odd = edge.tail.arrow > 0 ||
                        (edge.head.arrow > 0) != (figure.edges[0].head.arrow > 0) ||
                        edge.tail.label || edge.head.label;
    if (is_odd && !styles[id].source_joint) styles[id].source_joint = lone_joint(id);
  }
}

/// From a side on the page to that of the layout's frame.
Port::Side side_facing(std::optional<PageDirection> facing, PageDirection direction) {
  if (!facing) return Port::Side::any;
  return side_at(to_flow(to_page(Point{0, 1}, *facing), direction));
}

VertexStyle vertex_style(const FigureVertex& vertex, PageDirection direction) {
  VertexStyle style{std::nullopt, vertex.ordered_in, vertex.ordered_out, vertex.label_on_right};
  if (vertex.outside_label) style.outside_label = turned(*vertex.outside_label, direction);
  return style;
}

Cluster cluster_of(const FigureCluster& given, PageDirection direction) {
  Cluster cluster{.vertices = given.vertices, .parent = given.parent, .margin = given.margin};
  if (given.padding) {
    const Turn turn{to_flow(Point{1, 0}, direction), to_flow(Point{0, 1}, direction)};
    cluster.padding = turn(*given.padding);
  }
  cluster.direction = side_facing(given.direction, direction);
  // Siblings, and ports, come from left to right or from the top down.
  cluster.mirrored = direction == PageDirection::up || direction == PageDirection::left;
  for (const auto [vertex, side] : given.ports)
    cluster.ports.push_back({vertex, side_facing(side, direction)});
  if (cluster.mirrored) {
    std::ranges::reverse(std::ranges::stable_partition(
        cluster.ports, [](const ClusterPort& port) { return heading_of(port.side).x == 0; }));
  }
  cluster.ordered_ports = given.ordered_ports;
  if (!given.title) return cluster;
  const Size size = given.title->size;
  cluster.label =
      turned({size.width + 2 * label_padding, size.height + 2 * label_padding}, direction);
  const Spot heading{0, given.title->on_top ? 1.0 : -1.0};
  cluster.label_side = side_toward(to_flow(heading, direction), Port::Side::any);
  return cluster;
}

void set_gaps(const Figure& figure, LayoutStyle& layout) {
  layout.box_gap = figure.box_gap;
  layout.layer_gap = figure.layer_gap;
  // The labels at the ends of edges have no room of their own, so they need wider gaps.
  constexpr Coordinate beside_labels = 12;
  constexpr Size most_room{36, 180};
  for (const FigureEdge& edge : figure.edges) {
    if (!edge.tail.label && !edge.head.label) continue;
    const Size tail = turned(edge.tail.label.value_or(Size()), figure.direction);
    const Size head = turned(edge.head.label.value_or(Size()), figure.direction);
    const Coordinate arrows = std::llround(edge.tail.arrow + edge.head.arrow);
    layout.box_gap =
        std::max(layout.box_gap, std::min(most_room.width, std::max(tail.width, head.width)));
    layout.layer_gap =
        std::max(layout.layer_gap,
                 std::min(most_room.height, tail.height + head.height + arrows + beside_labels));
  }
}

}  // namespace

UntangleOptions layout_options(const Figure& figure) {
  UntangleOptions options;
  set_gaps(figure, options.style);
  options.style.box_sizes.reserve(figure.vertices.size());
  options.vertices.reserve(figure.vertices.size());
  for (const FigureVertex& vertex : figure.vertices) {
    options.style.box_sizes.push_back(turned(vertex.size, figure.direction));
    options.vertices.push_back(vertex_style(vertex, figure.direction));
  }
  options.edges.reserve(figure.edges.size());
  for (const FigureEdge& edge : figure.edges)
    options.edges.push_back(edge_style(edge, figure.direction));
  for (const FigureCluster& cluster : figure.clusters)
    options.clusters.push_back(cluster_of(cluster, figure.direction));
  options.ranks = figure.ranks;
  options.orthogonal = figure.edge_shape == EdgeShape::orthogonal;
  options.concentrate = figure.concentrate;
  if (figure.concentrate) keep_odd_edges_apart(figure, options.edges);
  if (figure.aspect)
    options.aspect = is_sideways(figure.direction) ? 1 / *figure.aspect : *figure.aspect;
  options.pack = figure.pack;
  if (figure.fit) {
    const auto whole = [](double length) { return std::llround(std::clamp(length, 1.0, 1e9)); };
    options.fit = turned({whole(figure.fit->x), whole(figure.fit->y)}, figure.direction);
  }
  options.edge_gap = figure.edge_gap;
  options.balanced = figure.balanced;
  return options;
}

}  // namespace upward::layered
