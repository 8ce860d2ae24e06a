// Verdicts against brute force, against construction, and against each other.
#include <doctest/doctest.h>

#include <algorithm>

#include "core/brute_force.hpp"
#include "support/random_graphs.hpp"
#include "upward/planarity.hpp"
#include "upward/verify.hpp"

using namespace upward;
using namespace upward::testing;

namespace {

/// The verdict, after a check of its proof if it is a yes.
bool is_proven_yes(const Digraph& graph, std::optional<EdgeId> outer_edge = {}) {
  const EmbedResult result = embed(graph, {.outer_edge = outer_edge});
  REQUIRE(result.verdict == test(graph, {.outer_edge = outer_edge}).verdict);
  if (result.verdict != Verdict::yes) return false;
  REQUIRE(verify(graph, result.embedding, {.outer_edge = outer_edge}).flaw == "");
  return true;
}

/// A no that is nearly a yes, where the dice allow; every other one without rigid parts.
Digraph near_the_border(Random& random, int fewest, int most) {
  const int size = random.between(fewest, most);
  return cut_at_first_no(
      random, random.percent(50) ? planar_dag(random, size) : series_parallel_block(random, size));
}

/// Few noes are small enough for brute force, but many of their obstructions are.
Digraph obstruction_of(const Digraph& graph) {
  Edges edges;
  const ExplainResult result = explain(graph);
  for (const EdgeId edge : result.obstruction) edges.push_back(graph.edges()[edge]);
  return Digraph(edges);
}

/// Two copies of the graph that share a vertex or are joined by an edge.
Digraph doubled(Random& random, const Digraph& graph) {
  const auto count = static_cast<VertexId>(graph.vertex_count());
  const Edge joint{random.below(count), count + random.below(count)};
  const bool shares = random.percent(50);
  const bool reverses = random.percent(50);
  const auto copy = [&](VertexId v) {
    return shares && v + count == joint.target ? joint.source : v + count;
  };
  Edges edges(graph.edges().begin(), graph.edges().end());
  for (const auto [u, v] : graph.edges()) {
    edges.push_back(reverses ? Edge{copy(v), copy(u)} : Edge{copy(u), copy(v)});
  }
  if (!shares) edges.push_back(joint);
  return Digraph(edges);
}

/// A ring of spirals. With a hub, the ring is a face of a rigid skeleton.
Digraph ring_of_spirals(const std::vector<int>& turns, bool has_hub) {
  Edges edges;
  VertexId fresh = 1;
  std::vector<VertexId> joints{0};
  for (const int count : turns) joints.push_back(add_spiral(edges, joints.back(), count, fresh));
  edges.push_back({0, joints.back()});
  const VertexId hub = fresh++;
  for (const VertexId joint : has_hub ? joints : std::vector<VertexId>{}) {
    VertexId sink = joint;
    for (int bend = 0; bend < 200; ++bend, fresh += 2) {  // slack enough for any turn
      edges.insert(edges.end(), {{fresh, sink}, {fresh, fresh + 1}});
      sink = fresh + 1;
    }
    edges.push_back({hub, sink});
  }
  return Digraph(edges);
}

}  // namespace

TEST_CASE("brute force gives the same verdict, also for each outer edge") {
  Random random(1);
  int noes = 0;
  int refused_edges = 0;
  for (int round = 0; round < 400;) {
    const Digraph graph = round % 4 == 0 ? obstruction_of(near_the_border(random, 6, 14))
                                         : near_the_border(random, 4, 10);
    if (graph.edge_count() == 0 || candidate_count(graph) > 5000) continue;
    ++round;
    INFO(to_text(graph));
    std::vector<bool> can_be_outer(graph.edge_count());
    for_each_upward_embedding(graph, [&](const Embedding& embedding) {
      for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
        if (!can_be_outer[edge] && verify(graph, embedding, {.outer_edge = edge})) {
          can_be_outer[edge] = true;
        }
      }
    });
    const bool is_yes = std::ranges::count(can_be_outer, true) > 0;
    REQUIRE(is_proven_yes(graph) == is_yes);
    noes += !is_yes;
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      INFO("outer edge ", edge);
      REQUIRE(is_proven_yes(graph, edge) == can_be_outer[edge]);
      refused_edges += is_yes && !can_be_outer[edge];
    }
  }
  CHECK(noes >= 100);
  CHECK(refused_edges > 20);
}

