// The verifier accepts sound certificates, and names the flaw of each kind of damage.

#include "upward/verify.hpp"

#include <doctest/doctest.h>

#include <stdexcept>

namespace upward {
namespace {

Digraph diamond() { return {{0, 1}, {0, 2}, {1, 3}, {2, 3}, {0, 3}}; }

Embedding diamond_embedding(std::vector<EdgeId> edges) {
  return {{0, 0, 3, 4, 5, 6, 7, 10, 10}, std::move(edges)};
}

Drawing diamond_drawing() {
  const Size size{10, 10};
  return {{{{0, 0}, size}, {{-20, 20}, size}, {{20, 20}, size}, {{0, 40}, size}},
          {{{0, 0}, {-20, 20}},
           {{0, 0}, {20, 20}},
           {{-20, 20}, {0, 40}},
           {{20, 20}, {0, 40}},
           {{0, 0}, {0, 40}}},
          {}};
}

std::string flaw_with_chord(std::vector<Point> route) {
  Drawing drawing = diamond_drawing();
  drawing.routes[4] = std::move(route);
  return verify(diamond(), drawing).flaw;
}

/// The edges 0 -> 3 and 1 -> 2 cross once.
Digraph cross() { return {{0, 3}, {1, 2}}; }

UntangledDrawing cross_drawing() {
  const Size size{10, 10};
  UntangledDrawing drawing;
  drawing.boxes = {{{0, 0}, size}, {{40, 0}, size}, {{0, 40}, size}, {{40, 40}, size}};
  drawing.routes = {{{0, 0}, {40, 40}}, {{40, 0}, {0, 40}}};
  drawing.flows = {Flow::forward, Flow::forward};
  drawing.crossings = 1;
  return drawing;
}

std::string flaw_with_route(std::vector<Point> route, const UntangleOptions& options = {}) {
  UntangledDrawing drawing = cross_drawing();
  drawing.routes[1] = std::move(route);
  return verify(cross(), drawing, options).flaw;
}

}  // namespace

TEST_CASE("the verifier accepts sound certificates") {
  CHECK(verify(diamond(), diamond_embedding({0, 4, 1, 0, 2, 1, 3, 2, 4, 3})));
  CHECK(verify(diamond(), diamond_drawing()));
  CHECK(verify(Digraph(), Embedding()));
  CHECK(verify(Digraph(), Drawing()));
}

TEST_CASE("the verifier refuses damaged embeddings") {
  const auto flaw = [](std::vector<EdgeId> edges) {
    return verify(diamond(), diamond_embedding(std::move(edges))).flaw;
  };
  CHECK(flaw({4, 0, 1, 0, 2, 1, 3, 2, 4, 3}) == "the component of vertex 0 has 0 outer faces");
  CHECK(flaw({4, 1, 0, 0, 2, 1, 3, 2, 4, 3}).starts_with("the angles of a face"));
  CHECK(flaw({0, 0, 1, 0, 2, 1, 3, 2, 4, 3}) == "vertex 0 lists edge number 0 wrongly");
  CHECK(flaw({0, 2, 1, 0, 2, 1, 3, 2, 4, 3}) == "vertex 0 lists edge number 2 wrongly");
  CHECK(flaw({0, ~0U, 1, 0, 2, 1, 3, 2, 4, 3}) == "vertex 0 lists edge number 4294967295 wrongly");
  CHECK(verify({{0, 1}}, Embedding({0, 0, 1, 1, 1}, {0})).flaw ==
        "vertex 1 does not list edge 0 -> 1");
  CHECK_FALSE(verify(diamond(), Embedding()));
  CHECK_FALSE(verify({{0, 0}}, Embedding({0, 1, 2}, {0, 0})));
  CHECK_FALSE(verify({{0, 1}, {1, 0}}, Embedding({0, 1, 2, 3, 4}, {1, 0, 0, 1})));
}

TEST_CASE("the verifier checks a prescribed outer edge") {
  const Embedding embedding = diamond_embedding({0, 4, 1, 0, 2, 1, 3, 2, 4, 3});
  CHECK(verify(diamond(), embedding, {.outer_edge = 3}));
  CHECK(verify(diamond(), diamond_drawing(), {.outer_edge = 3}));
  CHECK_FALSE(verify(diamond(), embedding, {.outer_edge = 4}));
  CHECK_FALSE(verify(diamond(), diamond_drawing(), {.outer_edge = 4}));
  CHECK_THROWS_AS((void)verify(diamond(), embedding, {.outer_edge = 5}), std::invalid_argument);
}

TEST_CASE("the verifier refuses damaged routes") {
  CHECK(flaw_with_chord({}) == "edge 0 -> 3 does not join the centres of its ends");
  CHECK(flaw_with_chord({{0, 0}, {1, 40}}) == "edge 0 -> 3 does not join the centres of its ends");
  CHECK(flaw_with_chord({{0, 0}, {0, 9}, {1, 9}, {0, 40}}) == "edge 0 -> 3 does not rise");
  CHECK(flaw_with_chord({{0, 0}, {Coordinate{1} << 62, 9}, {0, 40}}).ends_with("out of range"));
  CHECK(flaw_with_chord({{0, 0}, {0, 8}, {12, 9}, {0, 10}, {0, 40}}).ends_with("meet"));
  CHECK(flaw_with_chord({{0, 0}, {0, 8}, {9, 9}, {0, 10}, {0, 40}}).ends_with("meet"));
  CHECK(flaw_with_chord({{0, 0}, {2, 2}, {0, 10}, {0, 40}}).ends_with("meet"));
  CHECK(flaw_with_chord({{0, 0}, {15, 20}, {0, 40}}) == "edge 0 -> 3 touches vertex 2");
  CHECK(flaw_with_chord({{0, 0}, {14, 20}, {0, 40}}).empty());
}

TEST_CASE("the verifier refuses boxes that touch, under the caller's names") {
  const VerifyOptions options{.name = [](VertexId id) { return std::string(1, "ab"[id]); }};
  Drawing drawing{{{{0, 0}, {5, 5}}, {{5, 5}, {5, 5}}}, {}, {}};
  CHECK(verify(Digraph(2, {}), drawing, options).flaw == "vertices a and b overlap");
  drawing.boxes[1].size.width = 4;
  CHECK(verify(Digraph(2, {}), drawing));
  drawing.boxes[1].size.width = -4;
  CHECK_FALSE(verify(Digraph(2, {}), drawing));
  CHECK_FALSE(verify(Digraph(3, {}), drawing));
}

TEST_CASE("the verifier counts each point at which two edges meet") {
  CHECK(verify(Digraph(), UntangledDrawing()));
  CHECK(verify(cross(), cross_drawing()));
  CHECK(flaw_with_route({{40, 0}, {20, 20}, {0, 40}}).empty());
  CHECK(flaw_with_route({{40, 0}, {10, 10}, {30, 20}, {0, 40}}) ==
        "the number of crossings is 2, not 1");
  CHECK(flaw_with_route({{40, 0}, {15, 15}, {25, 25}, {0, 40}}).ends_with("share a stretch"));
  CHECK(flaw_with_route({{40, 0}, {5, 5}, {0, 40}}) == "edge 1 -> 2 touches vertex 0");
  CHECK(flaw_with_route({{40, 0}, {0, 34}}) == "edge 1 -> 2 does not join its ends");
}

TEST_CASE("the verifier lets only an edge with a port turn back") {
  const std::vector<Point> route{{45, 0}, {50, 0}, {50, 20}, {0, 20}, {0, 40}};
  CHECK(flaw_with_route(route) == "edge 1 -> 2 turns back");
  UntangleOptions options;
  options.edges = {{}, {.source_port = Port{{{5, 0}, {}}}}};
  CHECK(flaw_with_route(route, options).empty());
  CHECK(flaw_with_route({{40, 0}, {0, 40}}, options) == "edge 1 -> 2 does not start at its port");
}

TEST_CASE("the verifier checks flows, labels and frames") {
  UntangledDrawing drawing = cross_drawing();
  UntangleOptions options;
  std::string flaw;
  SUBCASE("flow") {
    drawing.flows[0] = Flow::flat;
    flaw = "edge 0 -> 3 does not have the flow that its ends give it";
  }
  SUBCASE("label") {
    drawing.edge_labels = {Box{{28, 12}, {4, 4}}, std::nullopt};
    flaw = "edge 1 -> 2 touches the label of edge 0 -> 3";
  }
  SUBCASE("frames") {
    options.clusters = {{.vertices = {0}}, {.vertices = {2}, .parent = 0}};
    drawing.frames = {Box{{0, 20}, {20, 60}}, Box{{0, 40}, {14, 14}}};
    CHECK(verify(cross(), drawing, options));
    SUBCASE("too wide") {
      drawing.frames[1] = Box{{0, 40}, {22, 14}};
      flaw = "cluster number 0 and cluster number 1 overlap";
    }
    SUBCASE("too tall") {
      drawing.frames[1] = Box{{0, 25}, {14, 40}};
      flaw = "vertex 0 is not outside cluster number 1";
    }
  }
  CHECK(verify(cross(), drawing, options).flaw == flaw);
}

}  // namespace upward
