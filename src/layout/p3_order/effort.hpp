// How much work the search for few crossings may do.
#pragma once

#include <algorithm>

#include "layout/p3_order/level_graph.hpp"

namespace upward::layered {

struct Effort {
  /// As `UntangleOptions::effort`.
  double factor = 1;
  /// The component's share of the whole graph, and so of the limits that hold for that.
  double share = 1;

  /// The work of one annealing at the default effort; a unit takes about 3 ns. A move costs about
  /// as much as the graph has arcs, so this allows a fixed number of moves per arc, up to a second
  /// or two.
  [[nodiscard]] double base_work(const LevelGraph& graph) const {
    const double size = graph.arc_count() + count_of(graph.pairs);
    return std::min(3e5 * share + 150.0 * size * size, 3e8 * share);
  }
};

/// A limit that was computed in floating point, and may be infinite.
constexpr Work whole_work(double work) { return static_cast<Work>(std::min(work, 1e17)); }

}  // namespace upward::layered
