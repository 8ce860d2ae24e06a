// The layout's phases in their order. `draw` and `untangle` both take this path.
#pragma once

#include "upward/untangle.hpp"

namespace upward::layered {

struct PlanarLayout : Result {
  /// Set for a yes.
  UntangledDrawing drawing;
};

/// As `test`, with a drawing for a yes in which every edge rises and none crosses. Of `wishes` it
/// reads only the style and the sizes of labels.
[[nodiscard]] PlanarLayout draw_planar(const Digraph& graph, const UntangleOptions& wishes,
                                       const Options& options);

}  // namespace upward::layered
