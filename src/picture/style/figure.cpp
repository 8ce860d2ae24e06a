#include "picture/style/figure.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "io/text/ascii.hpp"
#include "layout/page/geometry.hpp"
#include "picture/style/limits.hpp"
#include "picture/style/structure.hpp"

namespace upward::render {
namespace {

/// An edge within a `group` is this many times as heavy, which keeps it straight.
constexpr double group_factor = 10;

void place_title(const Attributes& attributes, bool on_top, std::optional<Title>& title) {
  if (!title) return;
  const std::string_view place = attribute_value(attributes, "labelloc");
  title->on_top = on_top ? !place.starts_with('b') : place.starts_with('t');
  const std::string_view side = attribute_value(attributes, "labeljust");
  title->alignment = side.empty()            ? Title::Alignment::free
                     : side.starts_with('l') ? Title::Alignment::left
                     : side.starts_with('r') ? Title::Alignment::right
                                             : Title::Alignment::center;
}

/// From `size="width,height"` in inches. A picture grows to that size only if it ends in `!`.
void read_fit(std::string_view size, Figure& figure) {
  figure.may_grow = size.ends_with('!');
  const double width = leading_number(io::take_until(size, ',')).value_or(0);
  const double height = leading_number(size).value_or(width);
  if (width > 0 && height > 0) figure.fit = Spot{width, height} * points_per_inch;
}

void read_gap(const Attributes& graph, std::string_view name, Coordinate& gap) {
  constexpr double least_inches = 0.02;  // as in Graphviz
  const double inches = number_of(graph, name, -1);
  if (inches >= 0) gap = std::llround(std::max(least_inches, inches) * points_per_inch);
}

void add_graph_wishes(const Attributes& graph, Figure& figure) {
  read_gap(graph, "nodesep", figure.box_gap);
  read_gap(graph, "ranksep", figure.layer_gap);
  read_fit(attribute_value(graph, "size"), figure);
  place_title(graph, false, figure.title);
}

/// Where Graphviz puts the end labels of an edge that has a `labelangle` or a `labeldistance`.
std::optional<Spot> end_label_offset(const Attributes& edge) {
  const std::string_view degrees = attribute_value(edge, "labelangle");
  if (degrees.empty() && attribute_value(edge, "labeldistance").empty()) return std::nullopt;
  const double angle =
      std::fmod(leading_number(degrees).value_or(-25), 360) * std::numbers::pi / 180;
  return Spot{std::cos(angle), std::sin(angle)} * (10 * number_of(edge, "labeldistance", 1));
}

void add_edge_wishes(const Attributes& attributes, bool is_in_group, FigureEdge& edge) {
  const double weight = number_of(attributes, "weight", 1) * (is_in_group ? group_factor : 1);
  edge.weight = static_cast<std::uint32_t>(std::ceil(std::min(weight, heaviest_weight)));
  edge.min_length = static_cast<std::uint32_t>(number_of(attributes, "minlen", 1));
  edge.constraint = flag_of(attributes, "constraint", true);
  edge.tail.clip = flag_of(attributes, "tailclip", true);
  edge.head.clip = flag_of(attributes, "headclip", true);
  edge.tail.label_offset = edge.head.label_offset = end_label_offset(attributes);
}

void add_cluster_wishes(const ClusterStyle& style, FigureCluster& cluster) {
  cluster.vertices = style.vertices;
  cluster.parent = style.parent;
  cluster.margin =
      std::llround(number_of(style.attributes, "margin", static_cast<double>(cluster.margin)));
  place_title(style.attributes, true, cluster.title);
}

}  // namespace

void add_wishes(const Digraph& graph, const Style& style, Figure& figure) {
  figure.direction = style.direction;
  figure.ranks = style.ranks;
  add_graph_wishes(style.graph, figure);
  const std::string_view ordering_of_all = attribute_value(style.graph, "ordering");
  for (VertexId id = 0; id < figure.vertices.size(); ++id) {
    const std::string_view ordering =
        ordering_of_all.empty() ? attribute_value(style.vertex(id), "ordering") : ordering_of_all;
    figure.vertices[id].ordered_in = ordering == "in";
    figure.vertices[id].ordered_out = ordering == "out";
    figure.vertices[id].label_on_right = attribute_value(style.vertex(id), "xlabelside") == "right";
  }
  for (EdgeId id = 0; id < style.edges.size(); ++id) {
    const auto [source, target] = graph.edges()[id];
    const std::string_view group = attribute_value(style.vertex(source), "group");
    add_edge_wishes(style.edges[id],
                    !group.empty() && group == attribute_value(style.vertex(target), "group"),
                    figure.edges[id]);
  }
  for (const auto& [end, cluster] : style.frame_ends) {
    FigureEdge& edge = figure.edges[end.first];
    (end.second == End::head ? edge.head : edge.tail).cluster = cluster;
  }
  figure.clusters.resize(style.clusters.size());
  for (std::size_t index = 0; index < style.clusters.size(); ++index)
    add_cluster_wishes(style.clusters[index], figure.clusters[index]);
  add_structure(graph, style, figure);
}

void turn_to_page(std::vector<std::optional<Point>>& like, PageDirection direction,
                  std::vector<std::string>& warnings) {
  if (!like.empty() &&
      std::ranges::none_of(like, [](const auto& place) { return place.has_value(); }))
    warnings.emplace_back("no vertex has the name of one in the earlier picture");
  for (std::optional<Point>& place : like) {
    if (place) place = layered::to_page(*place, direction);
  }
}

Size size_around(Spot extent) {
  const auto whole = [](double length) {
    if (!(length <= LayoutStyle::max_length)) throw std::runtime_error("a label is too large");
    return static_cast<Coordinate>(std::ceil(std::max(0.0, length - 0.05)));
  };
  return {whole(extent.x), whole(extent.y)};
}

}  // namespace upward::render
