// Times the library's test.
#include "timer.hpp"
#include "upward/planarity.hpp"

int main(int count, char** arguments) {
  if (count != 2) {
    std::cerr << "usage: time_upward SECONDS < graphs\n";
    return 2;
  }
  bench::time_each_graph(arguments[1], [](std::size_t vertex_count, const bench::EdgeList& list) {
    std::vector<upward::Edge> edges;
    edges.reserve(list.size());
    for (const auto& [source, target] : list) edges.push_back({source, target});
    return [graph = upward::Digraph(vertex_count, std::move(edges))] {
      return bench::verdict(upward::is_upward_planar(graph));
    };
  });
}
