// What a reader wants of the order: rows, the file's order, steadiness, and wishes that cost
// nothing.
#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "layout/basics.hpp"
#include "layout/inversions.hpp"
#include "upward/untangle.hpp"
#include "upward/verify.hpp"

namespace upward::layered {
namespace {

/// Connected and acyclic. Without extra edges it is a tree.
std::vector<Edge> grown_edges(Random& random, Index vertex_count, Index extra_edges) {
  std::vector<Edge> edges;
  for (VertexId vertex = 1; vertex < vertex_count; ++vertex)
    edges.push_back({random.below(vertex), vertex});
  while (extra_edges-- > 0) {
    const VertexId target = 1 + random.below(vertex_count - 1);
    edges.push_back({random.below(target), target});
  }
  return edges;
}

std::size_t count_rows(const Drawing& drawing) {
  std::set<Coordinate> rows;
  for (const Box& box : drawing.boxes) rows.insert(box.center.y);
  return rows.size();
}

}  // namespace

TEST_CASE("inversions are counted as by comparing all pairs") {
  Random random;
  InversionCounter counter;
  for (Index size = 0; size < 150; ++size) {
    std::vector<Index> values;
    Work pairs = 0;
    while (values.size() < size) {
      values.push_back(random.below(40));
      pairs += std::ranges::count_if(values, [&](Index each) { return each > values.back(); });
    }
    REQUIRE(counter.count(values) == pairs);
  }
}

TEST_CASE("the children in a tree stand in the file's order, with every aim") {
  for (unsigned seed = 0; seed < 90; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<Edge> edges = grown_edges(random, 4 + seed / 2, 0);
    const std::vector<Edge> tree = edges;
    if (seed % 2 == 1) {
      for (Edge& edge : edges) std::swap(edge.source, edge.target);
    }
    const Drawing drawing = untangle(Digraph(edges), {.aim = static_cast<Aim>(seed % 3)}).drawing;
    for (const Edge one : tree) {
      for (const Edge other : tree) {
        if (one.source != other.source || one.target >= other.target) continue;
        REQUIRE(drawing.boxes[one.target].center.x < drawing.boxes[other.target].center.x);
      }
    }
  }
}

TEST_CASE("peers keep their row if crossings are allowed, and only then") {
  const Digraph graph{{0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}};
  CHECK(count_rows(untangle(graph, {.aim = Aim::allow_crossings}).drawing) == 2);
  CHECK(untangle(graph).drawing.crossings == 0);
}

TEST_CASE("a drawing like an earlier one keeps its rows in order") {
  for (unsigned seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<Edge> edges = grown_edges(random, 20, 12);
    UntangleOptions options{.aim = Aim::allow_crossings};
    const Drawing before = untangle(Digraph(edges), options).drawing;
    // A mirror image is as good, and is not what the search would find by itself.
    for (const Box& box : before.boxes)
      options.like.emplace_back(Point{-box.center.x, box.center.y});
    options.like.emplace_back();
    edges.push_back({random.below(20), 20});
    const Drawing after = untangle(Digraph(edges), options).drawing;
    for (VertexId one = 0; one < 20; ++one) {
      for (VertexId other = 0; other < 20; ++other) {
        const Point first = before.boxes[one].center;
        const Point second = before.boxes[other].center;
        if (first.y == second.y && first.x < second.x)
          REQUIRE(after.boxes[one].center.x > after.boxes[other].center.x);
      }
    }
  }
}

TEST_CASE("wishes that restrict nothing cost an upward planar graph no crossing") {
  int planar = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Digraph graph(grown_edges(random, 16, 9));
    if (!is_upward_planar(graph)) continue;
    ++planar;
    UntangleOptions options{.effort = 0.01};
    options.clusters.push_back(
        {.vertices = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}});
    options.clusters.push_back({.vertices = {random.below(16)}, .parent = 0});
    options.ranks.push_back({.vertices = {random.below(16)}});
    const UntangledDrawing drawing = untangle(graph, options).drawing;
    REQUIRE(drawing.crossings == 0);
    REQUIRE(verify(graph, drawing, options).flaw == "");
  }
  CHECK(planar > 30);
}

}  // namespace upward::layered
