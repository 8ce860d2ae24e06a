// The components of the graph that are ordered one by one, and then stand side by side.
#pragma once

#include <functional>
#include <span>

#include "layout/arrangement.hpp"
#include "layout/crew.hpp"
#include "layout/model.hpp"
#include "layout/p3_order/level_graph.hpp"

namespace upward::layered {

/// A connected component, or all of those that a cluster or a rank group ties together. Its ids
/// keep the input's order.
struct Component {
  LevelGraph graph;
  Layers layers;
  /// The model's id of each vertex, and of each arc.
  std::span<const VertexId> vertices;
  std::vector<EdgeId> edges;
  /// Every edge of these vertices is an arc: none is flat, and none a loop.
  bool has_all_edges = true;
  /// The model's id of each of the graph's clusters.
  std::vector<ClusterId> clusters{whole_graph};
  /// The clusters that hold all of its vertices, from the outside in. Like those that hold just
  /// one, they restrict nothing, and are not in the graph.
  std::vector<ClusterId> wrappers{};
};

/// Joins the arrangements that `arrange` makes of the components, in the order of their first
/// vertices.
[[nodiscard]] Arrangement arrange_components(
    const Model& model, const Layers& layers, bool finds_peers, const Crew& crew, Watch& watch,
    const std::function<Arrangement(const Component&, Watch&)>& arrange);

}  // namespace upward::layered
