// With `concentrate`, the edges between the same two places become one line.
//
// Before: only the first of them stays in the graph.
// After: the others get its route, and all of them one bundle.
#pragma once

#include "layout/part.hpp"

namespace upward::layered {

[[nodiscard]] UntangledDrawing draw_parallels_as_one(const Model& model, const Drawer& drawer);

}  // namespace upward::layered
