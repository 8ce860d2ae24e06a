// Each method of the solver, forced by small limits, against brute force and against the others.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>

#include "core/brute_force.hpp"
#include "core/solving.hpp"
#include "support/random_graphs.hpp"

using namespace upward;
using namespace upward::testing;

namespace {

/// One algebra for each way through the methods.
class Ways {
 public:
  Algebra usual;
  Algebra branching{{.branching_steps_per_dart = 1U << 20U, .widest_word_sumset = 0}};
  Algebra sat{{.branching_steps_per_dart = 0, .widest_word_sumset = 0, .product_cost = 0}};
  Algebra cuts_alone{{.branching_steps_per_dart = 0, .clauses_per_face = 0}};
  Algebra late_faces{{.branching_steps_per_dart = 1, .clauses_per_face = 4}};

  /// The verdict, on which all ways must agree.
  bool is_yes(const Digraph& graph, std::optional<EdgeId> outer_edge = {}) {
    const bool verdict = is_yes_with(usual, graph, outer_edge);
    for (Algebra* algebra : {&branching, &sat, &cuts_alone, &late_faces}) {
      REQUIRE(is_yes_with(*algebra, graph, outer_edge) == verdict);
    }
    return verdict;
  }

  void check_that_all_ran(std::size_t times) {
    CHECK(usual.methods().counts.word_sumsets >= times);
    CHECK(usual.methods().counts.flows >= times);
    CHECK(branching.methods().counts.run_sumsets >= times);
    CHECK(branching.methods().counts.branchings >= times);
    CHECK(sat.methods().counts.product_sumsets >= times);
    CHECK(sat.methods().counts.sat_searches >= times);
    CHECK(cuts_alone.methods().counts.learnt_cuts >= times);
  }
};

/// Joins two vertices by a random child: an edge, a zigzag path, up to two spirals, or a block with
/// real choices at its poles.
void add_child(Random& random, Edge poles, int most_turns, Edges& edges, VertexId& fresh) {
  VertexId at = poles.source;
  const int kind = random.between(0, 9);
  if (kind == 0) {
    edges.insert(edges.end(), {{at, fresh}, {fresh + 1, fresh}});
    at = fresh + 1;
    fresh += 2;
  } else if (kind <= 2) {
    const Digraph block = series_parallel_block(random, random.between(3, 6));
    const auto name = [&](VertexId vertex) { return vertex == 0 ? at : fresh + vertex - 1; };
    for (const auto [u, v] : block.edges()) edges.push_back({name(u), name(v)});
    at = fresh;
    fresh += static_cast<VertexId>(block.vertex_count()) - 1;
  } else if (kind <= 7) {
    for (int count = kind == 3 ? 2 : 1; count > 0; --count) {
      at = add_spiral(edges, at, random.between(2, most_turns), fresh);
    }
  }
  if (at == poles.source || random.percent(30)) return edges.push_back({at, poles.target});
  for (Edge& edge : edges) {
    if (edge.source == at) edge.source = poles.target;
    if (edge.target == at) edge.target = poles.target;
  }
}

/// A planar DAG, of whose edges `share` in a hundred have become random children.
Digraph with_children(Random& random, const Digraph& skeleton, int share, int most_turns) {
  Edges edges;
  auto fresh = static_cast<VertexId>(skeleton.vertex_count());
  for (const Edge edge : skeleton.edges()) {
    if (random.percent(share)) {
      add_child(random, edge, most_turns, edges, fresh);
    } else {
      edges.push_back(edge);
    }
  }
  return Digraph(edges);
}

/// Two rings, joined by rungs; with a ring of one vertex, a wheel. The directions are random.
Digraph prism_or_wheel(Random& random, VertexId length, bool is_wheel) {
  const std::vector<VertexId> height = random.permutation(2 * length);
  Edges edges;
  const auto join = [&](VertexId u, VertexId v) {
    edges.push_back(height[u] < height[v] ? Edge{u, v} : Edge{v, u});
  };
  for (VertexId vertex = 0; vertex < length; ++vertex) {
    join(vertex, (vertex + 1) % length);
    join(vertex, is_wheel ? length : length + vertex);
    if (!is_wheel) join(length + vertex, length + (vertex + 1) % length);
  }
  return Digraph(edges);
}

/// A wall of six-sided bricks whose edges are spirals. Their turns are 16 times the differences of
/// some heights, so they cancel around every brick. `flaw` more turns on one edge can spoil that.
Digraph wall(Random& random, VertexId side, int flaw) {
  const VertexId width = 2 * side + 2;
  std::vector<int> height(width * (side + 1));
  for (VertexId at = 0; at < height.size(); ++at) {
    height[at] = 2 * random.between(0, 1) + static_cast<int>((at % width + at / width) % 2);
  }
  Edges edges;
  auto fresh = static_cast<VertexId>(height.size());
  const auto join = [&](VertexId u, VertexId v) {
    const int more = u == width + 2 && v == u + 1 ? flaw : 0;
    add_spiral(edges, u, 16 * std::abs(height[u] - height[v]) + more, fresh);
    edges.back().target = v;
  };
  for (VertexId at = 0; at < height.size(); ++at) {
    if ((at + 1) % width != 0) join(at, at + 1);
    if (at + width < height.size() && (at % width + at / width) % 2 == 0) join(at, at + width);
  }
  return Digraph(edges);
}

}  // namespace

