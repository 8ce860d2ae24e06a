// Connected components are arranged one by one, and then stand side by side.
#pragma once

#include <functional>
#include <span>

#include "layout/arrangement.hpp"
#include "upward/embedding.hpp"

namespace upward::layered {

/// A component, with ids of its own in the input's order.
struct Component {
  Digraph graph;
  Embedding embedding;
  /// The ids in the whole graph.
  std::span<const VertexId> vertices;
  std::span<const EdgeId> edges;
};

/// Joins the arrangements that `arrange` makes of the components that have an edge, and the
/// isolated vertices, in the order of their first vertices.
[[nodiscard]] Arrangement arrange_components(
    const Digraph& graph, const Embedding& embedding,
    const std::function<Arrangement(const Component&)>& arrange);

}  // namespace upward::layered
