// Places `headlabel` and `taillabel`, for which the layout keeps no room but wider gaps.
#pragma once

#include <vector>

#include "page/page.hpp"

namespace upward::render {

/// Gives each such label the spot near its end that covers the least else, and returns their
/// bounds. All else but the graph's label must be on the page.
[[nodiscard]] std::vector<Bounds> place_end_labels(const Style& style,
                                                   const Measurements& measurements, Page& page);

}  // namespace upward::render
