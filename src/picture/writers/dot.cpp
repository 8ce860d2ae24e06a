// DOT that `neato -n2` renders as it is.

#include <algorithm>
#include <map>
#include <utility>

#include "io/readers/dot/label.hpp"
#include "io/text/entities.hpp"
#include "picture/style/formatting.hpp"
#include "picture/style/links.hpp"
#include "picture/writers/writers.hpp"

namespace upward::render {
namespace {

/// Graphviz's scanner takes no longer string in one piece.
constexpr std::size_t longest_piece = 8000;

/// `text` must be as `dot_name` returns it.
void append_quoted(std::string& out, std::string_view text) {
  out += '"';
  std::size_t piece = 0;
  char previous = 0;
  for (const char byte : text) {
    const bool starts_character = (byte & 0xC0) != 0x80;
    if (++piece > longest_piece && starts_character && previous != '\\') {
      out += "\" + \"";
      piece = 0;
    }
    if (byte == '"') out += '\\';
    out += byte;
    previous = previous == '\\' ? '\0' : byte;
  }
  out += '"';
}

/// Those that are not `shared`, and a line end.
void append_attributes(std::string& out, const Attributes& attributes,
                       const Attributes& shared = {}) {
  const char* separator = " [";
  for (const Attribute& attribute : attributes) {
    if (std::ranges::count(shared, attribute) != 0) continue;
    out.append(std::exchange(separator, ", ")).append(attribute.name) += '=';
    if (attribute.is_html) {
      out.append("<").append(attribute.value) += '>';
    } else if (is_link_attribute(attribute.name)) {
      // Some versions of Graphviz copy a link into their SVG as it is.
      append_quoted(out, dot_name(io::escaped_markup(io::decode_entities(attribute.value))));
    } else {
      append_quoted(out, dot_name(attribute.value));
    }
  }
  out += *separator == ',' ? "];\n" : ";\n";
}

/// Appends as defaults, and returns, the attributes that all of several objects have.
Attributes append_defaults(std::string& out, std::string_view kind,
                           const std::vector<Attributes>& objects) {
  if (objects.size() < 2) return {};
  Attributes shared = objects[0];
  for (const Attributes& object : objects) {
    std::erase_if(shared,
                  [&](const auto& wanted) { return std::ranges::count(object, wanted) == 0; });
  }
  if (!shared.empty()) append_attributes(out.append("  ").append(kind), shared);
  return shared;
}

std::string spelled(Spot spot) {
  std::string text;
  append_spot(text, spot);
  return text;
}

void set_place(Attributes& attributes, std::string_view name, std::optional<Spot> place) {
  if (place) set_attribute(attributes, name, spelled(*place));
}

std::string position_of(const EdgeOnPage& edge) {
  std::string text;
  if (edge.tail.tip) text += "s," + spelled(*edge.tail.tip) + ' ';
  if (edge.head.tip) text += "e," + spelled(*edge.head.tip) + ' ';
  for (const Spot spot : edge.curve) text += spelled(spot) + ' ';
  text.pop_back();
  return text;
}

void add_places(const Page& page, Style& style) {
  set_attribute(style.graph, "bb", "0,0," + spelled(layered::extent_of(page.size)));
  set_place(style.graph, "lp", page.title);
  for (VertexId id = 0; id < page.vertices.size(); ++id) {
    set_place(style.vertices[id], "pos", layered::spot_at(page.vertices[id].box.center));
    set_place(style.vertices[id], "xlp", page.vertices[id].outside_label);
  }
  for (EdgeId id = 0; id < page.edges.size(); ++id) {
    const EdgeOnPage& edge = page.edges[id];
    set_attribute(style.edges[id], "pos", position_of(edge));
    set_place(style.edges[id], "lp", edge.label);
    set_place(style.edges[id], "xlp", edge.second_label);
    set_place(style.edges[id], "tail_lp", edge.tail.label);
    set_place(style.edges[id], "head_lp", edge.head.label);
  }
  for (std::size_t index = 0; index < page.clusters.size(); ++index) {
    const Bounds frame = Bounds::of(page.clusters[index].frame);
    Attributes& attributes = style.clusters[index].attributes;
    set_attribute(attributes, "bb", spelled(frame.low) + ',' + spelled(frame.high));
    set_place(attributes, "lp", page.clusters[index].title);
  }
}

/// `neato` frames a subgraph only if its name starts with "cluster", and joins those of one name.
std::vector<std::string> cluster_names(const std::vector<ClusterStyle>& clusters) {
  std::vector<std::string> names;
  std::map<std::string, std::size_t> uses;
  for (const ClusterStyle& cluster : clusters) {
    std::string name =
        (cluster.name.starts_with("cluster") ? "" : "cluster_") + dot_name(cluster.name);
    while (const std::size_t earlier = uses[name]++) name += '~' + std::to_string(earlier + 1);
    names.push_back(std::move(name));
  }
  return names;
}

/// A subgraph inherits what is set before it, so each one's attributes come after its children.
void append_clusters(std::string& out, const std::vector<ClusterStyle>& clusters,
                     const std::vector<std::string>& vertex_names) {
  const std::vector<std::string> names = cluster_names(clusters);
  std::vector<std::vector<std::size_t>> children(clusters.size() + 1);
  for (std::size_t index = clusters.size(); index-- > 0;) {
    children[clusters[index].parent.value_or(clusters.size())].push_back(index);
  }
  for (std::vector open{clusters.size()}; open.size() > 1 || !children.back().empty();) {
    std::vector<std::size_t>& waiting = children[open.back()];
    if (!waiting.empty()) {
      open.push_back(waiting.back());
      waiting.pop_back();
      append_quoted(out += "  subgraph ", names[open.back()]);
      out += " {\n";
      continue;
    }
    out += "   ";
    for (const VertexId vertex : clusters[open.back()].vertices) {
      append_quoted(out += ' ', vertex_names[vertex]);
    }
    append_attributes(out += ";\n    graph", clusters[open.back()].attributes);
    out += "  }\n";
    open.pop_back();
  }
}

}  // namespace

std::string write_dot(const io::NamedGraph& graph, Style style, const Page& page) {
  style.vertices.resize(page.vertices.size());
  style.edges.resize(page.edges.size());
  add_places(page, style);
  const std::vector<std::string> names = distinct_names(graph.names, dot_name);

  std::string out = "digraph ";
  append_quoted(out, dot_name(graph.title));
  out += " {\n";
  const Attributes vertex_defaults = append_defaults(out, "node", style.vertices);
  const Attributes edge_defaults = append_defaults(out, "edge", style.edges);
  for (VertexId vertex = 0; vertex < names.size(); ++vertex) {
    append_quoted(out += "  ", names[vertex]);
    append_attributes(out, style.vertices[vertex], vertex_defaults);
  }
  for (EdgeId edge = 0; edge < style.edges.size(); ++edge) {
    append_quoted(out += "  ", names[graph.digraph.edges()[edge].source]);
    append_quoted(out += " -> ", names[graph.digraph.edges()[edge].target]);
    append_attributes(out, style.edges[edge], edge_defaults);
  }
  append_clusters(out, style.clusters, names);
  append_attributes(out += "  graph", style.graph);
  return out + "}\n";
}

}  // namespace upward::render
