// Each phase of the layout on its own: what it leaves, given what it needs.

#include <doctest/doctest.h>

#include <algorithm>
#include <limits>

#include "layout/curves/corners.hpp"
#include "layout/p1_cycles/cycles.hpp"
#include "layout/p1_cycles/feedback_edges.hpp"
#include "layout/p2_layers/layers.hpp"
#include "layout/p3_order/order.hpp"
#include "layout/p4_placement/placement.hpp"
#include "layout/p5_routing/routing.hpp"
#include "random_wishes.hpp"
#include "upward/verify.hpp"

namespace upward::layered {
namespace {

using testing::Edges;

constexpr Work ample = 10'000'000;

Layers layers_for(const Model& model) {
  std::vector<std::string> warnings;
  return assign_layers(model, break_cycles(model, warnings), ample);
}

/// By trying every layering.
Layer least_span(const Digraph& graph, Layers& layers, VertexId next = 0) {
  Layer least = std::numeric_limits<Layer>::max();
  if (next < layers.size()) {
    for (layers[next] = 0; layers[next] < std::ssize(layers); ++layers[next]) {
      least = std::min(least, least_span(graph, layers, next + 1));
    }
    return least;
  }
  Layer span = 0;
  for (const auto [source, target] : graph.edges()) {
    if (layers[target] <= layers[source]) return least;
    span += layers[target] - layers[source];
  }
  return span;
}

/// Runs the first three phases on seeded graphs with seeded constraints.
void for_each_arrangement(unsigned count, auto visit) {
  for (unsigned seed = 0; seed < count; ++seed) {
    CAPTURE(seed);
    testing::Random random(seed);
    const Digraph graph = testing::any_digraph(random, 14);
    const UntangleOptions wishes = testing::random_wishes(random, graph);
    const Model model(graph, wishes);
    const Layers layers = layers_for(model);
    Watch watch;
    visit(model, layers, find_order(model, layers, {.effort = 0.1}, watch));
  }
}

std::vector<Spot> sample(const Curve& curve) {
  std::vector<Spot> spots{curve.front()};
  for (std::size_t at = 0; at + 3 < curve.size(); at += 3) {
    for (int step = 1; step <= 16; ++step) {
      const double time = step / 16.0;
      const Spot middle = between(curve[at + 1], curve[at + 2], time);
      spots.push_back(between(between(between(curve[at], curve[at + 1], time), middle, time),
                              between(middle, between(curve[at + 2], curve[at + 3], time), time),
                              time));
    }
  }
  return spots;
}

/// How often two rising lines change sides, seen at every whole height.
int count_side_changes(const std::vector<Spot>& one, const std::vector<Spot>& other) {
  const auto x_at = [](const std::vector<Spot>& line, double y) {
    const auto above = std::ranges::lower_bound(line, y, {}, &Spot::y);
    return between(above[-1], *above, (y - above[-1].y) / (above->y - above[-1].y)).x;
  };
  int changes = 0;
  double side = 0;
  const auto top = static_cast<int>(std::min(one.back().y, other.back().y));
  for (auto y = static_cast<int>(std::max(one.front().y, other.front().y)) + 1; y < top; ++y) {
    const double gap = x_at(one, y) - x_at(other, y);
    if (std::abs(gap) < 0.3) continue;
    changes += side * gap < 0;
    side = gap;
  }
  return changes;
}

}  // namespace

TEST_CASE("cycles: what is reversed lay on a cycle, and no cycle is left") {
  for (unsigned seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    testing::Random random(seed);
    const Digraph graph = testing::any_digraph(random, 25);
    const std::vector<bool> reversed = find_feedback_edges(graph.vertex_count(), graph.edges());
    Edges turned;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const auto [source, target] = graph.edges()[id];
      if (source != target)
        turned.push_back(reversed[id] ? Edge{target, source} : Edge{source, target});
      if (!reversed[id]) continue;
      std::vector<bool> reached(graph.vertex_count());
      reached[target] = true;
      for (std::size_t round = 0; round < graph.vertex_count(); ++round) {
        for (const Edge edge : graph.edges())
          reached[edge.target] = reached[edge.target] || reached[edge.source];
      }
      REQUIRE(reached[source]);
    }
    REQUIRE(test({graph.vertex_count(), turned}).reason != Reason::cycle);
  }
}

