// The components of the graph that are ordered one by one, and then stand side by side.
#pragma once

#include <functional>
#include <span>

#include "layout/arrangement.hpp"
#include "layout/model.hpp"
#include "layout/p3_order/level_graph.hpp"

namespace upward::layered {

/// A connected component, or all of those that clusters and rank groups tie together. Its ids keep
/// the input's order.
struct Component {
  LevelGraph graph;
  Layers layers;
  /// The model's id of each vertex, and of each arc.
  std::span<const VertexId> vertices;
  std::vector<EdgeId> edges;
};

/// Joins the arrangements that `arrange` makes of the components, in the order of their first
/// vertices.
[[nodiscard]] Arrangement arrange_components(
    const Model& model, const Layers& layers,
    const std::function<Arrangement(const Component&)>& arrange);

}  // namespace upward::layered
