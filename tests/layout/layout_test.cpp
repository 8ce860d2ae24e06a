// Every drawing passes the verifier, and simple graphs come out as people would draw them.

#include "upward/layout.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <random>
#include <stdexcept>
#include <string>

#include "upward/verify.hpp"

namespace upward {
namespace {

/// Random edges, parallel ones too, as long as they leave the graph upward planar.
Digraph random_yes(std::mt19937& random) {
  const auto vertex_count = static_cast<VertexId>(2 + random() % 24);
  std::vector<Edge> edges;
  for (auto tries = random() % (3 * vertex_count); tries > 0; --tries) {
    edges.push_back({static_cast<VertexId>(random() % vertex_count),
                     static_cast<VertexId>(random() % vertex_count)});
    if (random() % 8 == 0) edges.back() = edges[random() % edges.size()];
    if (!is_upward_planar({vertex_count, edges})) edges.pop_back();
  }
  return {vertex_count, edges};
}

LayoutStyle random_style(const Digraph& graph, std::mt19937& random) {
  const auto length = [&] {
    // On a 32-bit machine, `verify` takes no number past 2^28.
    constexpr Coordinate longest = LayoutStyle::max_length / (sizeof(void*) < 8 ? 256 : 1);
    constexpr std::array<Coordinate, 4> limits{1, 4, 100, longest};
    return static_cast<Coordinate>(random() % limits[random() % (random() % 16 == 0 ? 4 : 3)]);
  };
  LayoutStyle style{{length(), length()}, {}, length(), length()};
  if (random() % 2 == 0) style.box_sizes.resize(graph.vertex_count());
  for (Size& size : style.box_sizes) size = {length(), length()};
  return style;
}

bool lies_within_its_size(const Drawing& drawing) {
  const auto holds = [&](Point center, Size size) {
    return 2 * center.x >= size.width && 2 * center.x + size.width <= 2 * drawing.size.width &&
           2 * center.y >= size.height && 2 * center.y + size.height <= 2 * drawing.size.height;
  };
  return std::ranges::all_of(drawing.boxes,
                             [&](const Box& box) { return holds(box.center, box.size); }) &&
         std::ranges::all_of(drawing.routes, [&](const auto& route) {
           return std::ranges::all_of(route, [&](Point point) { return holds(point, {}); });
         });
}

/// Each vertex's edges leave it from left to right as the embedding lists them.
bool follows(const Drawing& drawing, const Embedding& embedding) {
  const auto slope = [](Point from, Point to) {
    return static_cast<double>(to.x - from.x) / static_cast<double>(std::abs(to.y - from.y));
  };
  for (VertexId vertex = 0; vertex < embedding.vertex_count(); ++vertex) {
    const Point center = drawing.boxes[vertex].center;
    const auto leaving = [&](EdgeId edge) { return slope(center, drawing.routes[edge][1]); };
    const auto entering = [&](EdgeId edge) {
      return slope(center, drawing.routes[edge].rbegin()[1]);
    };
    if (!std::ranges::is_sorted(embedding.outgoing(vertex), {}, leaving) ||
        !std::ranges::is_sorted(embedding.incoming(vertex), {}, entering)) {
      return false;
    }
  }
  return true;
}

std::size_t count_bends(const Drawing& drawing) {
  std::size_t bends = 0;
  for (const auto& route : drawing.routes) bends += route.size() - 2;
  return bends;
}

}  // namespace

TEST_CASE("any embedding is drawn as given, with boxes and gaps of any size") {
  for (unsigned seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const Digraph graph = random_yes(random);
    const Embedding embedding = embed(graph).embedding;
    const Drawing drawing = layout(graph, embedding, random_style(graph, random));
    REQUIRE(verify(graph, drawing).flaw == "");
    REQUIRE(lies_within_its_size(drawing));
    REQUIRE(follows(drawing, embedding));
  }
}

TEST_CASE("the search keeps drawings sound, and a prescribed edge outside") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const Digraph graph = random_yes(random);
    Options options;
    if (seed % 2 == 0 && graph.edge_count() > 0) options.outer_edge = random() % graph.edge_count();
    const LayoutResult result = layout(graph, {}, options);
    REQUIRE(result.verdict == test(graph, options).verdict);
    if (result.verdict != Verdict::yes) continue;
    REQUIRE(verify(graph, result.drawing, {.outer_edge = options.outer_edge}).flaw == "");
    if (seed % 10 == 0) REQUIRE(layout(graph, {}, options).drawing == result.drawing);
  }
}

