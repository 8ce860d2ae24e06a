// GraphML with the positions as data, under the names that Gephi and NetworkX use.

#include <algorithm>
#include <utility>

#include "io/readers/dot/label.hpp"
#include "picture/style/formatting.hpp"
#include "picture/writers/writers.hpp"

namespace upward::render {
namespace {

constexpr std::string_view head = R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="label" for="node" attr.name="label" attr.type="string"/>
<key id="x" for="node" attr.name="x" attr.type="double"/>
<key id="y" for="node" attr.name="y" attr.type="double"/>
<key id="width" for="node" attr.name="width" attr.type="double"/>
<key id="height" for="node" attr.name="height" attr.type="double"/>
<key id="points" for="edge" attr.name="points" attr.type="string"/>
<key id="edge_label" for="edge" attr.name="label" attr.type="string"/>
)";

/// NetworkX refuses GraphML's own way to mix directed and undirected edges.
constexpr std::string_view mixed_key =
    R"(<key id="undirected" for="edge" attr.name="undirected" attr.type="boolean"/>
)";

void append_data(std::string& out, std::string_view key, std::string_view value) {
  append_xml(out.append("<data key=\"").append(key) += "\">", value);
  out += "</data>";
}

}  // namespace

std::string write_graphml(const io::NamedGraph& graph, const Page& page) {
  const std::vector<std::string> ids = distinct_names(graph.names, visible);
  const auto undirected = std::ranges::count(graph.undirected_edges, true);
  const bool is_undirected = undirected > 0 && std::cmp_equal(undirected, page.edges.size());
  std::string out(head);
  if (undirected > 0 && !is_undirected) out += mixed_key;
  out.append("<graph edgedefault=\"").append(is_undirected ? "undirected" : "directed") += "\">\n";
  for (VertexId vertex = 0; vertex < ids.size(); ++vertex) {
    const auto [center, size] = page.vertices[vertex].box;
    append_xml(out += "<node id=\"", ids[vertex]);
    append_data(out += "\">", "label", graph.label(vertex));
    append_data(out, "x", std::to_string(center.x));
    append_data(out, "y", std::to_string(center.y));
    append_data(out, "width", std::to_string(size.width));
    append_data(out, "height", std::to_string(size.height));
    out += "</node>\n";
  }
  for (EdgeId edge = 0; edge < page.edges.size(); ++edge) {
    append_xml(out += "<edge source=\"", ids[graph.digraph.edges()[edge].source]);
    append_xml(out += "\" target=\"", ids[graph.digraph.edges()[edge].target]);
    std::string points;
    for (const Point point : page.edges[edge].route) {
      append_spot(points += points.empty() ? "" : " ", layered::spot_at(point));
    }
    append_data(out += "\">", "points", points);
    if (const std::string label = io::edge_label(graph, edge); !label.empty())
      append_data(out, "edge_label", label);
    if (graph.is_undirected(edge) && !is_undirected) append_data(out, "undirected", "true");
    out += "</edge>\n";
  }
  return out + "</graph>\n</graphml>\n";
}

}  // namespace upward::render
