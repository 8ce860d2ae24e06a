// The public calls. Each sets its own watch, and turns the end of its time into a result.
#include "upward/planarity.hpp"

#include <utility>

#include "solve/obstruction.hpp"
#include "solve/solver.hpp"

namespace upward {
namespace {

/// Decides the graph, and then calls `go_on(solver, result)`.
template <class GoOn>
Result solve(const Digraph& graph, const Options& options, Watch& watch, const GoOn& go_on) {
  Solver solver(graph, options.outer_edge, watch);
  try {
    Result result = solver.decide();
    go_on(solver, result);
    return result;
  } catch (const TimeIsUp&) {
    return {Verdict::unknown, Reason::time_limit, solver.graph_class(), {}};
  }
}

}  // namespace

bool is_upward_planar(const Digraph& graph) { return test(graph).verdict == Verdict::yes; }

Result test(const Digraph& graph, const Options& options) {
  Watch watch(options);
  return solve(graph, options, watch, [](Solver&, const Result&) {});
}

EmbedResult embed(const Digraph& graph, const Options& options) {
  Watch watch(options);
  Embedding embedding;
  Result result = solve(graph, options, watch, [&](Solver& solver, const Result& decided) {
    if (decided.verdict == Verdict::yes) embedding = solver.embed();
  });
  return {std::move(result), std::move(embedding)};
}

ExplainResult explain(const Digraph& graph, const Options& options) {
  Watch watch(options);
  Obstruction obstruction;
  Result result = solve(graph, options, watch, [&](Solver& solver, const Result&) {
    obstruction = {solver.cycle(), !solver.cycle().empty()};
  });
  if (result.verdict == Verdict::no && result.reason != Reason::cycle) {
    obstruction = find_obstruction(graph, result, options.outer_edge, watch);
  }
  std::ranges::sort(obstruction.edges);
  return {std::move(result), std::move(obstruction.edges), obstruction.is_minimal};
}

}  // namespace upward
