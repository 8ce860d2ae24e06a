// Smooth edges that still never cross.
#pragma once

#include <span>
#include <vector>

#include "render/curve.hpp"
#include "upward/drawing.hpp"

namespace upward::render {

/// The routes that `layout` made, with their corners rounded clear of the boxes and `captions`.
[[nodiscard]] std::vector<Curve> round_corners(const Drawing& drawing,
                                               std::span<const Box> captions);

}  // namespace upward::render
