#include "oracles.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <utility>

#include "planarity/fewest/exact_search.hpp"

namespace upward::testing {
namespace {

/// Two edges of an obstruction must cross, so only those are tried.
bool can_do_with(const Digraph& graph, fewest::Cost crossings) {
  if (const Result result = test(graph); result.verdict == Verdict::yes) {
    return true;
  } else if (crossings == 0 || result.reason == Reason::cycle) {
    return false;
  }
  const std::vector<EdgeId> obstruction = explain(graph).obstruction;
  const auto crossing = static_cast<VertexId>(graph.vertex_count());
  for (const EdgeId one : obstruction) {
    for (const EdgeId other : obstruction) {
      if (one >= other) continue;
      Edges edges(graph.edges().begin(), graph.edges().end());
      for (const EdgeId edge : {one, other})
        edges.push_back({crossing, std::exchange(edges[edge].target, crossing)});
      if (can_do_with(Digraph(edges), crossings - 1)) return true;
    }
  }
  return false;
}

}  // namespace

Digraph connected_dag(Random& random, int vertex_count, int edge_count) {
  const std::vector<VertexId> heights = random.permutation(vertex_count);
  std::set<std::pair<VertexId, VertexId>> pairs;
  for (VertexId vertex = 1; vertex < heights.size(); ++vertex)
    pairs.emplace(random.below(vertex), vertex);
  while (std::ssize(pairs) < std::min(edge_count, vertex_count * (vertex_count - 1) / 2)) {
    const VertexId later = random.between(1, vertex_count - 1);
    pairs.emplace(random.below(later), later);
  }
  Edges edges;
  for (const auto& [one, other] : pairs)
    edges.push_back(heights[one] < heights[other] ? Edge{one, other} : Edge{other, one});
  random.shuffle(edges);
  return Digraph(edges);
}

Digraph transitive_tournament(VertexId vertex_count) {
  Edges edges;
  for (VertexId target = 0; target < vertex_count; ++target) {
    for (VertexId source = 0; source < target; ++source) edges.push_back({source, target});
  }
  return Digraph(edges);
}

fewest::Cost fewest_by_trial(const Digraph& graph, fewest::Cost cap) {
  fewest::Cost crossings = 0;
  while (crossings < cap && !can_do_with(graph, crossings)) ++crossings;
  return crossings;
}

fewest::Cost fewest_without_shortcuts(const Digraph& graph) {
  // A vertex is put on each repeated edge, and on the first edge of every vertex. It is a neighbour
  // that no twin could share.
  auto fresh = static_cast<VertexId>(graph.vertex_count());
  std::set<VertexId> seen;
  Edges edges;
  for (const Edge edge : graph.edges()) {
    const std::size_t seen_before = seen.size();
    seen.insert({edge.source, edge.target});
    if (seen.size() == seen_before && std::ranges::count(graph.edges(), edge) == 1) {
      edges.push_back(edge);
    } else {
      edges.insert(edges.end(), {{edge.source, fresh}, {fresh, edge.target}});
      ++fresh;
    }
  }
  Watch watch;
  fewest::Bounds bounds;
  search_cores(fewest::as_kernel(Digraph(edges)), fewest::no_cost_known, 0, bounds, watch);
  return bounds.lower;
}

fewest::Cost fewest_by_search(const Digraph& graph) {
  fewest::ExactSearch search(graph);
  Watch watch;
  // The first attempts are cut short, at places that differ from graph to graph.
  for (Steps steps = 30'000; search.lower_bound() < search.upper_bound(); steps *= 10)
    search.attempt(fewest::no_cost_known, steps, watch);
  const fewest::Crossings crossings = search.best();
  REQUIRE(crossings.size() == search.lower_bound());
  REQUIRE(is_upward_planar(fewest::planarized(graph, crossings)));
  return crossings.size();
}

}  // namespace upward::testing
