#include "upward/graph.hpp"

#include <doctest/doctest.h>

#include <stdexcept>

#include "upward/embedding.hpp"

namespace upward {

TEST_CASE("a digraph counts the vertices that its edges name") {
  const Digraph graph{{0, 3}, {3, 1}};
  CHECK(graph.vertex_count() == 4);
  CHECK(graph.edge_count() == 2);
  CHECK(Digraph().vertex_count() == 0);
}

TEST_CASE("a digraph refuses edges outside it and sizes past the limit") {
  CHECK_THROWS_AS(Digraph(2, {{0, 2}}), std::invalid_argument);
  CHECK_THROWS_AS(Digraph(Digraph::max_size + 1, {}), std::length_error);
}

TEST_CASE("an embedding refuses bounds that do not split its edges") {
  CHECK(Embedding({0, 0, 1, 2, 2}, {0, 0}).incoming(1).size() == 1);
  CHECK_THROWS_AS(Embedding({0, 1}, {0}), std::invalid_argument);
  CHECK_THROWS_AS(Embedding({0, 2, 1}, {0}), std::invalid_argument);
  CHECK_THROWS_AS(Embedding({}, {}), std::invalid_argument);
}

}  // namespace upward
