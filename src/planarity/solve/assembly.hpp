// Joins the embeddings of the blocks into one of the input graph.
#pragma once

#include <optional>

#include "planarity/solve/cut_vertices.hpp"
#include "planarity/solve/rotations.hpp"
#include "upward/embedding.hpp"

namespace upward {

/// Repeated edges come back side by side in the input's order, but `outer_edge` goes outermost.
Embedding assemble(const Digraph& graph, const Blocks& blocks, const BlockCutTree& tree,
                   const Rotations& rotations, std::optional<EdgeId> outer_edge);

}  // namespace upward
