// Simulated annealing on a wiring diagram.
#pragma once

#include "graph/watch.hpp"
#include "layout/p3_order/search/diagram.hpp"

namespace upward::layered {

/// At this cost of length, no crossing is worth a longer arc.
inline constexpr Work prohibitive_span_cost = 1'000'000;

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
  /// If so, shorter arcs may cost crossings only as long as there are not many more than at first.
  bool guards_crossings = false;
  /// The most vertices that one move takes out, and the most layers by which each may shift.
  Index largest_patch = 6;
  Layer reach = 12;
};

/// Small moves that make a finished order look better.
[[nodiscard]] constexpr Schedule polishing(Work work, double rounds, Work span_cost,
                                           Work slant_cost) {
  return {work, rounds, 0, span_cost, slant_cost, true, 2};
}

/// Lowers the crossings plus the cost of the arcs' lengths. Unless slant has a cost, it ends once
/// nothing crosses. It also ends when the watch's time is up.
void anneal(Diagram& diagram, const Schedule& schedule, Random& random, Watch& watch);

/// The cost of the crossings and of the pairs that should stand side by side.
[[nodiscard]] Work tangle_cost(const Diagram& diagram);

}  // namespace upward::layered
