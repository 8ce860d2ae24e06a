// The curves that are painted, and the labels beside them.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "layout/curves/band_system.hpp"
#include "layout/curves/scene.hpp"
#include "random_wishes.hpp"
#include "upward/page.hpp"

namespace upward::layered {
namespace {

std::vector<Spot> finely(const Curve& curve) {
  constexpr std::size_t steps = 24;
  std::vector<Spot> line;
  for (std::size_t step = 0; step <= steps * piece_count(curve); ++step)
    line.push_back(point_on(curve, static_cast<double>(step) / steps));
  return line;
}

std::size_t count_crossings(const std::vector<Spot>& one, const std::vector<Spot>& other) {
  std::size_t count = 0;
  for (std::size_t at = 1; at < one.size(); ++at) {
    for (std::size_t far = 1; far < other.size(); ++far)
      count += lines_cross(one[at - 1], one[at], other[far - 1], other[far]);
  }
  return count;
}

double distance_from(const Bounds& label, const Curve& curve) {
  double least = 1e9;
  const std::vector<Spot> line = finely(curve);
  for (std::size_t at = 1; at < line.size(); ++at) {
    const Scene::Item item{Scene::Item::Kind::edge, 0, line[at - 1], line[at]};
    least = std::min(least, item.distance_to(label));
  }
  return least;
}

Figure random_figure(Random& random, const Digraph& graph) {
  Figure figure{.direction = static_cast<PageDirection>(random.below(4))};
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex)
    figure.vertices.push_back({.size = {30 + 40 * random.below(4), 30 + 20 * random.below(2)}});
  figure.edges.assign(graph.edge_count(), {.head = {.arrow = 10}});
  return figure;
}

}  // namespace

TEST_CASE("a band system finds the least sum of squares") {
  BandSystem system;
  system.reset(5);
  system.add_spring(0, 2, 1);
  system.add_spring(4, 10, 1);
  for (std::size_t at = 0; at < 3; ++at) system.add<3>(at, {1, -2, 1}, 0, 7);
  std::vector<double> found;
  system.solve(found);
  for (std::size_t at = 0; at < 5; ++at)
    CHECK(found[at] == doctest::Approx(2 + 2 * static_cast<double>(at)));
}

TEST_CASE("curves keep out of boxes, stay on the page, and add no crossing") {
  for (unsigned seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    testing::Random graphs(seed);
    const Digraph graph = testing::any_digraph(graphs, 12);
    Random random(seed);
    const PageResult result = untangle_page(graph, random_figure(random, graph), {.effort = 0.1});
    std::vector<std::vector<Spot>> lines;
    std::size_t crossings = 0;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const std::vector<Spot> line = finely(result.page.edges[id].curve);
      const Bounds page = Bounds{{}, extent_of(result.page.size)}.grown(1.5);
      REQUIRE(std::ranges::all_of(line, [&](Spot spot) { return page.holds(spot); }));
      for (const VertexOnPage& vertex : result.page.vertices) {
        const Bounds box = Bounds::of(vertex.box).grown(-0.5);
        REQUIRE(std::ranges::none_of(line, [&](Spot spot) { return box.holds(spot); }));
      }
      for (const std::vector<Spot>& other : lines) crossings += count_crossings(line, other);
      lines.push_back(line);
    }
    REQUIRE(crossings <= result.drawing.crossings);
  }
}

TEST_CASE("a label is clear of every curve, and nearest to its own") {
  std::size_t labels = 0;
  std::size_t faults = 0;
  for (unsigned seed = 0; seed < 120; ++seed) {
    testing::Random graphs(seed);
    const Digraph graph = testing::any_digraph(graphs, 8);
    Random random(seed);
    Figure figure = random_figure(random, graph);
    for (FigureEdge& edge : figure.edges) {
      if (random.coin()) edge.label = Size{12 + random.below(60), 15};
    }
    const Page page = untangle_page(graph, figure, {.effort = 0.1}).page;
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      const std::optional<Size> size = figure.edges[id].label;
      if (!size) continue;
      const Bounds label = Bounds::around(page.edges[id].label.value_or(Spot{-1, -1}), *size);
      const double own = distance_from(label, page.edges[id].curve);
      ++labels;
      faults += own > 16 || std::ranges::any_of(page.edges, [&](const EdgeOnPage& other) {
                  return distance_from(label.grown(-1), other.curve) == 0 ||
                         distance_from(label, other.curve) < own - 1;
                });
    }
  }
  CHECK(labels > 200);
  CHECK(faults <= labels / 100);
}

TEST_CASE("a label does not bend its edge, and is above an edge that runs to the right") {
  const Figure figure{.direction = PageDirection::right, .edges = {{.label = Size{40, 15}}}};
  const EdgeOnPage edge = untangle_page(Digraph{{0, 1}}, figure).page.edges[0];
  for (const Spot spot : edge.curve) CHECK(spot.y == doctest::Approx(edge.curve[0].y));
  CHECK(edge.label.value_or(Spot()).y > edge.curve[0].y + 7);
}

TEST_CASE("a loop between two ports on one side stays on that side") {
  const auto port = [](Coordinate y) { return FigurePort{{{-27, y}, {}}, Spot{-1, 0}}; };
  const Figure figure{.edges = {{.tail = {.port = port(10)}, .head = {.port = port(-10)}}}};
  const Page page = untangle_page(Digraph{{0, 0}}, figure).page;
  const double side = Bounds::of(page.vertices[0].box).low.x;
  for (const Spot spot : finely(page.edges[0].curve)) CHECK(spot.x < side + 0.5);
}

}  // namespace upward::layered
