// The edges to remove from a no.
#include <doctest/doctest.h>

#include <algorithm>

#include "planarity/explain/upward_subgraph.hpp"
#include "support/random_graphs.hpp"
#include "upward/planarity.hpp"

using namespace upward;
using namespace upward::testing;

namespace {

bool is_yes_without(const Digraph& graph, const std::vector<EdgeId>& removed,
                    std::optional<EdgeId> outer_edge = {}) {
  Edges edges;
  Options options;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (std::ranges::binary_search(removed, edge)) continue;
    if (edge == outer_edge) options.outer_edge = static_cast<EdgeId>(edges.size());
    edges.push_back(graph.edges()[edge]);
  }
  return test(Digraph(edges), options).verdict == Verdict::yes;
}

void check_minimal(const Digraph& graph, const std::vector<EdgeId>& removed,
                   std::optional<EdgeId> outer_edge = {}) {
  for (const EdgeId edge : removed) {
    std::vector<EdgeId> fewer = removed;
    std::erase(fewer, edge);
    REQUIRE_FALSE(is_yes_without(graph, fewer, outer_edge));
  }
}

/// With loops, repeated edges and cycles.
Digraph any_digraph(Random& random, int vertex_count, int edge_count) {
  Edges edges(edge_count);
  for (Edge& edge : edges) edge = {random.below(vertex_count), random.below(vertex_count)};
  return Digraph(edges);
}

}  // namespace

TEST_CASE("without the removed edges any digraph is a yes, and none of them can be put back") {
  Random random(61);
  std::size_t removed = 0;
  for (int round = 0; round < 200; ++round) {
    const int size = random.between(2, 14);
    const Digraph graph = round % 2 == 0 ? any_digraph(random, size, random.between(1, 3 * size))
                                         : planar_dag(random, 4 + size);
    std::optional<EdgeId> outer_edge;
    if (round % 3 == 0) outer_edge = random.below(graph.edge_count());
    INFO(to_text(graph), " in round ", round);
    const FixResult result = fix(graph, {.outer_edge = outer_edge});
    REQUIRE(result.remove.empty() == (result.verdict == Verdict::yes));
    REQUIRE(result.minimal);
    REQUIRE(std::ranges::is_sorted(result.remove));
    REQUIRE(is_yes_without(graph, result.remove, outer_edge));
    check_minimal(graph, result.remove, outer_edge);
    removed += result.remove.size();
  }
  CHECK(removed > 300);
}

TEST_CASE("a cycle loses the edge with the fewest copies") {
  CHECK(fix({{0, 1}, {0, 1}, {1, 2}, {2, 0}, {2, 0}}).remove == std::vector<EdgeId>{2});
  CHECK(fix({{0, 1}, {1, 0}}, {.outer_edge = 1}).remove == std::vector<EdgeId>{0});
}

TEST_CASE("wherever the steps run out, the rest is a yes, and more steps never remove more") {
  Random random(62);
  const Digraph graph = any_digraph(random, 30, 80);
  std::size_t before = graph.edge_count();
  bool was_cut_short = false;
  for (Steps limit = 1; limit < 4'000'000; limit *= 2) {
    Watch watch(limit);
    const Removal removal = find_removal(graph, std::nullopt, watch);
    REQUIRE(is_yes_without(graph, removal.edges));
    if (removal.is_minimal) check_minimal(graph, removal.edges);
    CHECK(removal.edges.size() <= before);
    before = removal.edges.size();
    was_cut_short |= !removal.is_minimal;
  }
  CHECK(was_cut_short);
  CHECK(before == fix(graph).remove.size());
}

TEST_CASE("a large graph with a few flaws loses one edge for each, within a few tests") {
  constexpr VertexId side = 30;
  Edges edges;
  for (VertexId at = 0; at < side * side; ++at) {
    if ((at + 1) % side != 0) edges.push_back({at, at + 1});
    if (at + side < side * side) edges.push_back({at, at + side});
  }
  // Two cells get both diagonals, which cross, and a third gets one that closes a cycle.
  for (const VertexId at : {5 * side + 5, 20 * side + 9}) {
    edges.insert(edges.end(), {{at, at + side + 1}, {at + 1, at + side}});
  }
  edges.push_back({13 * side + 21, 12 * side + 20});
  const Digraph graph(edges);
  Watch watch(400 * graph.edge_count());
  const Removal removal = find_removal(graph, std::nullopt, watch);
  CHECK(is_yes_without(graph, removal.edges));
  CHECK(removal.edges.size() == 3);
}
