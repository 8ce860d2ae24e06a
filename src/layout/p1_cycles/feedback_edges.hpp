// A few edges whose reversal leaves a digraph without cycles.
#pragma once

#include <span>
#include <vector>

#include "upward/graph.hpp"

namespace upward::layered {

/// Marks the edges to reverse. Each lies inside a strong component, and loops are never marked. In
/// a flowchart they are the edges that return to the head of a loop.
[[nodiscard]] std::vector<bool> find_feedback_edges(std::size_t vertex_count,
                                                    std::span<const Edge> edges);

}  // namespace upward::layered
