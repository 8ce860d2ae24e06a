// What an embedding demands of the layers, beyond that edges rise.
#pragma once

#include <vector>

#include "layout/arrangement.hpp"
#include "layout/rotation.hpp"

namespace upward::layered {

struct Saturation {
  /// Edges that are not drawn. If they rise too, `order` has no crossing.
  std::vector<Edge> struts;
  /// As in `Arrangement`.
  std::vector<Item> order;
};

/// Where there is a choice, it takes struts that rise in `wish` already.
[[nodiscard]] Saturation saturate(const Rotation& rotation, const Faces& faces, const Layers& wish);

}  // namespace upward::layered
