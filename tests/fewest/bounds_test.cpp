// The exact search as a whole, and `untangle` on top of it.
#include <doctest/doctest.h>

#include <algorithm>
#include <stdexcept>

#include "oracles.hpp"
#include "planarity/fewest/exact_search.hpp"
#include "planarity/fewest/rough_bounds.hpp"
#include "upward/untangle.hpp"
#include "upward/verify.hpp"

using namespace upward;
using namespace upward::fewest;
using namespace upward::testing;
using namespace std::chrono_literals;

namespace {

/// Adds a copy of `part` with ids from `first` on.
void add_copy(Edges& edges, const Digraph& part, VertexId first) {
  for (const auto [source, target] : part.edges())
    edges.push_back({first + source, first + target});
}

/// The two share their vertex 0.
Digraph joined(const Digraph& one, const Digraph& other) {
  Edges edges(one.edges().begin(), one.edges().end());
  const auto id = [&](VertexId vertex) {
    return vertex == 0 ? 0 : static_cast<VertexId>(one.vertex_count()) + vertex - 1;
  };
  for (const auto [source, target] : other.edges()) edges.push_back({id(source), id(target)});
  return Digraph(edges);
}

/// It is upward planar, but two copies that share their vertex 0 are not.
Digraph hiding_block(Random& random) {
  while (true) {
    Digraph block = connected_dag(random, 6, random.between(9, 11));
    if (is_upward_planar(block) && !is_upward_planar(joined(block, block))) return block;
  }
}

UntangleOptions until_proven() { return {.time_limit = 1h, .aim = Aim::fewest_crossings}; }

}  // namespace

TEST_CASE("the transitive tournaments need 0, 1, 3, 9 and 18 crossings") {
  VertexId size = 4;
  for (const Cost expected : {0, 1, 3, 9, 18})
    CHECK(fewest_by_search(transitive_tournament(size++)) == expected);
}

TEST_CASE("the search agrees with trying out every crossing") {
  Random random(81);
  std::array<int, 4> seen{};
  for (int round = 0; round < 150; ++round) {
    const int vertex_count = random.between(5, 9);
    const Digraph graph = connected_dag(random, vertex_count, vertex_count + random.between(4, 10));
    INFO(to_text(graph));
    const Cost found = std::min<Cost>(fewest_by_search(graph), 3);
    REQUIRE(found == fewest_by_trial(graph, 3));
    ++seen[found];
  }
  CHECK(std::ranges::min(seen) >= 10);
}

TEST_CASE("blocks need their own crossings, and more if they do not fit together") {
  Random random(82);
  int more = 0;
  for (int round = 0; round < 40; ++round) {
    const Digraph first = round % 2 == 0 ? hiding_block(random) : connected_dag(random, 6, 12);
    const Digraph second = round % 4 < 3 ? hiding_block(random) : connected_dag(random, 6, 12);
    Digraph graph = joined(first, second);
    Cost sum = fewest_by_search(first) + fewest_by_search(second);
    if (round % 5 == 0) {
      graph = joined(graph, transitive_tournament(5));
      ++sum;
    }
    INFO(to_text(graph));
    const Cost found = fewest_by_search(graph);
    REQUIRE(found >= sum);
    REQUIRE(found == fewest_without_shortcuts(graph));
    REQUIRE(std::min<Cost>(found, 2) == fewest_by_trial(graph, 2));
    more += found > sum;
  }
  CHECK(more >= 10);
}

