// Clusters with a direction or with ports, and edges that end at a frame.
//
// Before: each cluster that needs it is drawn on its own, from the innermost outward, and stands in
// the graph around it as one vertex.
// After: the drawings are put into each other, and the edges are joined and cut at their frames.
#pragma once

#include <string>
#include <vector>

#include "layout/part.hpp"

namespace upward::layered {

/// `drawer` gets only models that have none of these.
[[nodiscard]] UntangledDrawing draw_compound(const Model& model, const Drawer& drawer,
                                             std::vector<std::string>& warnings);

}  // namespace upward::layered
