// Packs rectangles into a given shape.
#pragma once

#include <span>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

/// The lower left corner of each, `gap` apart. Tall ones come first, and equal ones keep their
/// order. `aspect` is the width that is wished for, divided by the height.
[[nodiscard]] std::vector<Point> pack_rectangles(std::span<const Size> sizes, Coordinate gap,
                                                 double aspect);

}  // namespace upward::layered
