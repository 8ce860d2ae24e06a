// What comes with a no: its reason, its fault, its words and its obstruction.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>

#include "planarity/explain/needed_edges.hpp"
#include "planarity/explain/obstruction.hpp"
#include "planarity/solve/solver.hpp"
#include "support/random_graphs.hpp"
#include "upward/planarity.hpp"

using namespace upward;
using namespace upward::testing;

namespace {

Digraph complete(VertexId count) {
  Edges edges;
  for (VertexId v = 0; v < count; ++v) {
    for (VertexId u = 0; u < v; ++u) edges.push_back({u, v});
  }
  return Digraph(edges);
}

/// A block that cannot hang below an edge that enters `at`.
void add_heart(Edges& edges, VertexId at) {
  const VertexId a = at + 1;
  edges.insert(edges.end(), {{a, a + 1}, {a, a + 2}, {a + 1, a + 3}, {a + 2, a + 4}});
  edges.insert(edges.end(), {{a + 1, at}, {a + 2, at}, {at, a + 3}, {at, a + 4}});
}

Verdict verdict_of(const Digraph& graph, const std::vector<EdgeId>& kept,
                   std::optional<EdgeId> outer_edge) {
  Edges edges;
  Options options;
  for (const EdgeId edge : kept) {
    if (edge == outer_edge) options.outer_edge = static_cast<EdgeId>(edges.size());
    edges.push_back(graph.edges()[edge]);
  }
  return test(Digraph(edges), options).verdict;
}

/// True for a no.
bool check_obstruction(const Digraph& graph, std::optional<EdgeId> outer_edge = {}) {
  INFO(to_text(graph), " with outer edge ", outer_edge ? std::to_string(*outer_edge) : "none");
  const ExplainResult result = explain(graph, {.outer_edge = outer_edge});
  REQUIRE(result.reason == test(graph, {.outer_edge = outer_edge}).reason);
  REQUIRE(result.obstruction.empty() == (result.verdict == Verdict::yes));
  if (result.verdict == Verdict::yes) return false;
  REQUIRE(result.minimal);
  REQUIRE(std::ranges::is_sorted(result.obstruction));
  REQUIRE(verdict_of(graph, result.obstruction, outer_edge) == Verdict::no);
  for (const EdgeId edge : result.obstruction) {
    std::vector<EdgeId> fewer = result.obstruction;
    std::erase(fewer, edge);
    REQUIRE(verdict_of(graph, fewer, outer_edge) == Verdict::yes);
  }
  return true;
}

}  // namespace

TEST_CASE("an obstruction is a no, and a yes without any one edge") {
  Random random(11);
  int noes = 0;
  for (int round = 0; round < 300; ++round) {
    const int size = random.between(6, 50);
    const Digraph graph =
        round % 2 == 0 ? planar_dag(random, size) : series_parallel_block(random, size);
    noes += check_obstruction(graph);
    const Digraph near = cut_at_first_no(random, graph);
    noes += check_obstruction(without_edge(near, near.edge_count() - 1), 0);
  }
  CHECK(noes > 150);
}

TEST_CASE("so it is in any digraph, with loops, repeats, cycles and crossings") {
  Random random(12);
  int reasons = 0;
  for (int round = 0; round < 600; ++round) {
    const int size = random.between(2, 12);
    Edges edges(random.between(1, 4 * size));
    for (Edge& edge : edges) {
      edge = {random.below(size), random.below(size)};
      if (round % 4 == 0) continue;
      edge = {std::min(edge.source, edge.target), std::max(edge.source, edge.target) + 1};
    }
    const Digraph graph(edges);
    check_obstruction(graph);
    check_obstruction(graph, random.below(edges.size()));
    reasons |= 1 << static_cast<int>(test(graph).reason);
  }
  CHECK(reasons == 0b1111);
}

