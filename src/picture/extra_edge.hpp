// Leads one more edge through a finished drawing.
#pragma once

#include <span>

#include "layout/page/geometry.hpp"

namespace upward::render {

/// A short, smooth line between the centres of two boxes that keeps off all others. It pays no heed
/// to edges. Among very many boxes it is a straight line, as the search would take too long.
[[nodiscard]] Curve lead_extra_edge(std::span<const Box> boxes, VertexId source, VertexId target);

}  // namespace upward::render
