// The last phase: the drawing is turned to its direction, the edges are cut off at their outlines,
// and every label gets its place. The figures here are complete, as `completed` returns them.
#pragma once

#include <vector>

#include "upward/page.hpp"

namespace upward::layered {

/// The line of each edge in the figure's `edge_shape`, in the coordinates of the drawing.
[[nodiscard]] std::vector<Curve> curves_of(const Digraph& graph, const Figure& figure,
                                           const UntangledDrawing& drawing);

[[nodiscard]] Page make_page(const Digraph& graph, const Figure& figure,
                             const UntangledDrawing& drawing, std::vector<Curve> curves);

}  // namespace upward::layered
