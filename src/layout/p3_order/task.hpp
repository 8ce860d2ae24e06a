// What the starts and the improvers of one component work with, and what they pass on.
#pragma once

#include <algorithm>

#include "graph/watch.hpp"
#include "layout/crew.hpp"
#include "layout/p3_order/rows.hpp"
#include "layout/p3_order/tuning.hpp"

namespace upward::layered {

struct Task {
  const LevelGraph& graph;
  /// Those of least span.
  const Layers& layers;
  const Tuning& tuning;
  Watch& watch;
  /// As `UntangleOptions::effort`.
  double effort = 1;
  /// The component's share of the whole graph, and so of the limits that hold for that.
  double share = 1;
  /// Nothing makes up for a crossing.
  bool only_crossings_count = false;
  /// No order has fewer tangles.
  Work least_tangles = 0;
  Crew crew{};

  /// The same task for a job that has a watch of its own.
  [[nodiscard]] Task watched_by(Watch& other) const {
    return {graph, layers, tuning, other, effort, share, only_crossings_count, least_tangles, crew};
  }

  /// The work of one annealing at the default effort; a unit takes about 3 ns. A move costs about
  /// as much as the graph has arcs, so this allows a fixed number of moves per arc, up to about
  /// half a second.
  [[nodiscard]] double base_work() const {
    const double size = graph.arc_count() + count_of(graph.pairs);
    return std::min(3e5 * share + 150.0 * size * size, 1.9e8 * share);
  }
};

/// A limit that was computed in floating point, and may be infinite.
constexpr Work whole_work(double work) { return static_cast<Work>(std::min(work, 1e17)); }

struct Order {
  /// Marks rows that are too wide for a diagram. No improver changes them.
  static constexpr Work uncounted = -1;

  Rows rows;
  /// The cost of the crossings, and of the wishes that are broken.
  Work tangles = uncounted;
};

/// Counts the tangles of the rows, if it can.
[[nodiscard]] Order order_of(const LevelGraph& graph, Rows rows);

}  // namespace upward::layered
