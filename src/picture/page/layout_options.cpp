#include "picture/page/layout_options.hpp"

#include <algorithm>
#include <cmath>

#include "io/text/escape.hpp"

namespace upward::render {
namespace {

/// Keeps a label off the line or the box beside it.
constexpr Coordinate label_padding = 3;
/// An edge within a `group` is this many times as heavy, which keeps it straight.
constexpr double group_factor = 10;

/// The side that a heading in the layout's frame points to. A diagonal one points to two, of which
/// `natural` is taken if it is among them.
Port::Side side_toward(Spot heading, Port::Side natural) {
  const Port::Side along = heading.y > 0 ? Port::Side::top : Port::Side::bottom;
  const bool is_along =
      std::abs(heading.x) < 0.1 || (std::abs(heading.y) > 0.1 && along == natural);
  return is_along ? along : heading.x < 0 ? Port::Side::left : Port::Side::right;
}

std::optional<Port> port_of(const EndMeasurements& end, Port::Side natural,
                            PageDirection direction) {
  if (!end.port) return std::nullopt;
  const auto& [area, heading] = *end.port;
  return Port{{to_flow(area.center, direction), turned(area.size, direction)},
              heading ? side_toward(to_flow(*heading, direction), natural) : Port::Side::any};
}

/// An edge's `xlabel` stands below its `label`, in the same room.
std::optional<Size> label_room(const EdgeMeasurements& edge, PageDirection direction) {
  if (!edge.label && !edge.xlabel) return std::nullopt;
  const Size label = edge.label.value_or(Size());
  const Size xlabel = edge.xlabel.value_or(Size());
  const Size room =
      turned({std::max(label.width, xlabel.width), label.height + xlabel.height}, direction);
  return Size{room.width + 2 * label_padding, room.height};
}

EdgeStyle edge_style(Edge ends, const Attributes& attributes, const EdgeMeasurements& edge,
                     const Style& style) {
  const std::string_view group = attribute_value(style.vertex(ends.source), "group");
  const bool is_in_group =
      !group.empty() && group == attribute_value(style.vertex(ends.target), "group");
  const double weight = number_of(attributes, "weight", 1) * (is_in_group ? group_factor : 1);
  return {static_cast<std::uint32_t>(std::ceil(weight)),
          static_cast<std::uint32_t>(number_of(attributes, "minlen", 1)),
          flag_of(attributes, "constraint", true),
          label_room(edge, style.direction),
          port_of(edge.tail, Port::Side::top, style.direction),
          port_of(edge.head, Port::Side::bottom, style.direction)};
}

VertexStyle vertex_style(const Attributes& attributes, const VertexMeasurements& vertex,
                         const Style& style) {
  std::string_view ordering = attribute_value(style.graph, "ordering");
  if (ordering.empty()) ordering = attribute_value(attributes, "ordering");
  VertexStyle result{std::nullopt, ordering == "in", ordering == "out"};
  if (vertex.xlabel) result.outside_label = turned(*vertex.xlabel, style.direction);
  return result;
}

Cluster cluster_of(const ClusterStyle& style, std::optional<Size> label, PageDirection direction) {
  Cluster cluster{style.vertices, style.parent};
  cluster.margin = std::llround(
      std::max(2.0, number_of(style.attributes, "margin", static_cast<double>(cluster.margin))));
  if (!label) return cluster;
  cluster.label =
      turned({label->width + 2 * label_padding, label->height + 2 * label_padding}, direction);
  const Spot heading{0, label_is_on_top(style.attributes, true) ? 1.0 : -1.0};
  cluster.label_side = side_toward(to_flow(heading, direction), Port::Side::any);
  return cluster;
}

void set_gaps(const Style& style, const Measurements& measurements, LayoutStyle& layout) {
  const auto read = [&](std::string_view name, Coordinate& gap, Coordinate least) {
    const double inches = number_of(style.graph, name, -1);
    if (inches >= 0) gap = std::max<Coordinate>(least, std::llround(inches * points_per_inch));
  };
  // Edges need some room, even where the file leaves none.
  read("nodesep", layout.box_gap, 8);
  read("ranksep", layout.layer_gap, 24);

  // The labels at the ends of edges have no room of their own, so they need wider gaps.
  constexpr Coordinate beside_labels = 12;
  constexpr Size most_room{36, 180};
  for (const EdgeMeasurements& edge : measurements.edges) {
    if (!edge.tail.label && !edge.head.label) continue;
    const Size tail = turned(edge.tail.label.value_or(Size()), style.direction);
    const Size head = turned(edge.head.label.value_or(Size()), style.direction);
    const Coordinate arrows = std::llround(edge.tail.arrow + edge.head.arrow);
    layout.box_gap =
        std::max(layout.box_gap, std::min(most_room.width, std::max(tail.width, head.width)));
    layout.layer_gap =
        std::max(layout.layer_gap,
                 std::min(most_room.height, tail.height + head.height + arrows + beside_labels));
  }
}

}  // namespace

bool label_is_on_top(const Attributes& attributes, bool by_default) {
  const std::string_view place = attribute_value(attributes, "labelloc");
  return by_default ? !place.starts_with('b') : place.starts_with('t');
}

UntangleOptions layout_options(const io::NamedGraph& graph, const Style& style,
                               const Measurements& measurements) {
  UntangleOptions options;
  options.name = [&graph](VertexId vertex) { return io::quote(graph.names[vertex]); };
  set_gaps(style, measurements, options.style);
  options.style.box_sizes.reserve(measurements.vertices.size());
  for (const VertexMeasurements& vertex : measurements.vertices) {
    options.style.box_sizes.push_back(turned(vertex.size, style.direction));
  }
  for (VertexId vertex = 0; vertex < style.vertices.size(); ++vertex) {
    options.vertices.push_back(
        vertex_style(style.vertices[vertex], measurements.vertices[vertex], style));
  }
  for (EdgeId edge = 0; edge < style.edges.size(); ++edge) {
    options.edges.push_back(edge_style(graph.digraph.edges()[edge], style.edges[edge],
                                       measurements.edges[edge], style));
  }
  for (std::size_t index = 0; index < style.clusters.size(); ++index) {
    options.clusters.push_back(
        cluster_of(style.clusters[index], measurements.cluster_labels[index], style.direction));
  }
  options.ranks = style.ranks;
  return options;
}

}  // namespace upward::render
