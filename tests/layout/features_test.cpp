// Frame ends, directions, ports on frames, right angles, bundles and shapes.

#include <doctest/doctest.h>

#include <algorithm>
#include <stdexcept>

#include "random_wishes.hpp"
#include "upward/page.hpp"
#include "upward/untangle.hpp"
#include "upward/verify.hpp"

namespace upward {
namespace {

UntangledDrawing sound_drawing(const Digraph& graph, const UntangleOptions& options) {
  UntangleResult result = untangle(graph, options);
  REQUIRE(verify(graph, result.drawing, options).flaw == "");
  REQUIRE(result.warnings.empty());
  return std::move(result.drawing);
}

Box frame_of(const UntangledDrawing& drawing, std::size_t index) {
  return drawing.frames[index].value_or(Box());
}

Digraph fan_of(VertexId leaves) {
  std::vector<Edge> edges;
  for (VertexId leaf = 1; leaf <= leaves; ++leaf) edges.push_back({0, leaf});
  return Digraph(edges);
}

double shape_of(const Drawing& drawing) {
  return static_cast<double>(drawing.size.width) / static_cast<double>(drawing.size.height);
}

}  // namespace

TEST_CASE("any mix of features gets a sound drawing, the same each time") {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    testing::Random random(seed);
    const Digraph graph = testing::any_digraph(random, seed % 10 == 0 ? 24 : 9);
    const UntangleOptions wishes = testing::random_features(random, graph);
    const UntangledDrawing drawing = untangle(graph, wishes).drawing;
    REQUIRE(verify(graph, drawing, wishes).flaw == "");
    if (seed % 10 == 1) REQUIRE(untangle(graph, wishes).drawing.routes == drawing.routes);
  }
}

TEST_CASE("right angles, trunks and shapes leave an upward planar graph without crossings") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    testing::Random random(seed);
    const Digraph graph = testing::any_digraph(random, 14);
    if (test(graph).verdict != Verdict::yes) continue;
    UntangleOptions options{.effort = 0.05};
    options.orthogonal = random.percent(70);
    options.concentrate = random.percent(30);
    if (random.percent(30)) options.aspect = 0.5;
    REQUIRE(sound_drawing(graph, options).crossings == 0);
  }
}

TEST_CASE("a cluster keeps its direction on every page, though edges pass through its frame") {
  using enum PageDirection;
  const Digraph graph{{1, 2}, {2, 3}, {0, 2}, {2, 4}, {1, 5}};
  const auto along = [](PageDirection way, Point point) {
    return way == up ? -point.y : way == down ? point.y : way == left ? -point.x : point.x;
  };
  for (const PageDirection outer : {up, down, left, right}) {
    for (const PageDirection inner : {up, down, left, right}) {
      const Figure figure{.direction = outer,
                          .y_grows_down = true,
                          .clusters = {{.vertices = {1, 2, 3, 5}, .direction = inner}}};
      const PageResult result = untangle_page(graph, figure);
      const auto at = [&](VertexId id) { return result.page.vertices[id].box.center; };
      CHECK(along(inner, at(1)) < along(inner, at(2)));
      CHECK(along(inner, at(2)) < along(inner, at(3)));
      CHECK(along(outer, at(0)) < along(outer, at(4)));
    }
  }
}

TEST_CASE("siblings and ports in a cluster come from left to right, or from the top down") {
  using enum PageDirection;
  for (const PageDirection outer : {up, down, left, right}) {
    for (const PageDirection inner : {down, right}) {
      const PageDirection side = inner == down ? right : down;
      const Figure figure{.direction = outer,
                          .y_grows_down = true,
                          .clusters = {{.vertices = {0, 1, 2, 3, 4},
                                        .direction = inner,
                                        .ports = {{4, side}, {3, side}},
                                        .ordered_ports = true}}};
      const Page page = untangle_page({5, {{0, 1}, {0, 2}}}, figure).page;
      const auto at = [&](VertexId id) { return page.vertices[id].box.center; };
      CHECK((inner == down ? at(1).x < at(2).x : at(1).y < at(2).y));
      CHECK((inner == down ? at(4).y < at(3).y : at(4).x < at(3).x));
    }
  }
}

TEST_CASE("each side of a frame has its own padding") {
  for (const auto direction : {std::optional<PageDirection>(), {PageDirection::left}}) {
    const Figure figure{
        .direction = PageDirection::down,
        .clusters = {
            {.vertices = {0}, .padding = Padding{10, 20, 30, 40}, .direction = direction}}};
    const Page page = untangle_page({1, {}}, figure).page;
    CHECK(page.size == Size{54 + 10 + 20, 36 + 30 + 40});
    CHECK(page.vertices[0].box.center == Point{10 + 27, 30 + 18});
  }
}

TEST_CASE("an edge into a frame puts the whole cluster after it, whichever member it names") {
  const Digraph graph{{1, 2}, {2, 3}, {0, 3}, {3, 4}};
  UntangleOptions options{.edges = {{}, {}, {.target_cluster = 0}, {}}, .clusters = {{{1, 2, 3}}}};
  const UntangledDrawing drawing = sound_drawing(graph, options);
  const Box frame = frame_of(drawing, 0);
  CHECK(drawing.routes[2].back().y == frame.center.y - frame.size.height / 2);
  options.edges[2].target_cluster = 1;
  CHECK_THROWS_AS((void)untangle(graph, options), std::invalid_argument);
}

