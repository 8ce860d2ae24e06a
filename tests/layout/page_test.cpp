// The public call that goes from a figure to its page.
#include "upward/page.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <stdexcept>

#include "layout/page/geometry.hpp"

namespace upward::layered {
namespace {

TEST_CASE("page: an edge runs from outline to outline in each direction") {
  const Digraph graph{{0, 1}};
  for (const auto& [direction, way] :
       {std::pair{PageDirection::up, Spot{0, 1}}, std::pair{PageDirection::down, Spot{0, -1}},
        std::pair{PageDirection::left, Spot{-1, 0}}, std::pair{PageDirection::right, Spot{1, 0}}}) {
    for (const bool y_grows_down : {false, true}) {
      const Figure figure{.direction = direction,
                          .y_grows_down = y_grows_down,
                          .vertices = {{.size = {40, 40}}, {.size = {40, 40}}},
                          .edges = {{.head = {.arrow = 10}}}};
      const Page page = untangle_page(graph, figure).page;
      const Spot along{way.x, y_grows_down ? -way.y : way.y};
      const Spot tail = spot_at(page.vertices[0].box.center);
      const EdgeOnPage& edge = page.edges[0];
      CHECK(spot_at(page.vertices[1].box.center) == tail + along * 76);
      CHECK(length_of(edge.curve.front() - (tail + along * 20)) < 0.1);
      CHECK(length_of(edge.curve.back() - (tail + along * 46)) < 0.2);
      CHECK(length_of(edge.head.tip.value_or(Spot()) - (tail + along * 56)) < 0.1);
    }
  }
}

TEST_CASE("page: a title on top is on top, whichever way y grows") {
  for (const bool y_grows_down : {false, true}) {
    const Figure figure{.direction = PageDirection::right,
                        .y_grows_down = y_grows_down,
                        .clusters = {{.vertices = {0}, .title = Title{{30, 14}}}}};
    const Page page = untangle_page(Digraph{{0, 1}}, figure).page;
    const Spot title = page.clusters[0].title.value_or(Spot{-1, -1});
    CHECK(Bounds::of(page.clusters[0].frame).holds(title));
    CHECK((title.y < spot_at(page.vertices[0].box.center).y) == y_grows_down);
  }
}

TEST_CASE("page: a label goes to its side of the edge") {
  for (const auto& [side, offset] :
       {std::pair{LabelSide::right, 35}, std::pair{LabelSide::center, 0},
        std::pair{LabelSide::left, -35}}) {
    const Figure figure{.edges = {{.label = Size{60, 20}, .label_side = side}}};
    const Page page = untangle_page(Digraph{{0, 1}}, figure).page;
    const double x = page.edges[0].label.value_or(Spot()).x;
    CHECK(std::abs(x - page.edges[0].curve.front().x - offset) < 1);
    CHECK(x >= 30);
  }
}

TEST_CASE("page: a label on its edge covers no other label") {
  const FigureEdge edge{.label = Size{120, 20}, .label_side = LabelSide::center};
  const Page page = untangle_page(Digraph{{0, 1}, {0, 1}}, {.edges = {edge, edge}}).page;
  const Spot apart = page.edges[0].label.value_or(Spot()) - page.edges[1].label.value_or(Spot());
  CHECK((std::abs(apart.x) >= 120 || std::abs(apart.y) >= 20));
}

TEST_CASE("page: a wider edge_gap moves a passing edge away from a box") {
  const auto width_with = [](Coordinate gap) {
    return untangle_page(Digraph{{0, 1}, {1, 2}, {0, 2}}, {.edge_gap = gap}).page.size.width;
  };
  CHECK(width_with(200) > width_with(10) + 40);
}

TEST_CASE("page: layout_page gives a page only for a yes") {
  CHECK(layout_page(Digraph{{0, 1}, {0, 2}}).page.edges.size() == 2);
  const PlanarPageResult cycle = layout_page(Digraph{{0, 1}, {1, 0}});
  CHECK(cycle.verdict == Verdict::no);
  CHECK(cycle.page.edges.empty());
}

TEST_CASE("page: a flawed figure is refused") {
  const Digraph graph{{0, 1}};
  const FigureVertex line{.outline = {.kind = Outline::Kind::polygon, .corners = {{0, 0}, {1, 1}}}};
  for (const Figure& figure :
       {Figure{.vertices = {{}}}, Figure{.vertices = {line, line}}, Figure{.box_gap = -1},
        Figure{.edges = {{.head = {.arrow = NAN}}}}, Figure{.edges = {{.head = {.cluster = 0}}}}}) {
    CHECK_THROWS_AS((void)untangle_page(graph, figure), std::invalid_argument);
  }
}

}  // namespace
}  // namespace upward::layered
