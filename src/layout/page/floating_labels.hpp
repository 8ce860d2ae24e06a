// Places the labels that have no fixed place: those at the ends of edges, and the title of a
// cluster, which may slide along its frame to get out of the way of edges.
#pragma once

#include <vector>

#include "layout/page/geometry.hpp"

namespace upward::layered {

/// Gives each such label the spot that covers the least else, and returns their
/// bounds. All else but the figure's title must be on the page.
[[nodiscard]] std::vector<Bounds> place_floating_labels(const Figure& figure, Page& page);

}  // namespace upward::layered
