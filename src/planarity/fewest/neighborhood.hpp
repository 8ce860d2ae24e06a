// Dense parts of a kernel, in which a few edges force a crossing.
#pragma once

#include <span>
#include <vector>

#include "planarity/fewest/kernel.hpp"

namespace upward::fewest {

/// The seeds, and then again and again the vertex that is tied most closely to those before it. It
/// ends before the edges between them would exceed `most_edges`, or when no vertex is in reach.
[[nodiscard]] std::vector<VertexId> grow_neighborhood(const Kernel& kernel,
                                                      std::span<const VertexId> seeds,
                                                      std::size_t most_edges);

}  // namespace upward::fewest