TEST_CASE("the ports of a cluster stand on their sides, in their order") {
  using enum Port::Side;
  const Digraph graph{{1, 0}, {2, 0}, {3, 0}, {0, 4}, {5, 1}, {5, 3}};
  UntangleOptions options{.clusters = {{.vertices = {0, 1, 2, 3, 4},
                                        .ports = {{2, bottom}, {1, bottom}, {3, left}, {4, any}},
                                        .ordered_ports = true}}};
  for (const bool orthogonal : {false, true}) {
    options.orthogonal = orthogonal;
    const UntangledDrawing drawing = sound_drawing(graph, options);
    const std::vector<Box>& boxes = drawing.boxes;
    const Box frame = frame_of(drawing, 0);
    CHECK(boxes[2].center.x < boxes[1].center.x);
    CHECK(2 * boxes[1].center.y - boxes[1].size.height == 2 * frame.center.y - frame.size.height);
    CHECK(2 * boxes[3].center.x - boxes[3].size.width == 2 * frame.center.x - frame.size.width);
    CHECK(2 * boxes[4].center.y + boxes[4].size.height == 2 * frame.center.y + frame.size.height);
  }
}

TEST_CASE("at right angles a path and a small fork need no bend") {
  const UntangledDrawing drawing =
      sound_drawing({{0, 1}, {1, 2}, {1, 3}, {2, 4}, {3, 4}}, {.orthogonal = true});
  for (const std::vector<Point>& route : drawing.routes) CHECK(route.size() == 2);
}

TEST_CASE("long edges from one vertex share a trunk, but not with an edge that has two heads") {
  const Digraph graph{{0, 1}, {1, 2}, {0, 3}, {0, 4}, {0, 5}, {5, 0}};
  UntangleOptions options{.edges = std::vector<EdgeStyle>(6, {.min_length = 3}),
                          .concentrate = true};
  options.edges[0].min_length = options.edges[1].min_length = 1;
  const UntangledDrawing drawing = sound_drawing(graph, options);
  CHECK(drawing.bundles[2].has_value());
  CHECK(drawing.bundles[2] == drawing.bundles[3]);
  CHECK(drawing.routes[2][1] == drawing.routes[3][1]);
  CHECK(drawing.bundles[4] == drawing.bundles[5]);
  CHECK(drawing.bundles[4] != drawing.bundles[2]);
  CHECK(std::ranges::equal(drawing.routes[4],
                           std::vector(drawing.routes[5].rbegin(), drawing.routes[5].rend())));
}

TEST_CASE("ends with the same joint meet their vertex at one point") {
  UntangleOptions options;
  for (const std::uint32_t joint : {7U, 7U, 8U, 8U})
    options.edges.push_back({.source_joint = joint});
  for (const bool orthogonal : {false, true}) {
    options.orthogonal = orthogonal;
    const UntangledDrawing drawing = sound_drawing(fan_of(4), options);
    CHECK(drawing.routes[0].front() == drawing.routes[1].front());
    CHECK(drawing.routes[2].front() == drawing.routes[3].front());
    CHECK(drawing.routes[1].front() != drawing.routes[2].front());
    CHECK(drawing.crossings == 0);
  }
}

TEST_CASE("an aspect staggers a fan, and packs lone vertices") {
  for (const Digraph& graph : {fan_of(60), Digraph(60, {})}) {
    CHECK(shape_of(sound_drawing(graph, {})) > 10);
    const double shape = shape_of(sound_drawing(graph, {.aspect = 2}));
    CHECK((shape > 1.4 && shape < 2.8));
  }
  CHECK_THROWS_AS((void)untangle(fan_of(2), {.aspect = 0}), std::invalid_argument);
}

TEST_CASE("verify refuses what the relaxed rules do not cover") {
  const Digraph graph{{0, 1}, {0, 2}, {3, 4}};
  const UntangleOptions options{
      .edges = {{.source_joint = 0}, {.source_joint = 0}, {.target_cluster = 0}},
      .clusters = {{{4}}},
      .orthogonal = true};
  const UntangledDrawing sound = sound_drawing(graph, options);
  const auto flaw_after = [&](auto change) {
    UntangledDrawing drawing = sound;
    change(drawing);
    return verify(graph, drawing, options).flaw;
  };
  CHECK(flaw_after([](auto& drawing) { drawing.bundles.clear(); }) ==
        "edges 0 -> 1 and 0 -> 2 share a stretch");
  CHECK(flaw_after([](auto& drawing) { drawing.bundles[2] = drawing.bundles[0]; }) ==
        "edge 3 -> 4 has no end in common with the rest of its bundle");
  CHECK(flaw_after([](auto& drawing) { --drawing.routes[2].back().y; }) ==
        "edge 3 -> 4 does not meet the frame of its cluster");
  CHECK(flaw_after([](auto& drawing) { ++drawing.routes[2].back().x; }) ==
        "edge 3 -> 4 has a slanted stretch");
  CHECK(flaw_after([](auto& drawing) { drawing.route_frames.clear(); }) ==
        "edge 3 -> 4 does not end at the frame that it should");
}

}  // namespace upward
