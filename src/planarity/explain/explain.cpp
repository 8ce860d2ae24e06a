// The calls that say more about a no.
#include "planarity/explain/explain.hpp"

#include <utility>

#include "planarity/explain/obstruction.hpp"
#include "planarity/solve/solver.hpp"

namespace upward {

ExplainResult explain(const Digraph& graph, const Options& options) {
  Watch watch(options);
  return explain_within(graph, options.outer_edge, watch);
}

ExplainedFix explain_and_fix(const Digraph& graph, const Options& options) {
  Watch watch(options);
  Removal removal;
  ExplainResult explained = explain_within(graph, options.outer_edge, watch, [&] {
    removal = find_removal(graph, options.outer_edge, watch);
  });
  return {std::move(explained), std::move(removal)};
}

FixResult fix(const Digraph& graph, const Options& options) {
  Watch watch(options);
  Result result = solve(graph, options.outer_edge, watch, [](Solver&, const Result&) {});
  Removal removal{{}, result.verdict == Verdict::yes};
  if (result.verdict == Verdict::no) removal = find_removal(graph, options.outer_edge, watch);
  return {std::move(result), std::move(removal.edges), removal.is_minimal};
}

}  // namespace upward
