// The one score by which phase 3 chooses among drawings: what they cost a reader.
#pragma once

#include <vector>

#include "layout/p3_order/task.hpp"

namespace upward::layered {

/// Packs the nodes tight, and puts each halfway between its leftmost and its rightmost place.
struct RoughPlaces {
  RoughPlaces(const LevelGraph& graph, const Arrangement& arrangement);

  /// One per node, in points.
  std::vector<double> x;
  double width = 0;
};

/// Less is better. It is infinite if the arrangement breaks a rank group.
[[nodiscard]] double score(const Task& task, const Arrangement& arrangement, Work tangles);
[[nodiscard]] double score(const Task& task, const Order& order);

}  // namespace upward::layered
