// Undirected planarity, by the Edge Addition Planarity Suite. Both calls take a simple graph.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "planarity/decompose/plane_graph.hpp"

namespace upward {

/// Some planar embedding, or nothing if there is none.
std::optional<PlaneGraph> embed_in_plane(Index vertex_count, std::vector<Edge> edges);

/// The positions of edges that form a subdivided K5 or K3,3. The graph must not be planar.
std::vector<Index> kuratowski_subgraph(Index vertex_count, std::span<const Edge> edges);

}  // namespace upward