TEST_CASE("a bound holds however early the search ends, and whatever it is told") {
  Random random(83);
  int short_of_it = 0;
  for (int round = 0; round < 15; ++round) {
    const Digraph graph = connected_dag(random, 11, random.between(22, 27));
    INFO(to_text(graph));
    const Cost fewest = fewest_by_search(graph);
    ExactSearch search(graph);
    Watch watch;
    for (Steps steps = 1; steps < 1'000'000; steps *= 4) {
      search.attempt(fewest + random.below(3), steps, watch);
      REQUIRE(search.lower_bound() <= fewest);
      REQUIRE(search.upper_bound() >= fewest);
      short_of_it += search.lower_bound() < fewest;
    }
    const Kernel kernel = reduced(as_kernel(graph), watch);
    REQUIRE(bound_by_counting(kernel) <= fewest);
    for (const Steps steps_per_edge : {1, 10'000}) {
      Cost by_pieces = 0;
      bound_by_pieces(kernel, no_cost_known, steps_per_edge, by_pieces, watch);
      REQUIRE(by_pieces <= fewest);
      REQUIRE((by_pieces > 0) == (fewest > 0));
    }
  }
  CHECK(short_of_it > 60);
}

TEST_CASE("Euler's formula counts the edges that a planar graph could not have") {
  CHECK(bound_by_counting(as_kernel(transitive_tournament(4))) == 0);
  CHECK(bound_by_counting(as_kernel(transitive_tournament(9))) == 36 - 21);
  Edges bipartite;
  for (VertexId edge = 0; edge < 20; ++edge) bipartite.push_back({edge % 4, 4 + edge / 4});
  CHECK(bound_by_counting(as_kernel(Digraph(bipartite))) == 20 - 14);
}

TEST_CASE("a block that is too large for one formula is bounded piece by piece") {
  // Tournaments side by side, between one source and one sink.
  constexpr VertexId count = 30;
  Edges edges;
  for (VertexId copy = 0; copy < count; ++copy) {
    add_copy(edges, transitive_tournament(6), 2 + 6 * copy);
    edges.insert(edges.end(), {{0, 2 + 6 * copy}, {7 + 6 * copy, 1}});
  }
  const Digraph graph(edges);
  ExactSearch search(graph);
  Watch watch;
  search.attempt(no_cost_known, 100'000'000, watch);
  CHECK(search.lower_bound() <= 3 * count);
  CHECK(search.lower_bound() >= 2 * count);
}

TEST_CASE("untangle draws the fewest crossings, and a long heuristic search never beats them") {
  Random random(84);
  int improved = 0;
  for (int round = 0; round < 40; ++round) {
    const int vertex_count = random.between(12, 24);
    Edges edges;
    add_copy(edges, connected_dag(random, vertex_count, vertex_count + random.between(7, 12)), 0);
    edges.insert(edges.end(), round % 3, edges[0]);
    if (round % 4 == 0) add_copy(edges, transitive_tournament(5), vertex_count + 1);
    const Digraph graph(edges);
    INFO(to_text(graph));
    // With next to no effort, the best drawing must come from the exact search.
    UntangleOptions options = until_proven();
    options.effort = 0.001;
    const UntangleResult result = untangle(graph, options);
    REQUIRE(verify(graph, result.drawing, options).flaw == "");
    REQUIRE(result.lower_bound == result.drawing.crossings);
    REQUIRE(result.drawing.crossings == fewest_by_search(graph));
    REQUIRE(untangle(graph, {.effort = 8}).drawing.crossings >= result.drawing.crossings);
    improved += untangle(graph, {.effort = 0.001}).drawing.crossings > result.drawing.crossings;
  }
  CHECK(improved >= 10);
}

TEST_CASE("there is a bound only if every edge must rise from box to box") {
  const Digraph graph = transitive_tournament(6);
  const auto bound_with = [&](const auto& change) {
    UntangleOptions options{.edges = std::vector<EdgeStyle>(15), .aim = Aim::fewest_crossings};
    change(options);
    return untangle(graph, options).lower_bound;
  };
  CHECK(bound_with([](auto&) {}) == 3);
  CHECK(bound_with([](auto& options) { options.fewest_layers = true; }) == 3);
  CHECK(bound_with([](auto& options) { options.clusters = {{.vertices = {0, 2, 4}}}; }) == 3);
  CHECK(!bound_with([](auto& options) { options.aim = Aim::readable; }));
  CHECK(!bound_with([](auto& options) { options.ranks = {{.vertices = {2, 3}}}; }));
  CHECK(!bound_with([](auto& options) { options.edges[4].constraint = false; }));
  CHECK(!bound_with([](auto& options) { options.edges[4].min_length = 0; }));
  CHECK(!bound_with([](auto& options) { options.edges[4].source_port.emplace(); }));
  CHECK(!bound_with([](auto& options) { options.concentrate = true; }));
  CHECK(untangle({}, until_proven()).lower_bound == 0);
  for (const Edge closing : {Edge{5, 0}, Edge{2, 2}}) {
    Edges edges{closing};
    add_copy(edges, graph, 0);
    CHECK(!untangle(Digraph(edges), until_proven()).lower_bound);
  }
}

TEST_CASE("a graph that is drawn in parts gets the bound of the whole, or none") {
  Edges edges;
  add_copy(edges, transitive_tournament(6), 0);
  add_copy(edges, transitive_tournament(5), 6);
  for (UntangleOptions options : {until_proven(), UntangleOptions{.aim = Aim::fewest_crossings}}) {
    options.pack = 10;
    CHECK(untangle(Digraph(edges), options).lower_bound == 4);
    CHECK(!untangle(Digraph{{0, 1}, {2, 3}, {3, 2}}, options).lower_bound);
  }
}

TEST_CASE("a long search reports both numbers, and ends when the caller throws") {
  UntangleOptions options = until_proven();
  std::size_t bound = 0;
  options.on_progress = [&](const Progress& progress) {
    if (!progress.crossings) return;
    REQUIRE(*progress.crossings >= 150);
    REQUIRE(progress.lower_bound >= bound);
    bound = progress.lower_bound.value_or(0);
    if (bound >= 36) throw std::runtime_error("enough");  // Euler's formula gives 36.
  };
  CHECK_THROWS_WITH((void)untangle(transitive_tournament(12), options), "enough");
}
