// Times OGDF's SAT test, its linear test for graphs with a single source, or its upward
// planarization, whose answer is a number of crossings.
#include <ogdf/basic/Graph.h>
#include <ogdf/upward/SubgraphUpwardPlanarizer.h>
#include <ogdf/upward/UpwardPlanRep.h>
#include <ogdf/upward/UpwardPlanarity.h>

#include <memory>
#include <new>
#include <string>
#include <string_view>

#include "timer.hpp"

namespace {

constexpr int planarization_runs = 20;

std::string planarize(const ogdf::Graph& graph) {
  ogdf::setSeed(1);
  ogdf::UpwardPlanRep result;
  result.setOriginalGraph(graph);
  ogdf::SubgraphUpwardPlanarizer planarizer;
  planarizer.runs(planarization_runs);
  planarizer.call(result);
  return std::to_string(result.numberOfCrossings());
}

std::string answer(std::string_view method, ogdf::Graph& graph) {
  if (method == "planarize") return planarize(graph);
  return bench::verdict(method == "sat"
                            ? ogdf::UpwardPlanarity::isUpwardPlanar(graph)
                            : ogdf::UpwardPlanarity::isUpwardPlanar_singleSource(graph));
}

int out_of_memory() {
  std::cerr << "time_ogdf: out of memory\n";
  return 1;
}

}  // namespace

int main(int count, char** arguments) try {
  if (count != 3) {
    std::cerr << "usage: time_ogdf sat|single-source|planarize SECONDS < graphs\n";
    return 2;
  }
  const std::string_view method = arguments[1];
  bench::time_each_graph(arguments[2], [&](std::size_t vertex_count, const bench::EdgeList& list) {
    auto graph = std::make_unique<ogdf::Graph>();
    std::vector<ogdf::node> nodes(vertex_count);
    for (ogdf::node& node : nodes) node = graph->newNode();
    for (const auto& [source, target] : list) graph->newEdge(nodes[source], nodes[target]);
    return [method, graph = std::move(graph)] { return answer(method, *graph); };
  });
} catch (const ogdf::InsufficientMemoryException&) {
  return out_of_memory();
} catch (const std::bad_alloc&) {
  return out_of_memory();
} catch (...) {
  std::cerr << "time_ogdf: OGDF threw an exception\n";
  return 1;
}
