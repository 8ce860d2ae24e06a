// With `pack` or `aspect`, the components are laid out one by one, and packed into rows. Components
// that a cluster or a rank group ties together count as one.
#pragma once

#include "layout/part.hpp"

namespace upward::layered {

[[nodiscard]] UntangledDrawing draw_packed(const Model& model, const Drawer& drawer);

}  // namespace upward::layered
