// The public calls for the verdict and the embedding.
#include "upward/planarity.hpp"

#include <utility>

#include "planarity/solve/solver.hpp"

namespace upward {

bool is_upward_planar(const Digraph& graph) { return test(graph).verdict == Verdict::yes; }

Result test(const Digraph& graph, const Options& options) {
  Watch watch(options);
  return solve(graph, options.outer_edge, watch, [](Solver&, const Result&) {});
}

EmbedResult embed(const Digraph& graph, const Options& options) {
  Watch watch(options);
  Embedding embedding;
  Result result =
      solve(graph, options.outer_edge, watch, [&](Solver& solver, const Result& decided) {
        if (decided.verdict == Verdict::yes) embedding = solver.embed();
      });
  return {std::move(result), std::move(embedding)};
}

}  // namespace upward
