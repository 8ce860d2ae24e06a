#include "planarity/fewest/neighborhood.hpp"

#include <algorithm>

#include "graph/groups.hpp"

namespace upward::fewest {

std::vector<VertexId> grow_neighborhood(const Kernel& kernel, std::span<const VertexId> seeds,
                                        std::size_t most_edges) {
  // What ties a vertex to one that is taken: an edge, or a path of two. Its degree settles a draw.
  constexpr std::size_t by_edge = 100;
  constexpr std::size_t by_path = 15;
  Groups<VertexId> neighbors;
  neighbors.assign(kernel.vertex_count, [&](const auto& put) {
    for (const auto [source, target] : kernel.edges) {
      put(source, target);
      put(target, source);
    }
  });
  std::vector<VertexId> taken;
  std::vector<VertexId> in_reach;
  std::vector<bool> is_taken(kernel.vertex_count);
  std::vector<std::size_t> ties(kernel.vertex_count);
  std::vector<std::size_t> edges_to_taken(kernel.vertex_count);
  std::size_t edge_count = 0;
  const auto take = [&](VertexId vertex) {
    if (is_taken[vertex]) return;
    is_taken[vertex] = true;
    taken.push_back(vertex);
    std::erase(in_reach, vertex);
    edge_count += edges_to_taken[vertex];
    for (const VertexId next : neighbors[vertex]) {
      if (edges_to_taken[next]++ == 0 && !is_taken[next]) in_reach.push_back(next);
      ties[next] += by_edge;
      for (const VertexId beyond : neighbors[next]) ties[beyond] += by_path;
    }
  };
  std::ranges::for_each(seeds, take);
  while (!in_reach.empty()) {
    const VertexId next = std::ranges::max(
        in_reach, {}, [&](VertexId vertex) { return ties[vertex] + neighbors[vertex].size(); });
    if (edge_count + edges_to_taken[next] > most_edges) break;
    take(next);
  }
  return taken;
}

}  // namespace upward::fewest
