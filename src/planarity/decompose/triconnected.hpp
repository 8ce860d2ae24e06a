// Splits a planar core into its triconnected components.
#pragma once

#include <span>

#include "planarity/decompose/parts.hpp"

namespace upward {

/// Finishes `parts`, with its largest rigid part as the anchor. Edge `i` of `core` stands for
/// `core_parts[i]`, and its vertex `i` is `block_vertices[i]`.
void split_core(const PlaneGraph& core, std::span<const PartId> core_parts,
                std::span<const VertexId> block_vertices, Parts& parts, Watch& watch);

}  // namespace upward
