// What an embedding demands of the layers, beyond that edges rise.
#pragma once

#include <vector>

#include "layout/basics.hpp"
#include "layout/p3_order/planar/rotation.hpp"

namespace upward::layered {

struct Saturation {
  /// Edges that are not drawn. If they rise too, `order` has no crossing.
  std::vector<Edge> augmenting_edges;
  /// Each vertex, and each edge as `vertex_count + edge`. Of two at the same height, the left one
  /// comes first.
  std::vector<Index> order;
};

/// Where there is a choice, it takes augmenting edges that rise in `guide` already.
[[nodiscard]] Saturation saturate(const Rotation& rotation, const Faces& faces,
                                  const Layers& guide);

}  // namespace upward::layered
