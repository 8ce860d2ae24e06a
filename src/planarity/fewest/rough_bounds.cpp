#include "planarity/fewest/rough_bounds.hpp"

#include <algorithm>
#include <utility>

#include "graph/forest.hpp"
#include "planarity/explain/obstruction.hpp"
#include "planarity/fewest/core_search.hpp"
#include "planarity/fewest/neighborhood.hpp"

namespace upward::fewest {
namespace {

constexpr std::size_t edges_per_piece = 40;
/// With fewer steps, the search would hardly get past the one crossing that a piece must have.
constexpr Steps least_steps_per_piece = 200'000;

/// With two copies of each vertex, and each edge from one copy to the other, an odd cycle is what
/// joins the copies.
bool is_bipartite(const Kernel& kernel) {
  const Index count = kernel.vertex_count;
  SpanningForest forest(2 * count);
  for (const auto [source, target] : kernel.edges) {
    forest.add({source, target + count});
    forest.add({source + count, target});
  }
  return forest.add({0, count});
}

/// Moves the obstruction from `rest` to the result, and if there is room, the edges around it.
Kernel cut_out(Kernel& rest, const std::vector<EdgeId>& obstruction, std::size_t most_edges) {
  std::vector<VertexId> seeds;
  for (const EdgeId edge : obstruction)
    seeds.insert(seeds.end(), {rest.edges[edge].source, rest.edges[edge].target});
  std::vector<bool> is_near(rest.vertex_count);
  if (obstruction.size() < most_edges) {
    for (const VertexId vertex : grow_neighborhood(rest, seeds, most_edges)) is_near[vertex] = true;
  }
  std::vector<EdgeId> taken;
  Kernel left{rest.vertex_count, {}, {}};
  for (EdgeId edge = 0; edge < rest.edges.size(); ++edge) {
    const auto [source, target] = rest.edges[edge];
    if ((is_near[source] && is_near[target]) || std::ranges::binary_search(obstruction, edge)) {
      taken.push_back(edge);
    } else {
      left.edges.push_back(rest.edges[edge]);
      left.strands.push_back(std::move(rest.strands[edge]));
    }
  }
  return std::exchange(rest, std::move(left)).subgraph(taken);
}

}  // namespace

Cost bound_by_counting(const Kernel& kernel) {
  const Cost most_planar_edges = (is_bipartite(kernel) ? 2 : 3) * (Cost{kernel.vertex_count} - 2);
  return std::max<Cost>(kernel.edges.size(), most_planar_edges) - most_planar_edges;
}

void bound_by_pieces(const Kernel& kernel, Cost enough, Steps steps_per_edge, Cost& lower,
                     Watch& watch) {
  const Steps steps_per_piece = steps_per_edge * edges_per_piece;
  const bool searches = steps_per_piece >= least_steps_per_piece;
  Kernel rest = kernel;
  for (Cost sum = 0; sum < enough;) {
    watch.spend(4 * rest.edges.size());
    const ExplainResult explained = explain_within(rest.digraph(), std::nullopt, watch);
    if (explained.verdict != Verdict::no) return;
    Kernel piece = cut_out(rest, explained.obstruction, searches ? edges_per_piece : 0);
    Bounds bounds{.lower = 1};
    lower = std::max(lower, sum + 1);
    try {
      Watch share(watch, steps_per_piece);
      piece = reduced(std::move(piece), share);
      if (searches && piece.edges.size() <= 2 * edges_per_piece)
        search_cores(piece, enough - sum, 0, bounds, share);
    } catch (const TimeIsUp&) {
      // The piece counts with the bound that it has reached.
    }
    sum += bounds.lower;
    lower = std::max(lower, sum);
  }
}

}  // namespace upward::fewest
