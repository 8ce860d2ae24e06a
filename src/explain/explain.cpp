// The calls that say more about a no.
#include "explain/explain.hpp"

#include <algorithm>
#include <utility>

#include "explain/obstruction.hpp"
#include "solve/solver.hpp"

namespace upward {
namespace {

/// Decides the graph. For a no, it calls `first(watch)` and then finds an obstruction.
template <class First>
ExplainResult explain_after(const Digraph& graph, const Options& options, const First& first) {
  Watch watch(options);
  Obstruction obstruction;
  std::vector<VertexId> suspects;
  Result result =
      solve(graph, options.outer_edge, watch, [&](Solver& solver, const Result& decided) {
        obstruction = {solver.cycle(), !solver.cycle().empty()};
        if (decided.reason == Reason::no_upward_embedding)
          suspects = solver.suspects(decided.fault);
      });
  if (result.verdict == Verdict::no) first(watch);
  if (result.verdict == Verdict::no && result.reason != Reason::cycle) {
    obstruction = find_obstruction(graph, options.outer_edge, result, suspects, watch);
  }
  std::ranges::sort(obstruction.edges);
  return {std::move(result), std::move(obstruction.edges), obstruction.is_minimal};
}

}  // namespace

ExplainResult explain(const Digraph& graph, const Options& options) {
  return explain_after(graph, options, [](Watch&) {});
}

ExplainedFix explain_and_fix(const Digraph& graph, const Options& options) {
  Removal removal;
  ExplainResult explained = explain_after(graph, options, [&](Watch& watch) {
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
