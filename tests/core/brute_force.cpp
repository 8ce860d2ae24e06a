#include "core/brute_force.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "upward/verify.hpp"

namespace upward::testing {
namespace {

/// Incoming at vertex 0, outgoing at vertex 0, and so on.
std::vector<std::vector<EdgeId>> sorted_lists(const Digraph& graph) {
  std::vector<std::vector<EdgeId>> lists(2 * graph.vertex_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    lists[2 * graph.edges()[edge].target].push_back(edge);
    lists[2 * graph.edges()[edge].source + 1].push_back(edge);
  }
  return lists;
}

/// An angle of a face, and the edge by which the walk leaves it.
struct Step {
  VertexId vertex;
  int weight;
  EdgeId edge;
};

/// The walk that keeps a face on its left, from where it comes to `vertex` along `edge`.
std::vector<Step> face_walk(const Digraph& graph, const Embedding& embedding, EdgeId edge,
                            VertexId vertex) {
  std::vector<Step> walk;
  const auto first = std::pair(edge, vertex);
  do {
    const auto above = embedding.outgoing(vertex);
    const auto below = embedding.incoming(vertex);
    std::vector<EdgeId> ring(above.begin(), above.end());
    ring.insert(ring.end(), below.rbegin(), below.rend());
    const auto next = static_cast<std::size_t>(std::ranges::find(ring, edge) - ring.begin()) + 1;
    edge = ring[next % ring.size()];
    walk.push_back({vertex, (next == above.size()) + (next == ring.size()), edge});
    if (above.empty() && next == ring.size()) walk.back().weight = 2;
    vertex = graph.edges()[edge].source + graph.edges()[edge].target - vertex;
  } while (std::pair(edge, vertex) != first);
  return walk;
}

}  // namespace

double candidate_count(const Digraph& graph) {
  double count = 1;
  for (const auto& list : sorted_lists(graph)) {
    count *= std::tgamma(static_cast<double>(list.size()) + 1);
  }
  return count;
}

void for_each_upward_embedding(const Digraph& graph,
                               const std::function<void(const Embedding&)>& visit) {
  auto lists = sorted_lists(graph);
  const auto advance = [](auto& list) { return std::ranges::next_permutation(list).found; };
  do {
    std::vector<std::uint32_t> bounds{0};
    std::vector<EdgeId> edges;
    for (const auto& list : lists) {
      edges.insert(edges.end(), list.begin(), list.end());
      bounds.push_back(static_cast<std::uint32_t>(edges.size()));
    }
    const Embedding embedding(std::move(bounds), std::move(edges));
    if (verify(graph, embedding)) visit(embedding);
  } while (std::ranges::any_of(lists, advance));
}

Shape shape_at(const Digraph& block, const Embedding& embedding, EdgeId outer_edge) {
  const auto [u, v] = block.edges()[outer_edge];
  std::vector<Step> walk = face_walk(block, embedding, outer_edge, u);
  int sum = 0;
  for (const Step& step : walk) sum += step.weight - 1;
  if (sum != 2) walk = face_walk(block, embedding, outer_edge, v);

  // From u on, the walk follows the left path.
  std::ranges::rotate(walk, std::ranges::find(walk, u, &Step::vertex));
  const auto at_v = std::ranges::find(walk, v, &Step::vertex);
  Shape shape{
      0, full_weight - walk.front().weight, full_weight - at_v->weight,
      block.edges()[walk.front().edge].source == u ? EdgeDirection::out : EdgeDirection::in};
  std::for_each(walk.begin() + 1, at_v, [&](const Step& step) { shape.turn += step.weight - 1; });
  return shape;
}

}  // namespace upward::testing
