#include "cgraph_oracle.hpp"

#include <cgraph.h>

#include <algorithm>
#include <map>
#include <memory>
#include <stdexcept>
#include <vector>

#include "io/text/ascii.hpp"

namespace upward::testing {
namespace {

using VertexIds = std::map<Agnode_t*, VertexId>;

/// cgraph makes up a name that starts with `%` for a graph that has none.
std::string name_of_graph(Agraph_t* graph) {
  const std::string name = agnameof(graph);
  return name.starts_with('%') ? "" : name;
}

io::DotAttributes attributes_of(Agraph_t* root, int kind, void* object) {
  io::DotAttributes attributes;
  for (Agsym_t* key = nullptr; (key = agnxtattr(root, kind, key)) != nullptr;) {
    char* const value = agxget(object, key);
    io::put_attribute(attributes, {key->name, value, aghtmlstr(value) != 0});
  }
  return io::without_unset(attributes, kind == AGNODE ? "label" : "");
}

template <class Object>
void sort_by_age(std::vector<Object*>& objects) {
  std::ranges::sort(objects, {}, [](Object* object) -> std::size_t { return AGSEQ(object); });
}

void add_subgraphs(Agraph_t* graph, std::optional<std::size_t> cluster, const VertexIds& ids,
                   std::vector<io::DotSubgraph>& list) {
  std::vector<Agraph_t*> children;
  for (Agraph_t* child = agfstsubg(graph); child != nullptr; child = agnxtsubg(child))
    children.push_back(child);
  sort_by_age(children);
  for (Agraph_t* const child : children) {
    io::DotSubgraph subgraph{
        name_of_graph(child), attributes_of(agroot(graph), AGRAPH, child), {}, cluster};
    subgraph.is_cluster = io::lower_case(subgraph.name).starts_with("cluster");
    for (Agnode_t* node = agfstnode(child); node != nullptr; node = agnxtnode(child, node))
      subgraph.vertices.push_back(ids.at(node));
    const std::size_t index = list.size();
    if (subgraph.is_cluster || io::find_attribute(subgraph.attributes, "rank") != nullptr)
      list.push_back(subgraph);
    add_subgraphs(child, subgraph.is_cluster ? index : cluster, ids, list);
  }
}

}  // namespace

io::NamedGraph read_with_cgraph(const std::string& text) {
  // Graphviz's programs declare this default before they read a file.
  std::string label = "label";
  std::string own_name = "\\N";
  agattr(nullptr, AGNODE, label.data(), own_name.data());
  const std::unique_ptr<Agraph_t, decltype(&agclose)> owner(agmemread(text.c_str()), agclose);
  Agraph_t* const root = owner.get();
  if (root == nullptr) throw std::runtime_error("cgraph refuses this text");

  io::NamedGraph graph;
  io::DotStyle& style = graph.style.emplace();
  graph.title = name_of_graph(root);
  style.graph = attributes_of(root, AGRAPH, root);
  VertexIds ids;
  std::vector<Agedge_t*> edges;
  for (Agnode_t* node = agfstnode(root); node != nullptr; node = agnxtnode(root, node)) {
    ids.emplace(node, static_cast<VertexId>(ids.size()));
    graph.names.push_back(agnameof(node));
    style.vertices.push_back(attributes_of(root, AGNODE, node));
    for (Agedge_t* edge = agfstout(root, node); edge != nullptr; edge = agnxtout(root, edge))
      edges.push_back(edge);
  }
  sort_by_age(edges);
  std::vector<Edge> ends;
  for (Agedge_t* const edge : edges) {
    ends.push_back({ids.at(agtail(edge)), ids.at(aghead(edge))});
    style.edges.push_back(attributes_of(root, AGEDGE, edge));
  }
  graph.digraph = Digraph(ids.size(), ends);
  add_subgraphs(root, std::nullopt, ids, style.subgraphs);
  return graph;
}

}  // namespace upward::testing