TEST_CASE("cycles: a flowchart reverses the edges that close its loop, though one other would do") {
  // 0 enters the loop at 1, which leads to the switch 2. Each of its cases goes back to 1.
  Edges edges{{0, 1}, {1, 2}};
  for (VertexId branch = 3; branch < 15; ++branch)
    edges.insert(edges.end(), {{2, branch}, {branch, 1}});
  const std::vector<bool> reversed = find_feedback_edges(15, edges);
  for (EdgeId id = 0; id < edges.size(); ++id)
    CHECK(reversed[id] == (id > 1 && edges[id].target == 1));
}

TEST_CASE("cycles: any other tangle reverses few") {
  // As above, but the loop can also be entered at the switch.
  Edges edges{{0, 1}, {0, 2}, {1, 2}};
  for (VertexId branch = 3; branch < 15; ++branch)
    edges.insert(edges.end(), {{2, branch}, {branch, 1}});
  CHECK(std::ranges::count(find_feedback_edges(15, edges), true) == 1);
}

TEST_CASE("layers: the span is least") {
  int with_long_edge = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    testing::Random random(seed);
    Edges edges(random.between(4, 8));
    for (Edge& edge : edges) {
      edge.source = random.below(5);
      edge.target = random.between(static_cast<int>(edge.source) + 1, 5);
    }
    const Digraph graph(edges);
    const UntangleOptions plain;
    Layers layers = layers_for({graph, plain});
    Layer span = 0;
    for (const auto [source, target] : graph.edges()) span += layers[target] - layers[source];
    REQUIRE(span == least_span(graph, layers));
    with_long_edge += span > std::ssize(edges);
  }
  CHECK(with_long_edge > 30);
}

TEST_CASE("layers: weights, least lengths, free edges and ranks") {
  using Kind = RankGroup::Kind;
  const Digraph graph{{0, 1}, {1, 2}, {2, 3}, {0, 4}, {4, 3}};
  const auto with = [&](EdgeId id, const EdgeStyle& style) {
    UntangleOptions options{.edges = std::vector<EdgeStyle>(5)};
    options.edges[id] = style;
    return layers_for({graph, options});
  };
  CHECK(with(3, {.weight = 2}) == Layers{0, 1, 2, 3, 1});
  CHECK(with(4, {.weight = 2}) == Layers{0, 1, 2, 3, 2});
  CHECK(with(3, {.min_length = 3})[4] == 3);
  CHECK(with(1, {.constraint = false}) == Layers{0, 1, 1, 2, 1});
  CHECK(layers_for({graph, {.ranks = {{{2, 4}}}}}) == Layers{0, 1, 2, 3, 2});

  const Digraph apart(4, {{0, 1}, {1, 2}});
  CHECK(layers_for({apart, {.ranks = {{{3}, Kind::max}}}}) == Layers{0, 1, 2, 2});
  CHECK(layers_for({apart, {.ranks = {{{3}, Kind::sink}}}}) == Layers{0, 1, 2, 3});
  CHECK(layers_for({apart, {.ranks = {{{3}, Kind::source}}}}) == Layers{1, 2, 3, 0});
}

TEST_CASE("order: edges keep their directions and least lengths, and extreme ranks their layers") {
  for_each_arrangement(
      600, [](const Model& model, const Layers& before, const Arrangement& arrangement) {
        const Layers after = arrangement.layers(model.vertex_count());
        for (EdgeId id = 0; id < model.edge_count(); ++id) {
          const auto [source, target] = model.ends(id);
          REQUIRE(((before[source] <=> before[target]) == (after[source] <=> after[target])));
          if (!model.edge(id).constraint || before[source] == before[target]) continue;
          REQUIRE(std::abs(after[target] - after[source]) >= model.edge(id).min_length);
        }
        for (const bool is_first : {true, false}) {
          const ExtremeRank rank = is_first ? model.first_rank() : model.last_rank();
          for (VertexId vertex = 0; rank.leader != absent && vertex < after.size(); ++vertex) {
            const Layer distance = (after[vertex] - after[rank.leader]) * (is_first ? 1 : -1);
            REQUIRE(distance >= Layer{rank.is_exclusive && model.leader(vertex) != rank.leader});
          }
        }
      });
}

