// Places the labels that have no fixed place: those at the ends of edges, and the title of a
// cluster, which may slide along its frame to get out of the way of edges.
#pragma once

#include <vector>

#include "graph/watch.hpp"
#include "layout/curves/scene.hpp"
#include "layout/page/geometry.hpp"

namespace upward::layered {

/// The page's boxes, edges, arrowheads and the labels that have a place, but no cluster.
[[nodiscard]] Scene scene_of_page(const Figure& figure, const Bounds& bounds, const Page& page);

/// Gives each such label the spot that is read best, and returns their
/// bounds. All else but the figure's title must be on the page, within `bounds`.
[[nodiscard]] std::vector<Bounds> place_floating_labels(const Figure& figure, const Bounds& bounds,
                                                        Page& page, Watch& watch);

}  // namespace upward::layered
