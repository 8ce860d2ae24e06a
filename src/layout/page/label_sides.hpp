// Labels that are asked to stand on their edge, or on one side of it.
#pragma once

#include <vector>

#include "layout/page/geometry.hpp"
#include "upward/page.hpp"

namespace upward::layered {

/// Moves each label to the nearest place on its `label_side` in which it covers nothing else, if
/// there is one. Returns the places that these labels take. `bounds` are those of the page so far.
[[nodiscard]] std::vector<Bounds> move_labels_to_their_sides(const Figure& figure,
                                                             const Bounds& bounds, Page& page);

}  // namespace upward::layered