TEST_CASE("placement: neighbours do not overlap, and each label has one node") {
  for_each_arrangement(
      300, [](const Model& model, const Layers& layers, const Arrangement& arrangement) {
        Watch watch;
        const Placement placement = place(model, arrangement, ample, watch);
        const std::vector<Node>& nodes = placement.arrangement.nodes;
        for (const auto [left, right] : find_neighbors(placement.arrangement)) {
          REQUIRE(placement.x[left] + reach_of(model, placement.halos, nodes[left], right_hand) <
                  placement.x[right] - reach_of(model, placement.halos, nodes[right], left_hand));
        }
        for (EdgeId id = 0; id < model.edge_count(); ++id) {
          const bool needs_node = model.edge(id).label &&
                                  layers[model.ends(id).source] != layers[model.ends(id).target];
          REQUIRE(std::ranges::count_if(nodes, [&](const Node& node) {
                    return node.kind == NodeKind::label && node.owner == id;
                  }) == int{needs_node});
        }
      });
}

TEST_CASE("placement: repeated parts look alike") {
  Edges edges;
  for (VertexId base = 1; base < 21; base += 5) {
    edges.insert(edges.end(), {{base, base + 1},
                               {base + 1, base + 2},
                               {base + 2, base + 4},
                               {base, base + 3},
                               {base + 3, base + 4},
                               {base, base + 4},
                               {base + 4, 0}});
  }
  const Drawing drawing = untangle(Digraph(edges)).drawing;
  const auto x = [&](VertexId vertex) { return drawing.boxes[vertex].center.x; };
  for (VertexId vertex = 6; vertex < 21; ++vertex) {
    const VertexId base = vertex - (vertex - 1) % 5;
    CHECK(x(vertex) - x(vertex - 5) == x(base) - x(base - 5));
    CHECK(x(vertex) > x(vertex - 5));
  }
}

TEST_CASE("routing: the drawing is sound whether columns are cut or whole") {
  for_each_arrangement(500, [](const Model& model, const Layers&, const Arrangement& arrangement) {
    Watch watch;
    for (const Work most_nodes : {Work{0}, std::ssize(arrangement.nodes) + Work{3}}) {
      const UntangledDrawing drawing =
          route(model, place(model, arrangement, most_nodes, watch), watch);
      REQUIRE(verify(model.graph(), drawing, model.options()).flaw == "");
    }
  });
}

TEST_CASE("corners: curves keep out of boxes, and cross no more than their routes") {
  for (unsigned seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    testing::Random random(seed);
    const Digraph graph = testing::any_digraph(random, 20);
    const UntangledDrawing drawing = untangle(graph, {.effort = 0.1}).drawing;
    const std::vector<Curve> curves = round_corners(graph, drawing);
    std::vector<std::vector<Spot>> lines;
    std::size_t crossings = 0;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      std::vector<Spot> line = sample(curves[id]);
      for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const auto is_inside = [&](Spot spot) {
          const Spot offset = spot - spot_at(drawing.boxes[vertex].center);
          return std::abs(offset.x) < 27 && std::abs(offset.y) < 18;
        };
        if (!touches(graph.edges()[id], vertex)) REQUIRE(std::ranges::none_of(line, is_inside));
      }
      if (drawing.flows[id] == Flow::loop) continue;
      if (drawing.flows[id] == Flow::backward) std::ranges::reverse(line);
      for (const auto& other : lines) crossings += count_side_changes(line, other);
      lines.push_back(std::move(line));
    }
    REQUIRE(crossings <= drawing.crossings);
  }
}

}  // namespace upward::layered
