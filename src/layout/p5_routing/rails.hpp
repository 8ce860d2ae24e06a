// The routes of the edges that cross bands.
#pragma once

#include <span>
#include <vector>

#include "layout/p5_routing/strips.hpp"
#include "layout/p5_routing/stubs.hpp"

namespace upward::layered {

/// A trial run in which labels move with their edges. Returns the nodes' x-coordinates, with the
/// labels where their edges would like to pass.
[[nodiscard]] std::vector<Coordinate> float_labels(const Model& model, const Placement& placement,
                                                   std::span<const Link> links,
                                                   std::span<const Strip> strips,
                                                   const Stubs& stubs, Watch& watch);

/// Sets the route of each edge that has links, from its lower to its upper end. It starts at the
/// centre of a box, or at the end of a stub. Returns how often these routes cross.
Work route_links(const Model& model, const Placement& placement, std::span<const Link> links,
                 std::span<const Strip> strips, const Stubs& stubs, Watch& watch,
                 std::vector<std::vector<Point>>& routes);

}  // namespace upward::layered
