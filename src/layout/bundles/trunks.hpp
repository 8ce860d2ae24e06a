// The long edges of a fan share a *trunk* for as long as they run side by side.
//
// Before: their dummies merge, and where a trunk branches stands a vertex of no size, a *junction*.
// After: each edge gets the pieces from junction to junction as its route.
#pragma once

#include <span>
#include <vector>

#include "layout/bundles/fans.hpp"

namespace upward::layered {

struct Fan {
  /// They all leave one vertex.
  std::vector<Dart> ends;
  bool is_upward = false;
  bool has_trunk = false;
};

[[nodiscard]] UntangledDrawing draw_trunks(const Model& model, Arrangement arrangement,
                                           std::span<const Fan> fans, const Finisher& finisher);

}  // namespace upward::layered
