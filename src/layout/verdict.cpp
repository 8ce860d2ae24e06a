#include "layout/verdict.hpp"

#include "planarity/solve/solver.hpp"

namespace upward::layered {

Verdict decide_within_budget(const Digraph& graph, Watch& watch, Embedding* embedding) {
  // An easy graph takes up to 50 steps per edge, and a step takes 20 to 100 ns.
  Watch budget(watch, 30'000'000 + 300 * Steps{graph.edge_count()});
  Solver solver(graph, std::nullopt, budget);
  try {
    const Verdict verdict = solver.decide().verdict;
    if (verdict == Verdict::yes && embedding != nullptr) *embedding = solver.embed();
    return verdict;
  } catch (const TimeIsUp&) {
    return Verdict::unknown;
  }
}

}  // namespace upward::layered
