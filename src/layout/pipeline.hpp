// The layout's phases in their order. `draw` and `untangle` both take this path.
#pragma once

#include "layout/order_memory.hpp"
#include "layout/p3_order/tuning.hpp"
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

/// As `untangle`, with other numbers for phase 3, or with the orders of an earlier run.
[[nodiscard]] UntangleResult untangle_tuned(const Digraph& graph, const UntangleOptions& options,
                                            const Tuning& tuning, OrderMemory* memory = nullptr);

}  // namespace upward::layered
