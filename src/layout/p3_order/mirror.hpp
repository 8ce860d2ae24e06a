// An order and its mirror image are equally good to the search, but not to a reader.
#pragma once

#include "layout/p3_order/rows.hpp"

namespace upward::layered {

/// Swaps left and right if that is nearer to the input's order, and no constraint tells them apart.
[[nodiscard]] Rows face_input_order(const LevelGraph& graph, Rows rows);

}  // namespace upward::layered