TEST_CASE("a tree keeps the input's order, with straight edges and centred parents") {
  const Digraph tree{{0, 1}, {0, 2}, {1, 3}, {1, 4}, {2, 5}, {2, 6}};
  const Drawing drawing = layout(tree).drawing;
  std::vector<Coordinate> x(drawing.boxes.size());
  std::ranges::transform(drawing.boxes, x.begin(), [](const Box& box) { return box.center.x; });
  CHECK(x == std::vector<Coordinate>{135, 63, 207, 27, 99, 171, 243});
  CHECK(drawing.size == Size{270, 180});
  CHECK(count_bends(drawing) == 0);
}

TEST_CASE("a tail is moved out of the face that it would stretch") {
  const Digraph graph{{0, 1}, {0, 2}, {1, 3}, {2, 3}, {0, 4}, {4, 5}};
  const Embedding inside({0, 0, 3, 4, 5, 6, 7, 9, 9, 10, 11, 12, 12},
                         {0, 4, 1, 0, 2, 1, 3, 2, 3, 4, 5, 5});
  CHECK(layout(graph, inside).size.height == 4 * 72 - 36);
  CHECK(layout(graph).drawing.size.height == 3 * 72 - 36);
}

TEST_CASE("components and isolated vertices stand side by side") {
  const Drawing drawing = layout(Digraph(4, {{1, 2}})).drawing;
  CHECK(drawing.boxes[0].center == Point{27, 18});
  CHECK(drawing.routes[0] == std::vector<Point>{{99, 18}, {99, 90}});
  CHECK(drawing.boxes[3].center == Point{171, 18});
  CHECK(layout(Digraph()).drawing == Drawing());
}

TEST_CASE("more parallel edges than a box is wide stay apart") {
  const Digraph graph(std::vector<Edge>(500, {0, 1}));
  CHECK(verify(graph, layout(graph).drawing).flaw == "");
}

TEST_CASE("long edges in a deep graph take a bounded number of points") {
  std::vector<Edge> edges;
  for (VertexId vertex = 1; vertex < 30'000; ++vertex) {
    edges.insert(edges.end(), {{vertex, vertex + 1}, {0, vertex}});
  }
  const Digraph graph(edges);
  const Drawing drawing = layout(graph).drawing;
  CHECK(verify(graph, drawing).flaw == "");
  CHECK(count_bends(drawing) <= edges.size() * 5 / 4);
}

TEST_CASE("a no has no drawing, and a search out of time still has one") {
  const LayoutResult cycle = layout({{0, 1}, {1, 0}});
  CHECK(cycle.reason == Reason::cycle);
  CHECK(cycle.drawing == Drawing());

  const Digraph graph{{0, 1}, {0, 2}, {1, 3}, {2, 3}, {0, 3}, {4, 3}};
  const LayoutResult hurried = layout(graph, {}, {.time_limit = std::chrono::seconds(0)});
  CHECK(hurried.verdict == Verdict::yes);
  CHECK(verify(graph, hurried.drawing));
}

TEST_CASE("bad styles and embeddings are refused") {
  const Digraph edge{{0, 1}};
  CHECK_THROWS_AS((void)layout(edge, LayoutStyle{.box_size = {-1, 1}}), std::invalid_argument);
  CHECK_THROWS_AS((void)layout(edge, LayoutStyle{.box_sizes = {{1, 1}}}), std::invalid_argument);
  CHECK_THROWS_AS((void)layout(edge, LayoutStyle{.layer_gap = LayoutStyle::max_length + 1}),
                  std::invalid_argument);
  CHECK_THROWS_AS((void)layout(edge, Embedding()), std::invalid_argument);
}

}  // namespace upward
