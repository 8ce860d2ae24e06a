// `untangle` as a whole: every drawing passes the verifier, and keeps what was asked for.

#include "upward/untangle.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "random_wishes.hpp"
#include "upward/verify.hpp"

namespace upward {
namespace {

using testing::Edges;
using testing::Random;

Digraph tournament(VertexId size) {
  Edges edges;
  for (VertexId target = 0; target < size; ++target) {
    for (VertexId source = 0; source < target; ++source) edges.push_back({source, target});
  }
  return Digraph(edges);
}

/// The subsets of a set, each joined to those with one more member.
Digraph subset_lattice(int members) {
  Edges edges;
  for (VertexId set = 0; set < 1U << members; ++set) {
    for (int member = 0; member < members; ++member) {
      if ((set >> member & 1) == 0) edges.push_back({set, set | 1U << member});
    }
  }
  return Digraph(edges);
}

std::size_t count_rows(const Drawing& drawing) {
  std::set<Coordinate> rows;
  for (const Box& box : drawing.boxes) rows.insert(box.center.y);
  return rows.size();
}

Point center(const UntangleResult& result, VertexId vertex) {
  return result.drawing.boxes[vertex].center;
}

}  // namespace

TEST_CASE("any graph with any constraints gets a sound drawing, the same each time") {
  for (unsigned seed = 0; seed < 2500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Digraph graph = testing::any_digraph(random, seed % 5 == 0 ? 30 : 10);
    const UntangleOptions wishes = testing::random_wishes(random, graph);
    const UntangleResult result = untangle(graph, wishes);
    REQUIRE(verify(graph, result.drawing, wishes).flaw == "");
    REQUIRE(result.verdict == test(graph).verdict);
    for (const RankGroup& group : wishes.ranks) {
      for (const VertexId vertex : group.vertices)
        REQUIRE(center(result, vertex).y == center(result, group.vertices[0]).y);
    }
    if (seed % 50 == 0) REQUIRE(untangle(graph, wishes).drawing.routes == result.drawing.routes);
  }
}

TEST_CASE("the exact search keeps every constraint, and its bound holds under them") {
  int bounded = 0;
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Digraph graph = testing::any_digraph(random, 12);
    if (seed % 2 == 0) {
      Edges rising;
      for (std::size_t count = 3 * graph.vertex_count(); count > 0; --count) {
        const VertexId one = random.below(graph.vertex_count());
        const VertexId other = random.below(graph.vertex_count());
        if (one != other) rising.push_back({std::min(one, other), std::max(one, other)});
      }
      graph = Digraph(graph.vertex_count(), rising);
    }
    UntangleOptions wishes =
        (seed % 3 == 0 ? testing::random_features : testing::random_wishes)(random, graph);
    wishes.aim = Aim::fewest_crossings;
    if (seed % 4 == 0) {
      wishes.edges.clear();
      wishes.ranks.clear();
    }
    const UntangleResult result = untangle(graph, wishes);
    REQUIRE(verify(graph, result.drawing, wishes).flaw == "");
    if (!result.lower_bound) continue;
    REQUIRE(*result.lower_bound <= result.drawing.crossings);
    REQUIRE(std::ranges::count(result.drawing.flows, Flow::forward) == graph.edge_count());
    bounded += *result.lower_bound > 0;
  }
  CHECK(bounded >= 20);
}

TEST_CASE(
    "no crossing is left that the test shows to be avoidable, and no edge of a DAG turns back") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Digraph graph =
        seed % 2 == 0 ? testing::planar_dag(random, 14) : testing::any_digraph(random, 10);
    const UntangledDrawing drawing = untangle(graph, {.effort = 0.1}).drawing;
    Edges rising;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const auto [source, target] = graph.edges()[id];
      if (drawing.flows[id] == Flow::forward) rising.push_back({source, target});
      if (drawing.flows[id] == Flow::backward) rising.push_back({target, source});
    }
    REQUIRE((drawing.crossings == 0) == is_upward_planar({graph.vertex_count(), rising}));
    if (test(graph).reason != Reason::cycle)
      REQUIRE(std::ranges::count(drawing.flows, Flow::forward) == graph.edge_count());
  }
}

TEST_CASE("transitive tournaments get their known least numbers of crossings") {
  const std::vector<std::size_t> least{1, 3, 9, 18, 36};
  for (VertexId size = 5; size < 10; ++size) {
    CHECK(untangle(tournament(size), {.effort = 8}).drawing.crossings == least[size - 5]);
  }
}

TEST_CASE("a Hasse diagram leaves its levels only to lose a third of its crossings") {
  for (const int members : {3, 4, 5}) {
    const Digraph lattice = subset_lattice(members);
    const UntangledDrawing level = untangle(lattice, {.fewest_layers = true}).drawing;
    const UntangledDrawing chosen = untangle(lattice).drawing;
    CHECK(count_rows(level) == members + 1);
    CHECK((chosen.boxes == level.boxes || 3 * chosen.crossings <= 2 * level.crossings));
  }
}

