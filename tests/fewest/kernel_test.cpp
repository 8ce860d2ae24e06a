// Each reduction keeps the fewest crossings, and can be undone in a drawing.
#include <doctest/doctest.h>

#include <algorithm>
#include <functional>

#include "oracles.hpp"

using namespace upward;
using namespace upward::fewest;
using namespace upward::testing;

namespace {

/// Adds to a graph what the reductions take away.
struct Inflater {
  void repeat(Edge edge, int times) { edges.insert(edges.end(), times, edge); }
  std::size_t any_edge() { return random.below(edges.size()); }

  void add_pendant_edge() {
    const VertexId old = random.below(fresh);
    edges.push_back(random.percent(50) ? Edge{old, fresh} : Edge{fresh, old});
    ++fresh;
  }

  void add_parallel_edge() { repeat(edges[any_edge()], 1); }

  void add_series() {
    const std::size_t at = any_edge();
    const Edge old = edges[at];
    edges[at].target = fresh;
    repeat({old.source, fresh}, random.percent(40));
    repeat({fresh++, old.target}, 1 + random.percent(40));
  }

  /// Between the same two vertices, with weights that may have the same ratio or not.
  void add_forks() {
    const std::vector<VertexId> ends = random.permutation(fresh);
    const bool are_sources = random.percent(50);
    for (int count = random.between(2, 3); count > 0; --count, ++fresh) {
      for (const VertexId end : {ends[0], ends[1]})
        repeat(are_sources ? Edge{fresh, end} : Edge{end, fresh}, 1 + random.percent(25));
    }
  }

  Random& random;
  Edges edges;
  VertexId fresh;
};

void check_reduction(std::uint32_t seed, const std::function<void(Inflater&)>& inflate) {
  Random random(seed);
  int crossed = 0;
  int shrunk = 0;
  for (int round = 0; round < 40; ++round) {
    const Digraph core = connected_dag(random, 6, random.between(11, 13));
    Inflater inflater{random, {core.edges().begin(), core.edges().end()}, 6};
    inflate(inflater);
    random.shuffle(inflater.edges);
    const Digraph graph(inflater.edges);
    INFO(to_text(graph));
    const Cost found = fewest_by_search(graph);
    const Cost cap = round % 8 == 0 ? 3 : 2;
    REQUIRE(std::min(found, cap) == fewest_by_trial(graph, cap));
    REQUIRE(found == fewest_without_shortcuts(graph));

    // Any drawing of the kernel gives one of the graph, and not only the best.
    Watch watch;
    const Kernel kernel = reduced(as_kernel(graph), watch);
    shrunk += kernel.edges.size() < graph.edge_count();
    crossed += found > 0;
    if (found == 0) continue;
    Bounds first_drawing;
    try {
      Watch brief(40'000);
      search_cores(kernel, no_cost_known, 0, first_drawing, brief);
    } catch (const TimeIsUp&) {
      REQUIRE(first_drawing.lower <= found);
    }
    if (first_drawing.upper != no_cost_known)
      REQUIRE(is_upward_planar(planarized(graph, first_drawing.best)));
  }
  CHECK(crossed >= 20);
  CHECK(shrunk >= 30);
}

}  // namespace

TEST_CASE("pendant trees need no crossing") {
  check_reduction(61, [](Inflater& inflater) {
    for (int count = 0; count < 4; ++count) inflater.add_pendant_edge();
  });
}

TEST_CASE("parallel edges cross as one heavy edge") {
  check_reduction(62, [](Inflater& inflater) {
    for (int count = 0; count < 7; ++count) inflater.add_parallel_edge();
  });
}

TEST_CASE("edges in series cross as the lightest of them") {
  check_reduction(63, [](Inflater& inflater) {
    for (int count = 0; count < 5; ++count) inflater.add_series();
  });
}

TEST_CASE("forks with the same ends cross as one heavy fork") {
  check_reduction(64, [](Inflater& inflater) { inflater.add_forks(); });
}

TEST_CASE("the reductions work inside each other") {
  check_reduction(65, [](Inflater& inflater) {
    inflater.add_forks();
    inflater.add_series();
    inflater.add_parallel_edge();
    inflater.add_pendant_edge();
  });
}

TEST_CASE("forks merge only if their weights have the same ratio") {
  const auto edges_left = [](int more_on_first, int more_on_second) {
    const Digraph core = transitive_tournament(4);
    Edges edges(core.edges().begin(), core.edges().end());
    edges.insert(edges.end(), {{4, 0}, {4, 3}, {5, 0}, {5, 3}});
    edges.insert(edges.end(), more_on_first, {5, 0});
    edges.insert(edges.end(), more_on_second, {5, 3});
    Watch watch;
    return reduced(as_kernel(Digraph(edges)), watch).edges.size();
  };
  CHECK(edges_left(0, 0) == 8);
  CHECK(edges_left(2, 2) == 8);
  CHECK(edges_left(1, 0) == 10);
}
