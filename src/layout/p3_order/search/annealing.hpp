// Simulated annealing on a wiring diagram.
#pragma once

#include <optional>

#include "graph/watch.hpp"
#include "layout/p3_order/search/diagram.hpp"
#include "layout/p3_order/tuning.hpp"

namespace upward::layered {

/// Costs are in hundredths of a crossing.
struct Schedule {
  /// The search ends after so much work, or so many moves for each vertex that is near a crossing.
  Work work;
  double rounds;
  /// It falls from here to 0.
  Work temperature;
  /// What one layer of length costs for an arc of weight 1.
  Work span_cost;
  /// What it costs if a wire runs sideways by the width of a vertex.
  Work slant_cost = 0;
  /// What it costs if two vertices of a layer stand against the wished order.
  Work disorder_cost = 0;
  /// No move takes the tangles past those at the start by more than this share of them.
  std::optional<double> spare_tangles{};
  /// The most vertices that one move takes out, and the most layers by which each may shift.
  Index largest_patch = 6;
  Layer reach = 12;
};

/// Lowers the crossings plus the cost of the arcs' lengths. Unless slant has a cost, it ends once
/// nothing crosses. It also ends when the watch's time is up.
void anneal(Diagram& diagram, const Schedule& schedule, Random& random, Watch& watch);

/// The cost of the crossings, of the pairs that should stand side by side, and of the arcs that
/// pass through a frame.
[[nodiscard]] Work count_tangles(const Diagram& diagram);

}  // namespace upward::layered
