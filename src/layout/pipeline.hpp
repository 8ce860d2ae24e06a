// The stages of a layout, in their order.
#pragma once

#include "upward/layout.hpp"

namespace upward::layered {

/// As the public `layout`, but the vertices from `first_caption` on stand for text beside an edge.
/// Each has one edge in and one out, which pass it vertically, and its width lies to their right.
[[nodiscard]] LayoutResult find_layout(const Digraph& graph, const LayoutStyle& style,
                                       const Options& options, VertexId first_caption);

[[nodiscard]] Drawing draw_embedding(const Digraph& graph, const Embedding& embedding,
                                     const LayoutStyle& style);

}  // namespace upward::layered
