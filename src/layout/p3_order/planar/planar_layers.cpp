// Crossings take no height and cost nothing. They only pass on which vertex must lie above which.
// So where they are many, the linear program gets just the vertices, and the crossings follow.

#include "layout/p3_order/planar/planar_layers.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "graph/groups.hpp"
#include "layout/layer_program.hpp"
#include "layout/longest_paths.hpp"

namespace upward::layered {
namespace {

/// One more layer costs as much as this many layers of arc length.
constexpr Work layer_cost = 4;
constexpr Index word_bits = 64;
/// For the sets of vertices below each node.
constexpr Work most_set_words = 2'000'000;

/// The pairs of vertices that a path joins, but no path through a third vertex. The nodes from
/// `vertex_count` on are crossings.
std::vector<Edge> find_covering_pairs(Index vertex_count, Index node_count,
                                      std::span<const Edge> edges) {
  Groups<Index> sources;
  sources.assign(node_count, [&](const auto& put) {
    for (const auto [lower, upper] : edges) put(upper, lower);
  });
  /// Of 64 vertices: those at or below a node, and those of them that lie below another.
  struct Below {
    std::uint64_t all = 0;
    std::uint64_t covered = 0;
  };
  const std::size_t words = (vertex_count + word_bits - 1) / word_bits;
  std::vector<Below> sets(node_count * words);
  std::vector<Edge> pairs;
  Layers depths(node_count);
  for (const Index node : push_apart(depths, edges, [](std::size_t) { return 0; })) {
    Below* const own = &sets[node * words];
    for (const Index source : sources[node]) {
      for (std::size_t word = 0; word < words; ++word) {
        own[word].all |= sets[source * words + word].all;
        own[word].covered |= sets[source * words + word].covered;
      }
    }
    if (node >= vertex_count) continue;
    for (Index word = 0; word < words; ++word) {
      for (std::uint64_t rest = own[word].all & ~own[word].covered; rest != 0; rest &= rest - 1)
        pairs.push_back({word * word_bits + std::countr_zero(rest), node});
      own[word].covered = own[word].all;
    }
    own[node / word_bits].all |= std::uint64_t{1} << node % word_bits;
  }
  return pairs;
}

LayerProgram program_of(const LevelGraph& graph, Index node_count, std::span<const Edge> edges) {
  LayerProgram program(node_count);
  graph.add_arcs_and_rows(program);
  for (const auto [lower, upper] : edges) program.require(lower, upper, graph.is_vertex(upper), 0);
  program.charge_for_height(layer_cost);
  return program;
}

}  // namespace

Layers solve_layers(const LevelGraph& graph, const Planarization& planarization,
                    std::span<const Edge> augmenting_edges, Work& budget) {
  const Index node_count = count_of(planarization.guide);
  const Index crossings = node_count - graph.vertex_count;
  const bool drops_crossings = 2 * crossings > graph.vertex_count &&
                               Work{node_count} * graph.vertex_count <= most_set_words * word_bits;
  std::vector<Edge> edges;
  edges.reserve(planarization.graph.edge_count() + augmenting_edges.size());
  for (const Edge piece : planarization.graph.edges()) {
    if (drops_crossings || !graph.is_vertex(piece.source) || !graph.is_vertex(piece.target))
      edges.push_back(piece);
  }
  edges.insert(edges.end(), augmenting_edges.begin(), augmenting_edges.end());

  if (crossings == 0) {
    Layers guide = planarization.guide;
    for (Layer& layer : guide) layer >>= 1;
    return from_zero(program_of(graph, node_count, edges).solve(std::move(guide), budget));
  }
  // With crossings the guide is a stretched drawing, and longest paths are nearer to the result.
  const LayerProgram program =
      drops_crossings ? program_of(graph, graph.vertex_count,
                                   find_covering_pairs(graph.vertex_count, node_count, edges))
                      : program_of(graph, node_count, edges);
  Layers layers = from_zero(program.solve(program.longest_paths(), budget));
  if (drops_crossings) {
    layers.resize(node_count);
    push_apart(layers, edges, [&](std::size_t id) { return graph.is_vertex(edges[id].target); });
  }
  return layers;
}

}  // namespace upward::layered
