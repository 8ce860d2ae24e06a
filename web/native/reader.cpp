// From the text of a graph file to JSON, in the form of `Reading` in src/worker/reading.ts.
#include <nlohmann/json.hpp>
#include <string>
#include <variant>

#include "answer.hpp"
#include "io/readers/dot/label.hpp"
#include "io/readers/graph_input.hpp"
#include "picture/style/figure.hpp"
#include "picture/style/formatting.hpp"
#include "picture/style/style.hpp"

namespace upward::js {
namespace {

using Json = nlohmann::json;

Json to_object(const render::Attributes& attributes) {
  Json object = Json::object();
  for (const render::Attribute& attribute : attributes) object[attribute.name] = attribute.value;
  return object;
}

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Json lines_json(const std::string& label) {
  return label.empty() ? Json::array() : Json(render::lines_of(label));
}

Json vertices_json(const io::NamedGraph& graph, const render::Style& style, const Figure& figure) {
  Json vertices = Json::array();
  for (VertexId id = 0; id < graph.digraph.vertex_count(); ++id) {
    vertices.push_back({{"name", graph.names[id]},
                        {"lines", lines_json(std::string(graph.label(id)))},
                        {"attributes", to_object(style.vertex(id))},
                        {"orderedIn", figure.vertices[id].ordered_in},
                        {"orderedOut", figure.vertices[id].ordered_out}});
  }
  return vertices;
}

Json edges_json(const io::NamedGraph& graph, const render::Style& style, const Figure& figure) {
  Json edges = Json::array();
  for (EdgeId id = 0; id < graph.digraph.edge_count(); ++id) {
    const FigureEdge& edge = figure.edges[id];
    edges.push_back({{"source", graph.digraph.edges()[id].source},
                     {"target", graph.digraph.edges()[id].target},
                     {"sourceCluster", or_null(edge.tail.cluster)},
                     {"targetCluster", or_null(edge.head.cluster)},
                     {"lines", lines_json(io::edge_label(graph, id))},
                     {"attributes", to_object(style.edge(id))},
                     {"isUndirected", graph.is_undirected(id)},
                     {"weight", edge.weight},
                     {"minLength", edge.min_length},
                     {"constraint", edge.constraint}});
  }
  return edges;
}

Json clusters_json(const io::NamedGraph& graph, const render::Style& style, const Figure& figure) {
  Json clusters = Json::array();
  for (std::size_t index = 0; index < style.clusters.size(); ++index) {
    const render::ClusterStyle& cluster = style.clusters[index];
    const bool has_label = io::find_attribute(cluster.attributes, "label") != nullptr;
    const std::string label =
        has_label ? io::plain_label(cluster.attributes, cluster.name, graph.title) : "";
    clusters.push_back({{"lines", lines_json(label)},
                        {"attributes", to_object(cluster.attributes)},
                        {"vertices", cluster.vertices},
                        {"parent", or_null(cluster.parent)},
                        {"direction", or_null(figure.clusters[index].direction)}});
  }
  return clusters;
}

Json graph_json(const io::NamedGraph& graph, Json warnings) {
  render::StyleLosses losses;
  const render::Style style = render::read_style(graph, render::Method::untangle, {}, losses);
  for (const std::string& text : losses.warnings) warnings.push_back({{"text", text}, {"line", 0}});
  Figure figure;
  figure.vertices.resize(graph.digraph.vertex_count());
  figure.edges.resize(graph.digraph.edge_count());
  render::add_wishes(graph.digraph, style, figure);

  Json ranks = Json::array();
  for (const RankGroup& rank : figure.ranks)
    ranks.push_back({{"vertices", rank.vertices}, {"kind", rank.kind}});
  return {{"vertices", vertices_json(graph, style, figure)},
          {"edges", edges_json(graph, style, figure)},
          {"clusters", clusters_json(graph, style, figure)},
          {"ranks", ranks},
          {"direction", figure.direction},
          {"edgeShape", figure.edge_shape},
          {"isDot", graph.format == io::Format::dot},
          {"warnings", warnings}};
}

Json error_json(const std::string& text, std::size_t line) {
  return {{"error", {{"text", text}, {"line", line}}}};
}

Json reading_of(std::string_view text) {
  io::ReadOptions options;
  options.keep_undirected = options.keep_style = options.groups_as_clusters = true;
  const io::Contents contents = io::read_graphs(io::open_memory(std::string(text)), "", options);
  for (const io::Entry& entry : contents.entries) {
    if (const auto* error = std::get_if<io::InputError>(&entry.content))
      return error_json(error->what(), error->line());
  }
  if (contents.entries.empty()) return error_json("this text holds no graph", 0);

  Json warnings = Json::array();
  for (const io::Warning& warning : contents.warnings)
    warnings.push_back({{"text", warning.text}, {"line", warning.line}});
  if (contents.entries.size() > 1) {
    warnings.push_back({{"text", "another graph starts here, and only the first is shown"},
                        {"line", contents.entries[1].line}});
  }
  return graph_json(std::get<io::NamedGraph>(contents.entries[0].content), std::move(warnings));
}

}  // namespace

std::string answer(std::string_view request) {
  return reading_of(request).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace upward::js
