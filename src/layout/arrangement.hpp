// A drawing before it has lengths: a layer for each vertex, and what lies left of what.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/ids.hpp"
#include "upward/drawing.hpp"
#include "upward/graph.hpp"

namespace upward::layered {

/// A vertex, or `vertex_count + edge`. In the layers between its ends, an edge is one vertical
/// line, its column, so that the work does not grow with its length.
using Item = Index;

/// Per vertex, its layer, from 0 up.
using Layers = std::vector<Coordinate>;

struct Arrangement {
  Layers layers;
  /// Every item, so that of two at the same height the left one comes first.
  std::vector<Item> order;

  [[nodiscard]] Coordinate layer_count() const;
  [[nodiscard]] bool has_column(const Edge& edge) const {
    return layers[edge.target] - layers[edge.source] > 1;
  }
};

/// Two items that are next to each other in some layer.
struct Neighbors {
  Item left;
  Item right;
};

/// Linearly many pairs, sorted by where `right` stands in the order.
[[nodiscard]] std::vector<Neighbors> find_neighbors(const Digraph& graph,
                                                    const Arrangement& arrangement);

}  // namespace upward::layered
