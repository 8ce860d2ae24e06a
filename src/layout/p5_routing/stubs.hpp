// At a vertex with ports, each edge first runs from its port to the top or the bottom of the halo.
// That part is its *stub*.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "layout/p4_placement/placement.hpp"

namespace upward::layered {

/// By the dart that leaves the vertex. A stub is relative to the centre of the box, and the stubs
/// on one side of a halo all end at different points.
using Stubs = std::map<Dart, std::vector<Point>>;

/// Turns the legs of the loops at vertices with ports a little, where they would run along a stub
/// or along each other.
void part_loops_from_stubs(const Model& model, const Stubs& stubs, Halos& halos);

[[nodiscard]] Stubs find_stubs(const Model& model, const Placement& placement,
                               std::span<const Link> links);

}  // namespace upward::layered
