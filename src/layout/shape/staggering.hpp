// With `aspect`, the layers of a drawing that is too wide are *staggered*: their vertices take
// turns in several layers, as Graphviz's `unflatten` has the leaves of a fan do.
#pragma once

#include "layout/part.hpp"

namespace upward::layered {

/// A drawing without crossings stays without.
[[nodiscard]] UntangledDrawing draw_staggered(const Model& model, const Drawer& drawer);

}  // namespace upward::layered