TEST_CASE("fewest_layers keeps the least span, even where that costs a crossing") {
  const Digraph crossed{{0, 2}, {0, 3}, {1, 2}, {1, 3}};
  CHECK(untangle(crossed).drawing.crossings == 0);
  const UntangledDrawing level = untangle(crossed, {.fewest_layers = true}).drawing;
  CHECK(level.crossings == 1);
  CHECK(count_rows(level) == 2);
}

TEST_CASE("flat edges point right, and join neighbours directly") {
  const Digraph chain{{2, 0}, {0, 3}, {3, 1}};
  const UntangleResult result = untangle(chain, {.ranks = {{{0, 1, 2, 3}}}});
  for (EdgeId id = 0; id < 3; ++id) {
    CHECK(result.drawing.flows[id] == Flow::flat);
    REQUIRE(result.drawing.routes[id].size() == 2);
    CHECK(result.drawing.routes[id][0].x < result.drawing.routes[id][1].x);
  }
}

TEST_CASE("ports and ordered edges decide which child is left") {
  const Digraph fork{{0, 1}, {0, 2}};
  const Port left{{{-15, 0}, {20, 36}}};
  const Port right{{{15, 0}, {20, 36}}};
  const UntangleResult by_ports =
      untangle(fork, {.edges = {{.source_port = right}, {.source_port = left}}});
  CHECK(center(by_ports, 2).x < center(by_ports, 1).x);
  CHECK(by_ports.drawing.crossings == 0);

  // Without the wish, 1 and 3 would be neighbours, as they share a child.
  const Digraph fan{{0, 1}, {0, 2}, {0, 3}, {1, 4}, {3, 4}, {2, 5}};
  UntangleOptions ordered{.vertices = std::vector<VertexStyle>(6), .fewest_layers = true};
  ordered.vertices[0].ordered_out = true;
  const UntangleResult in_order = untangle(fan, ordered);
  CHECK(center(in_order, 1).x < center(in_order, 2).x);
  CHECK(center(in_order, 2).x < center(in_order, 3).x);
}

TEST_CASE("clusters come in the input's order, where that costs nothing") {
  const Digraph graph{{0, 3}, {0, 1}, {1, 2}, {3, 4}};
  const UntangleResult result = untangle(graph, {.clusters = {{{1, 2}}, {{3, 4}}}});
  CHECK(center(result, 1).x < center(result, 3).x);
}

TEST_CASE("a frame grows until its label fits beside the edge that enters it") {
  const Digraph path{{0, 1}, {1, 2}};
  const auto widest_side = [&](Size label) {
    UntangleOptions options;
    options.clusters.push_back({.vertices = {1}, .label = label});
    const UntangleResult result = untangle(path, options);
    const Box frame = result.drawing.frames[0].value();
    return frame.size.width / 2 + std::abs(frame.center.x - center(result, 1).x);
  };
  CHECK(widest_side({80, 14}) > 80);
  // So wide a frame would be worse than an edge through the label.
  CHECK(widest_side({600, 14}) < 350);
}

TEST_CASE("constraints that contradict each other give a warning each") {
  const Digraph path{{0, 1}, {1, 2}};
  const auto warnings = [&](const UntangleOptions& options) {
    return untangle(path, options).warnings;
  };
  using Words = std::vector<std::string>;
  CHECK(warnings({.ranks = {{{0, 2}}}}) ==
        Words{"the ranks contradict the edges, so 1 -> 2 runs backward"});
  CHECK(warnings({.ranks = {{{0}, RankGroup::Kind::min}, {{0}, RankGroup::Kind::max}}}) ==
        Words{"0 cannot be in both the first and the last layer, and stays in the first"});
  CHECK(warnings({.clusters = {{{0, 1}}, {{1, 2}}}}) ==
        Words{"1 is in two clusters that are not nested, and stays in the first"});
  CHECK(warnings({.ranks = {{{0, 1}}}}).empty());
}

TEST_CASE("a search that is out of time still draws, and one that is cancelled throws") {
  const Digraph graph = tournament(30);
  const UntangleResult hurried =
      untangle(graph, {.effort = 1e9, .time_limit = std::chrono::seconds(0)});
  CHECK(verify(graph, hurried.drawing).flaw == "");
  const auto cancel = [](const Progress&) { throw std::logic_error("cancelled"); };
  CHECK_THROWS_AS((void)untangle(graph, {.effort = 1e9, .on_progress = cancel}), std::logic_error);
}

TEST_CASE("bad options are refused") {
  const Digraph edge{{0, 1}};
  const std::vector<UntangleOptions> all{{.vertices = {{}}},
                                         {.edges = {{}, {}}},
                                         {.edges = {{.weight = 10'001}}},
                                         {.edges = {{.label = Size{-1, 0}}}},
                                         {.clusters = {{{2}}}},
                                         {.clusters = {{.vertices = {0}, .parent = 0}}},
                                         {.ranks = {{{2}}}},
                                         {.effort = 0}};
  for (const UntangleOptions& options : all)
    CHECK_THROWS_AS((void)untangle(edge, options), std::invalid_argument);
  CHECK(untangle(Digraph()).drawing.boxes.empty());
}

}  // namespace upward
