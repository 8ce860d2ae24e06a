// An order as plain lists: for each layer, its items from left to right.
#pragma once

#include <vector>

#include "layout/arrangement.hpp"
#include "layout/p3_order/level_graph.hpp"

namespace upward::layered {

using Rows = std::vector<std::vector<Item>>;

[[nodiscard]] Layers layers_of(const LevelGraph& graph, const Rows& rows);

/// The arrangement's edges are the graph's arcs.
[[nodiscard]] Rows rows_of(const LevelGraph& graph, const Arrangement& arrangement);

/// Joins the dummies of an arc into columns wherever those do not cross, and cuts each cluster back
/// to the layers of its vertices.
[[nodiscard]] Arrangement arrangement_of(const LevelGraph& graph, const Rows& rows);

/// Puts a layer without vertices into `count` random bands, or all if there are fewer, and `margin`
/// empty layers at either end. No crossing is added.
[[nodiscard]] Rows stretch(const LevelGraph& graph, const Rows& rows, Index margin, Index count,
                           Random& random);

/// Drops the layers that hold no vertex, unless an arc would become too short. No crossing is
/// added.
[[nodiscard]] Rows drop_empty_layers(const LevelGraph& graph, Rows rows);

}  // namespace upward::layered
