#include "imported_graph.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "io/text/ascii.hpp"
#include "picture/style/limits.hpp"
#include "picture/style/links.hpp"

namespace upward::plugin {
namespace {

using render::Attributes;

/// Graphviz numbers each kind of object in the order of the file.
constexpr auto file_order = [](auto* object) -> std::size_t { return AGSEQ(object); };

/// Graphviz calls a graph without a name `%1`, `%3` and so on.
std::string name_of(graph_t* graph) {
  const std::string name = agnameof(graph);
  return name.starts_with('%') ? "" : name;
}

class Importer {
 public:
  explicit Importer(graph_t* root) : root_(root) {}

  ImportedGraph run() && {
    io::NamedGraph& graph = imported_.graph;
    graph.format = io::Format::dot;
    graph.title = name_of(root_);
    imported_.objects.root = root_;
    style_.graph = attributes_of(root_, AGRAPH, {graph.title});
    add_nodes();
    add_edges();
    add_subgraphs();
    graph.style = std::move(style_);
    return std::move(imported_);
  }

 private:
  Attributes attributes_of(void* object, int kind, const render::EscapeNames& names) {
    Attributes attributes;
    for (Agsym_t* symbol = nullptr; (symbol = agnxtattr(root_, kind, symbol)) != nullptr;) {
      char* const value = agxget(object, symbol);
      if (*value != 0) attributes.push_back({symbol->name, value, aghtmlstr(value) != 0});
    }
    const bool had_unsafe_link = render::remove_unsafe_links(attributes, names);
    imported_.had_unsafe_link |= had_unsafe_link;
    // Graphviz must size and paint by the bounded numbers. The style warns of the others.
    Attributes bounded = attributes;
    render::ChangedValues changed;
    render::bound_numbers(bounded, changed);
    if (!had_unsafe_link && changed.empty()) return attributes;
    for (auto& [name, value, is_html] : bounded) {
      agset(object, name.data(), is_html ? agstrdup_html(root_, value.data()) : value.data());
    }
    return attributes;
  }

  void add_nodes() {
    io::NamedGraph& graph = imported_.graph;
    std::vector<node_t*>& nodes = imported_.objects.nodes;
    for (node_t* node = agfstnode(root_); node != nullptr; node = agnxtnode(root_, node)) {
      const auto id = static_cast<VertexId>(nodes.size());
      ids_[node] = id;
      nodes.push_back(node);
      graph.names.push_back(agnameof(node));
      style_.vertices.push_back(attributes_of(node, AGNODE, {graph.title, graph.names[id]}));
    }
  }

  void add_edges() {
    io::NamedGraph& graph = imported_.graph;
    std::vector<edge_t*>& edges = imported_.objects.edges;
    for (node_t* const node : imported_.objects.nodes) {
      for (edge_t* edge = agfstout(root_, node); edge != nullptr; edge = agnxtout(root_, edge)) {
        edges.push_back(edge);
      }
    }
    std::ranges::sort(edges, {}, file_order);
    std::vector<Edge> ends;
    for (edge_t* const edge : edges) {
      const auto [source, target] = ends.emplace_back(Edge{ids_[agtail(edge)], ids_[aghead(edge)]});
      style_.edges.push_back(
          attributes_of(edge, AGEDGE, {graph.title, graph.names[source], graph.names[target]}));
    }
    graph.digraph = Digraph(ids_.size(), std::move(ends));
    if (agisdirected(root_) == 0) graph.undirected_edges.assign(edges.size(), true);
  }

  /// Depth first, so that a cluster comes before those inside it.
  void add_subgraphs() {
    std::vector<std::pair<graph_t*, std::optional<std::size_t>>> waiting{{root_, std::nullopt}};
    while (!waiting.empty()) {
      auto [graph, cluster] = waiting.back();
      waiting.pop_back();
      if (graph != root_ && add_subgraph(graph, cluster)) cluster = style_.subgraphs.size() - 1;
      std::vector<graph_t*> children;
      for (graph_t* child = agfstsubg(graph); child != nullptr; child = agnxtsubg(child)) {
        children.push_back(child);
      }
      std::ranges::sort(children, std::greater(), file_order);
      for (graph_t* const child : children) waiting.emplace_back(child, cluster);
    }
  }

  /// Returns whether it is a cluster.
  bool add_subgraph(graph_t* graph, std::optional<std::size_t> parent) {
    const std::string name = name_of(graph);
    io::DotSubgraph subgraph{name, attributes_of(graph, AGRAPH, {name}), {}, parent};
    const bool is_cluster = io::is_one_of(name.substr(0, 7), {"cluster"}) ||
                            render::flag_of(subgraph.attributes, "cluster", false);
    subgraph.is_cluster = is_cluster;
    const std::string ordering(io::attribute_value(subgraph.attributes, "ordering"));
    for (node_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
      subgraph.vertices.push_back(ids_[node]);
      if (!ordering.empty())
        render::set_attribute(style_.vertices[ids_[node]], "ordering", ordering);
    }
    if (is_cluster || !io::attribute_value(subgraph.attributes, "rank").empty()) {
      style_.subgraphs.push_back(std::move(subgraph));
      imported_.subgraphs.push_back(graph);
    }
    return is_cluster;
  }

  graph_t* root_;
  ImportedGraph imported_;
  io::DotStyle style_;
  std::unordered_map<node_t*, VertexId> ids_;
};

}  // namespace

ImportedGraph import_graph(graph_t* root) { return Importer(root).run(); }

}  // namespace upward::plugin
