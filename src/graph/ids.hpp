// What all the flat arrays share: their index type, and the two ends of an edge.
#pragma once

#include <cstdint>
#include <limits>
#include <span>

#include "upward/graph.hpp"

namespace upward {

using Index = std::uint32_t;

/// No vertex, no edge, no position.
inline constexpr Index absent = std::numeric_limits<Index>::max();

template <class Container>
constexpr Index count_of(const Container& container) {
  return static_cast<Index>(container.size());
}

/// An edge seen from one of its ends: dart `2e` leaves the source of edge `e`, `2e + 1` its target.
using Dart = Index;

constexpr Dart twin(Dart dart) { return dart ^ 1U; }
constexpr Index edge_of(Dart dart) { return dart / 2; }
constexpr bool is_forward(Dart dart) { return dart % 2 == 0; }

constexpr VertexId origin(std::span<const Edge> edges, Dart dart) {
  return is_forward(dart) ? edges[edge_of(dart)].source : edges[edge_of(dart)].target;
}

constexpr VertexId other_end(Edge edge, VertexId end) { return edge.source ^ edge.target ^ end; }
constexpr bool touches(Edge edge, VertexId end) { return edge.source == end || edge.target == end; }

}  // namespace upward
