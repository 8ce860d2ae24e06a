// Places the labels that have no fixed place: `headlabel` and `taillabel`, and the label of a
// cluster, which may slide along its frame to get out of the way of edges.
#pragma once

#include <vector>

#include "picture/page/page.hpp"

namespace upward::render {

/// Gives each such label the spot that covers the least else, and returns their
/// bounds. All else but the graph's label must be on the page.
[[nodiscard]] std::vector<Bounds> place_floating_labels(const Style& style,
                                                        const Measurements& measurements,
                                                        Page& page);

}  // namespace upward::render
