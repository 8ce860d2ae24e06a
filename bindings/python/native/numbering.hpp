// Turns an array of edges between any 64-bit integers into a digraph.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "upward/graph.hpp"

namespace upward::python {

struct Numbering {
  Digraph digraph;
  /// Per vertex, the integer that it stands for, in the order of first appearance.
  std::vector<std::int64_t> nodes;
};

/// `ends` holds the source and the target of each edge in turn.
[[nodiscard]] Numbering number_vertices(std::span<const std::int64_t> ends);

}  // namespace upward::python