TEST_CASE("every method gives the verdict of brute force, also for a given outer edge") {
  Random random(51);
  Ways ways;
  int noes = 0;
  for (int round = 0; round < 500;) {
    const Digraph graph = with_children(random, prism_or_wheel(random, 3, true), 50, 4);
    if (candidate_count(graph) > 5000 || test(graph).reason == Reason::cycle) continue;
    if (round % 8 == 0 && is_upward_planar(graph)) continue;  // Noes are rare at this size.
    ++round;
    INFO(to_text(graph));
    const EdgeId outer_edge = random.below(graph.edge_count());
    bool is_yes = false;
    bool can_be_outer = false;
    for_each_upward_embedding(graph, [&](const Embedding& embedding) {
      is_yes = true;
      can_be_outer = can_be_outer || verify(graph, embedding, {.outer_edge = outer_edge});
    });
    REQUIRE(ways.is_yes(graph) == is_yes);
    REQUIRE(ways.is_yes(graph, outer_edge) == can_be_outer);
    noes += !is_yes;
  }
  CHECK(noes > 20);
  ways.check_that_all_ran(20);
}

TEST_CASE("on larger skeletons the methods agree, and so does rooting at each edge in turn") {
  Random random(52);
  Ways ways;
  int noes = 0;
  constexpr int rounds = 1000;
  for (int round = 0; round < rounds;) {
    const Digraph skeleton = round % 3 == 0
                                 ? drawn_dag(random, random.between(5, 10))
                                 : prism_or_wheel(random, random.between(3, 9), round % 3 == 1);
    const Digraph graph = with_children(random, skeleton, random.between(20, 100), 7);
    if (test(graph).reason == Reason::cycle) continue;
    ++round;
    INFO(to_text(graph));
    const bool is_yes = ways.is_yes(graph);
    ways.is_yes(graph, random.below(graph.edge_count()));
    // A yes has its embedding. A no must not be due to a child that was skipped wrongly.
    for (EdgeId edge = round % 3; !is_yes && edge < graph.edge_count(); edge += 3) {
      REQUIRE_FALSE(is_yes_with(ways.usual, graph, edge));
    }
    noes += !is_yes;
  }
  CHECK(noes > rounds / 5);
  CHECK(noes < rounds * 4 / 5);
  ways.check_that_all_ran(200);
}

TEST_CASE("a wall of spirals is decided in few steps") {
  Random random(53);
  // The flawed spiral turns more than all others around its brick together.
  for (const int flaw : {0, 16 * 16}) {
    const Digraph graph = wall(random, 6, flaw);
    Algebra algebra;
    CHECK(is_yes_with(algebra, graph) == (flaw == 0));
    Watch watch(1000 * graph.edge_count());
    CHECK_NOTHROW(Solver(graph, std::nullopt, watch).decide());
  }
  // With a flaw of 16, the turns around two bricks are odd multiples of 16, whatever their signs.
  Algebra algebra;
  CHECK_FALSE(is_yes_with(algebra, wall(random, 6, 16)));
  CHECK(algebra.methods().counts.sat_searches > 0);
}

TEST_CASE("a limit on steps ends any search at the same step, whatever was solved before") {
  Random random(54);
  for (const Digraph& graph : {wall(random, 4, 0), wall(random, 4, 16), planar_dag(random, 60)}) {
    const auto steps_within = [&](Steps limit) {
      Watch whole;
      {
        Watch part(whole, limit);
        Solver(graph, std::nullopt, part).decide();
      }
      return whole.steps();
    };
    const Steps needed = steps_within(Watch::unlimited);
    CHECK(steps_within(needed) == needed);
    CHECK_THROWS_AS(steps_within(needed - 1), TimeIsUp);
    CHECK_THROWS_AS(steps_within(needed * 9 / 10), TimeIsUp);
  }
}

TEST_CASE("the SAT search keeps each child without which the skeleton is a yes, and few others") {
  Random random(55);
  const Digraph graph = wall(random, 5, 16);
  Watch watch;
  const Blocks blocks(graph, watch);
  Decomposition decomposition(blocks, watch);
  BlockId id = 0;
  while (!decomposition.has_rigid_part(id)) ++id;
  Algebra algebra;
  Passes passes(algebra, watch);
  passes.run_inside(decomposition.parts(blocks[id]));
  const RigidNode node = passes.rigid_node({SpqrTree::root, Algebra::nothing});
  const OuterFaceSearch found =
      find_outer_face(node, {}, std::vector<bool>(node.children.size(), true));
  REQUIRE_FALSE(found.embedding);

  int cures = 0;
  for (Index child = 0; child < node.children.size(); ++child) {
    NodeId leaf = passes.tree().first_child(SpqrTree::root) + child;
    while (passes.tree().kind(leaf) != NodeKind::edge) leaf = passes.tree().first_child(leaf);
    const EdgeId first_edge = blocks[id].input_edges[passes.tree().part(leaf)];
    if (!is_upward_planar(without_edge(graph, first_edge))) continue;
    CHECK(found.hopeful[child]);
    ++cures;
  }
  CHECK(cures > 0);
  CHECK(std::ranges::count(found.hopeful, true) <= cures + 2);
}
