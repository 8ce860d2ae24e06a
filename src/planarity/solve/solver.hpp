// One graph, from its blocks to its verdict and its embedding.
#pragma once

#include <optional>
#include <vector>

#include "planarity/solve/cut_vertices.hpp"

namespace upward {

class Solver {
 public:
  /// Does the linear-time work, which no time limit ends. Throws `std::invalid_argument` if
  /// `outer_edge` is not in the graph. A test may pass an algebra with a `Tuning` of its own.
  Solver(const Digraph& graph, std::optional<EdgeId> outer_edge, Watch& watch,
         Algebra* algebra = nullptr);

  [[nodiscard]] GraphClass graph_class() const { return decomposition_.graph_class(); }
  /// The edges of a directed cycle, if there is one.
  [[nodiscard]] const std::vector<EdgeId>& cycle() const { return cycle_; }

  /// A yes or a no. Throws `TimeIsUp`, as does `embed`.
  Result decide();

  /// Call this only after `decide` has said yes.
  Embedding embed();

  /// After a no with this fault and the reason `no_upward_embedding`: a few vertices at which the
  /// test failed. A small obstruction is likely to lie near them.
  [[nodiscard]] std::vector<VertexId> suspects(const Fault& fault) const {
    return fault.kind == Fault::Kind::block ? block_solver_.suspects() : fault.vertices;
  }

 private:
  Fault fit_components();
  [[nodiscard]] BlockId best_root(Component component) const;

  const Digraph& graph_;
  std::optional<EdgeId> outer_edge_;
  Blocks blocks_;
  std::vector<EdgeId> cycle_;
  Decomposition decomposition_;
  BorrowedAlgebra algebra_;
  BlockSolver block_solver_;
  BlockCutTree tree_;
};

/// Decides the graph, and then calls `go_on(solver, result)`. If the watch ends either, the verdict
/// is unknown.
template <class GoOn>
Result solve(const Digraph& graph, std::optional<EdgeId> outer_edge, Watch& watch,
             const GoOn& go_on) {
  Solver solver(graph, outer_edge, watch);
  try {
    Result result = solver.decide();
    go_on(solver, result);
    return result;
  } catch (const TimeIsUp&) {
    return {Verdict::unknown, Reason::time_limit, solver.graph_class(), {}};
  }
}

}  // namespace upward
