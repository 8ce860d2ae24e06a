// Time limits, progress, cancelling, and calls from many threads.
#include <doctest/doctest.h>

#include <stdexcept>
#include <thread>

#include "support/random_graphs.hpp"
#include "upward/planarity.hpp"

using namespace upward;
using namespace upward::testing;
using namespace std::chrono_literals;

namespace {

/// A no whose obstruction takes thousands of tests.
Digraph three_spirals(int turns) {
  Edges edges;
  VertexId fresh = 1;
  VertexId end = 0;
  for (int spiral = 0; spiral < 3; ++spiral) end = add_spiral(edges, end, turns, fresh);
  edges.push_back({0, end});
  return Digraph(edges);
}

}  // namespace

TEST_CASE("an outer edge must be an edge") {
  CHECK_THROWS_AS((void)test({{0, 1}}, {.outer_edge = 1}), std::invalid_argument);
  CHECK(test({{0, 0}}, {.outer_edge = 0}).reason == Reason::cycle);
}

TEST_CASE("past the time limit the verdict is unknown, and the next call is unharmed") {
  const Digraph graph = three_spirals(2000);
  const Options hasty{.time_limit = 0s};
  for (const Result& result :
       {test(graph, hasty), Result(embed(graph, hasty)), Result(explain(graph, hasty))}) {
    CHECK(result.verdict == Verdict::unknown);
    CHECK(result.reason == Reason::time_limit);
    CHECK(describe(result) == "the time limit ended the search");
  }
  CHECK(test(graph, {.time_limit = 1h}).verdict == Verdict::no);
}

TEST_CASE("a time limit that ends the shrinking leaves a no that is not minimal") {
  const Digraph graph = three_spirals(40);  // decided before the first look at the clock
  const ExplainResult result = explain(graph, {.time_limit = 0s});
  REQUIRE(result.verdict == Verdict::no);
  CHECK_FALSE(result.minimal);
  Edges edges;
  for (const EdgeId edge : result.obstruction) edges.push_back(graph.edges()[edge]);
  CHECK_FALSE(is_upward_planar(Digraph(edges)));
}

TEST_CASE("a progress callback sees the obstruction, may call the library, and can cancel") {
  const Digraph graph = three_spirals(2000);
  struct Cancelled {};
  Options options;
  options.on_progress = [&](const Progress& progress) {
    CHECK(is_upward_planar({{0, 1}, {1, 2}, {0, 2}}));
    CHECK(progress.obstruction_edges <= graph.edge_count());
    if (progress.obstruction_edges > 0) throw Cancelled{};
  };
  CHECK_THROWS_AS((void)explain(graph, options), Cancelled);
}

TEST_CASE("the embedding depends neither on the thread nor on earlier calls") {
  Random random(21);
  std::vector<Digraph> graphs;
  for (int count = 0; count < 200; ++count) {
    const Digraph no = cut_at_first_no(random, planar_dag(random, 30));
    graphs.push_back(without_edge(no, no.edge_count() - 1));
  }
  std::vector<std::vector<Embedding>> found(4, std::vector<Embedding>(graphs.size()));
  std::vector<std::thread> threads;
  threads.reserve(found.size());
  for (std::vector<Embedding>& embeddings : found) {
    threads.emplace_back([&, order = random.permutation(graphs.size())] {
      for (const auto index : order) embeddings[index] = embed(graphs[index]).embedding;
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (const std::vector<Embedding>& embeddings : found) CHECK(embeddings == found.front());
  CHECK(found.front().front().vertex_count() == 30);
}
