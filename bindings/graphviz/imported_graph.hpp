// Graphviz's graph as our DOT reader would have read it.
#pragma once

#include <vector>

#include "io/named/named_graph.hpp"
#include "picture/graphviz/objects.hpp"

namespace upward::plugin {

struct ImportedGraph {
  io::NamedGraph graph;
  /// All but the clusters, which the style chooses from `subgraphs`.
  render::GraphvizObjects objects;
  /// One for each of `io::DotStyle::subgraphs`.
  std::vector<graph_t*> subgraphs;
  bool had_unsafe_link = false;
};

/// Also removes from `root` the links that could run a script.
[[nodiscard]] ImportedGraph import_graph(graph_t* root);

}  // namespace upward::plugin
