#include "picture/style/plain_look.hpp"

#include <array>

#include "io/readers/dot/label.hpp"
#include "io/text/ascii.hpp"
#include "picture/style/formatting.hpp"

namespace upward::render {
namespace {

void add_defaults(Attributes& attributes, const Attributes& defaults) {
  for (const Attribute& attribute : defaults) {
    if (io::find_attribute(attributes, attribute.name) == nullptr) attributes.push_back(attribute);
  }
}

void add_fill(Attributes& attributes) {
  const std::string style(attribute_value(attributes, "style"));
  if (io::contains(style, "filled")) return;
  set_attribute(attributes, "style", style.empty() ? "filled" : style + ",filled");
}

}  // namespace

PlainLabels plain_labels(const io::NamedGraph& graph, const Style& style) {
  PlainLabels labels;
  for (EdgeId edge = 0; edge < style.edges.size(); ++edge) {
    if (std::string text = io::edge_label(graph, edge); !text.empty())
      labels.of_edges.emplace_back(edge, std::move(text));
  }
  for (std::size_t index = 0; index < style.clusters.size(); ++index) {
    const ClusterStyle& cluster = style.clusters[index];
    if (!attribute_value(cluster.attributes, "label").empty())
      labels.of_clusters.emplace_back(index, io::plain_label(cluster.attributes, "", cluster.name));
  }
  return labels;
}

void add_plain_look(const io::NamedGraph& graph, Style& style) {
  const Attributes text{{"fontname", plain::font_family}, {"fontcolor", hex(plain::text_color)}};
  const Attributes box_defaults{{"shape", "box"},
                                {"style", "rounded"},
                                {"margin", decimal(plain::padding.width / points_per_inch) + ',' +
                                               decimal(plain::padding.height / points_per_inch)}};
  const Attributes vertex_defaults{{"color", hex(plain::line_color)},
                                   {"fillcolor", hex(plain::box_color)}};
  const Attributes edge_defaults{{"color", hex(plain::line_color)},
                                 {"arrowsize", decimal(plain::arrow_length / 10)},
                                 {"fontsize", decimal(plain::edge_text.font)}};
  const Attributes cluster_defaults{{"color", hex(plain::frame_color)},
                                    {"fillcolor", hex(plain::frame_fill_color)},
                                    {"style", "rounded,filled"}};

  if (!attribute_value(style.graph, "label").empty()) add_defaults(style.graph, text);
  style.vertices.resize(graph.digraph.vertex_count());
  for (VertexId id = 0; id < style.vertices.size(); ++id) {
    Attributes& vertex = style.vertices[id];
    if (attribute_value(vertex, "label") == "\\N") remove_attributes(vertex, " label ");
    add_defaults(vertex, {{"label", dot_label(graph.label(id))}});
    if (attribute_value(vertex, "shape").empty()) add_defaults(vertex, box_defaults);
    if (!io::is_one_of(attribute_value(vertex, "shape"), {"none", "plain", "plaintext", "point"})) {
      add_fill(vertex);
      add_defaults(vertex, vertex_defaults);
    }
    add_defaults(vertex, text);
  }
  style.edges.resize(graph.digraph.edge_count());
  for (Attributes& edge : style.edges) {
    add_defaults(edge, edge_defaults);
    add_defaults(edge, text);
  }
  for (ClusterStyle& cluster : style.clusters) {
    add_defaults(cluster.attributes, cluster_defaults);
    add_defaults(cluster.attributes, text);
  }
}

void complete_for_graphviz(const io::NamedGraph& graph, std::span<const EdgeId> marked,
                           Style& style) {
  // The fields of a record run across the flow.
  constexpr std::array rankdirs{"BT", "TB", "RL", "LR"};
  set_attribute(style.graph, "rankdir", rankdirs[static_cast<std::size_t>(style.direction)]);
  style.edges.resize(graph.digraph.edge_count());
  for (EdgeId edge = 0; edge < style.edges.size(); ++edge) {
    if (graph.is_undirected(edge)) add_defaults(style.edges[edge], {{"dir", "none"}});
  }
  for (const EdgeId id : marked) {
    Attributes& edge = style.edges[id];
    remove_attributes(edge, " fillcolor ");
    set_attribute(edge, "color", hex(mark_color));
    set_attribute(edge, "style", "dashed");
    set_attribute(edge, "penwidth", decimal(mark_width));
  }
}

}  // namespace upward::render