TEST_CASE("a cycle is the first reason, and is named in its order") {
  CHECK(describe(test({{0, 1}, {1, 1}})) == "it has the loop 1 -> 1");
  CHECK(describe(test({{0, 1}, {1, 0}})) == "it has the cycle 0 -> 1 -> 0");
  const auto letter = [](VertexId vertex) { return std::string(1, "abcd"[vertex]); };
  CHECK(describe(test({{3, 0}, {1, 0}, {2, 1}, {0, 2}}), letter) ==
        "it has the cycle b -> a -> c -> b");

  const Digraph crowded = complete(6);
  Edges edges(crowded.edges().begin(), crowded.edges().end());
  edges.push_back({5, 0});
  const Result result = test(Digraph(edges));
  CHECK(result.reason == Reason::cycle);
  CHECK(result.graph_class == GraphClass::non_planar);
}

TEST_CASE("the class is the narrowest that holds") {
  CHECK(test({}).graph_class == GraphClass::partial_2_tree);
  CHECK(test(complete(3)).graph_class == GraphClass::partial_2_tree);
  CHECK(test(complete(4)).graph_class == GraphClass::planar);
  CHECK(test(complete(5)).graph_class == GraphClass::non_planar);
  CHECK(describe(test(complete(4))) == "");
  CHECK(describe(test(complete(5))) == "the block of 0, 1, 2, 3, 4 is not planar");
  CHECK(describe(test(complete(14))) ==
        "the block of 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 and 2 more is not planar");
}

TEST_CASE("blocks that are fine alone are blamed at their cut vertices") {
  Edges edges{{0, 1}, {0, 7}};
  add_heart(edges, 1);
  CHECK(is_upward_planar(Digraph(edges)));
  CHECK(describe(test(Digraph(edges), {.outer_edge = 0})) ==
        "with 0 -> 1 on the outer face, the blocks cannot be fitted together at the cut vertex 1");

  add_heart(edges, 7);
  Fault fault = test(Digraph(edges)).fault;
  std::ranges::sort(fault.vertices);
  CHECK(fault.kind == Fault::Kind::cut_vertex);
  CHECK(fault.vertices == std::vector<VertexId>{1, 7});
}

TEST_CASE("the obstruction of a large graph with one small flaw is small") {
  Random random(13);
  for (int round = 0; round < 20; ++round) {
    // Around the hub, edges enter and leave in turn, and a ring holds them in that order.
    const Digraph drawn = drawn_dag(random, 60);
    Edges edges(drawn.edges().begin(), drawn.edges().end());
    const Edge ends = edges[random.below(edges.size())];
    const auto hub = static_cast<VertexId>(drawn.vertex_count());
    const std::array<VertexId, 4> ring{ends.source, ends.target, hub + 1, hub + 2};
    edges.insert(edges.end(), {{ring[0], hub}, {hub, ring[1]}, {ring[2], hub}, {hub, ring[3]}});
    edges.insert(edges.end(), {{ring[2], ring[1]}, {ring[2], ring[3]}, {ring[0], ring[3]}});
    random.shuffle(edges);
    const Digraph graph(edges);
    REQUIRE(check_obstruction(graph));
    CHECK(explain(graph).obstruction.size() <= 8);
  }
}

TEST_CASE("an obstruction that is most of the graph takes far fewer tests than it has edges") {
  Edges edges;
  VertexId fresh = 1;
  VertexId end = 0;
  for (const int turns : {96, 128, 64, 48}) end = add_spiral(edges, end, turns, fresh);
  edges.push_back({0, end});
  const Digraph graph(edges);
  REQUIRE(check_obstruction(graph));

  Watch one_test;
  Solver(graph, std::nullopt, one_test).decide();
  Watch all_tests;
  CHECK(explain_within(graph, std::nullopt, all_tests).obstruction.size() > graph.edge_count() / 2);
  CHECK(all_tests.steps() < one_test.steps() * graph.edge_count() / 6);
}

TEST_CASE("each edge that the outside pass calls needed is needed") {
  Random random(14);
  int needed = 0;
  for (int round = 0; round < 300; ++round) {
    const Digraph graph = round % 2 == 0 ? series_parallel_block(random, random.between(8, 40))
                                         : planar_dag(random, random.between(8, 40));
    INFO(to_text(graph));
    std::vector<bool> is_open(graph.edge_count(), true);
    Watch watch;
    close_needed_edges(graph, is_open, watch);
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      if (is_open[edge]) continue;
      REQUIRE(is_upward_planar(without_edge(graph, edge)));
      needed += !is_upward_planar(graph);
    }
  }
  CHECK(needed > 50);
}
