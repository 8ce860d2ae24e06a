// Times OGDF's SAT test, or its linear test for graphs with a single source.
#include <ogdf/basic/Graph.h>
#include <ogdf/upward/UpwardPlanarity.h>

#include <memory>
#include <string_view>

#include "timer.hpp"

int main(int count, char** arguments) {
  if (count != 3) {
    std::cerr << "usage: time_ogdf sat|single-source SECONDS < graphs\n";
    return 2;
  }
  const bool uses_sat = std::string_view(arguments[1]) == "sat";
  bench::time_each_graph(arguments[2], [&](std::size_t vertex_count, const bench::EdgeList& list) {
    auto graph = std::make_unique<ogdf::Graph>();
    std::vector<ogdf::node> nodes(vertex_count);
    for (ogdf::node& node : nodes) node = graph->newNode();
    for (const auto& [source, target] : list) graph->newEdge(nodes[source], nodes[target]);
    return [uses_sat, graph = std::move(graph)] {
      return uses_sat ? ogdf::UpwardPlanarity::isUpwardPlanar(*graph)
                      : ogdf::UpwardPlanarity::isUpwardPlanar_singleSource(*graph);
    };
  });
}
