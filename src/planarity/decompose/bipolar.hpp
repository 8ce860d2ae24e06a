// A biconnected plane graph, redirected to have one source and one sink, and two orders of its
// edges.
#pragma once

#include <vector>

#include "planarity/decompose/plane_graph.hpp"

namespace upward {

/// Per edge, its rising dart in an acyclic orientation whose only source and only sink are those
/// of edge 0.
std::vector<Dart> orient_bipolar(const PlaneGraph& plane);

enum class Side { left, right };

/// The rising darts of all edges but edge 0. Each comes after those that enter its origin, and
/// otherwise as early as its place on the favoured side allows. Edge 0 is the leftmost edge.
std::vector<Dart> sweep(const PlaneGraph& plane, std::span<const Dart> rising, Side favoured);

}  // namespace upward
