// Seeded graphs for the property tests. The same seed gives the same graphs everywhere.
#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "upward/graph.hpp"

namespace upward::testing {

using Edges = std::vector<Edge>;

class Random {
 public:
  explicit Random(std::uint32_t seed) : engine_(seed) {}

  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(engine_() % bound); }
  int between(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }
  bool percent(int chance) { return between(0, 99) < chance; }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t count = items.size(); count > 1; --count) {
      std::swap(items[count - 1], items[below(count)]);
    }
  }
  std::vector<VertexId> permutation(std::size_t count);

 private:
  std::mt19937 engine_;
};

/// A biconnected DAG without a K4 minor, of at least 3 vertices.
Digraph series_parallel_block(Random& random, int vertex_count);

/// A planar DAG with rigid parts nested in each other and in series and parallel ones, and with cut
/// vertices.
Digraph planar_dag(Random& random, int vertex_count);

/// Straight edges between random points, none crossing another: a yes that the solver had no part
/// in.
Digraph drawn_dag(Random& random, int vertex_count);

/// The graph's edges in random order, up to the first that makes a no: a no that is nearly a yes.
/// For a yes, all of them.
Digraph cut_at_first_no(Random& random, const Digraph& graph);

/// Appends to `start` a piece that turns by `turns` to the left or to the right, and by nothing in
/// between. Takes its vertices from `fresh` on, and returns its other end.
VertexId add_spiral(Edges& edges, VertexId start, int turns, VertexId& fresh);

Digraph without_edge(const Digraph& graph, std::size_t edge);

/// As C++, to paste into a test.
std::string to_text(const Digraph& graph);

}  // namespace upward::testing