TEST_CASE("a graph that was drawn without crossings is a yes") {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const Digraph graph = drawn_dag(random, random.between(2, 60));
    INFO(to_text(graph));
    REQUIRE(is_proven_yes(graph));
  }
}

TEST_CASE("the search over all roots agrees with rooting at each edge in turn") {
  Random random(3);
  int noes = 0;
  for (int round = 0; round < 600; ++round) {
    Digraph graph = near_the_border(random, 6, 30);
    if (round % 2 == 0) graph = without_edge(graph, random.below(graph.edge_count()));
    if (round % 4 == 0) graph = doubled(random, graph);
    INFO(to_text(graph));
    bool some_edge_works = false;
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      some_edge_works |= is_proven_yes(graph, edge);
    }
    REQUIRE(is_proven_yes(graph) == some_edge_works);
    noes += !some_edge_works;
  }
  CHECK(noes > 100);
  CHECK(noes < 500);
}

TEST_CASE("renaming the vertices or reversing all edges changes nothing") {
  Random random(4);
  for (int round = 0; round < 1000; ++round) {
    Digraph graph = near_the_border(random, 6, 60);
    if (round % 2 == 0) graph = without_edge(graph, graph.edge_count() - 1);
    if (round % 4 == 0) graph = doubled(random, graph);
    const std::vector<VertexId> name = random.permutation(graph.vertex_count());
    Edges renamed;
    Edges reversed;
    for (const auto [source, target] : graph.edges()) {
      renamed.push_back({name[source], name[target]});
      reversed.push_back({target, source});
    }
    random.shuffle(renamed);
    INFO(to_text(graph), " renamed to ", to_text(Digraph(renamed)));
    const bool is_yes = is_proven_yes(graph);
    REQUIRE(is_proven_yes(Digraph(renamed)) == is_yes);
    REQUIRE(is_proven_yes(Digraph(reversed)) == is_yes);
  }
}

TEST_CASE("deleting an edge never turns a yes into a no") {
  Random random(5);
  for (int round = 0; round < 300; ++round) {
    const Digraph no = near_the_border(random, 6, 40);
    const Digraph yes = without_edge(no, no.edge_count() - 1);
    INFO(to_text(yes));
    REQUIRE(is_proven_yes(yes));
    for (EdgeId edge = 0; edge < yes.edge_count(); ++edge) {
      REQUIRE(is_proven_yes(without_edge(yes, edge)));
    }
  }
}

TEST_CASE("repeated edges change nothing, and any copy can be the outer edge") {
  Random random(6);
  for (int round = 0; round < 300; ++round) {
    const Digraph no = near_the_border(random, 4, 14);
    const Digraph simple = without_edge(no, random.below(no.edge_count()));
    Edges edges(simple.edges().begin(), simple.edges().end());
    const EdgeId first = random.below(edges.size());
    edges.insert(edges.end(), {edges[first], edges[random.below(edges.size())], edges[first]});
    const Digraph graph(edges);
    INFO(to_text(graph));
    REQUIRE(is_proven_yes(graph) == is_upward_planar(simple));
    for (const std::size_t copy : {std::size_t{first}, edges.size() - 3, edges.size() - 1}) {
      REQUIRE(is_proven_yes(graph, static_cast<EdgeId>(copy)) == is_proven_yes(simple, first));
    }
  }
}

TEST_CASE("a ring of spirals is a yes when its turns split into two equal sums") {
  for (const bool has_hub : {false, true}) {
    INFO("hub: ", has_hub);
    CHECK(is_proven_yes(ring_of_spirals({16, 32, 48}, has_hub)));
    CHECK(is_proven_yes(ring_of_spirals({48, 48, 32, 32, 32}, has_hub)));
    CHECK_FALSE(is_proven_yes(ring_of_spirals({32, 32, 32}, has_hub)));
    CHECK_FALSE(is_proven_yes(ring_of_spirals({48, 48, 48, 16, 64, 32, 16}, has_hub)));
  }
}

TEST_CASE("no depth of nesting exhausts the stack") {
  constexpr VertexId count = 100'000;
  Edges strip;
  Edges path;
  for (VertexId vertex = 0; vertex + 2 < count; ++vertex) {
    strip.insert(strip.end(), {{vertex, vertex + 1}, {vertex, vertex + 2}});
    path.push_back({vertex, vertex + 1});
  }
  CHECK(is_proven_yes(Digraph(strip)));
  CHECK(is_proven_yes(Digraph(path)));
}
