#include "planarity/solve/solver.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "graph/assert.hpp"
#include "graph/cycles.hpp"
#include "planarity/solve/assembly.hpp"

namespace upward {
namespace {

std::optional<EdgeId> checked(std::optional<EdgeId> outer_edge, const Digraph& graph) {
  if (outer_edge && *outer_edge >= graph.edge_count()) {
    throw std::invalid_argument("the outer edge is not an edge of the graph");
  }
  return outer_edge;
}

}  // namespace

Solver::Solver(const Digraph& graph, std::optional<EdgeId> outer_edge, Watch& watch,
               Algebra* algebra)
    : graph_(graph),
      outer_edge_(checked(outer_edge, graph)),
      blocks_(graph, watch),
      cycle_(find_cycle(graph, blocks_)),
      decomposition_(blocks_, watch),
      block_solver_(decomposition_, algebra != nullptr ? *algebra : *algebra_, watch),
      tree_(blocks_, block_solver_, watch) {}

Result Solver::decide() {
  if (!cycle_.empty()) {
    Fault fault{Fault::Kind::cycle, {}};
    for (const EdgeId edge : cycle_) fault.vertices.push_back(graph_.edges()[edge].source);
    return {Verdict::no, Reason::cycle, graph_class(), std::move(fault)};
  }
  if (graph_class() == GraphClass::non_planar) {
    return {Verdict::no, Reason::not_planar, graph_class(),
            block_fault(blocks_[decomposition_.non_planar_block()])};
  }
  Fault fault = fit_components();
  if (fault.kind == Fault::Kind::none) return {Verdict::yes, Reason::none, graph_class(), {}};
  return {Verdict::no, Reason::no_upward_embedding, graph_class(), std::move(fault)};
}

/// Components without a rigid part come first. They are sure to be quick, and a no among them
/// spares the search in the others.
Fault Solver::fit_components() {
  const BlockEdge outer = outer_edge_ ? blocks_.find(graph_.edges()[*outer_edge_]) : BlockEdge{};
  for (const bool rigid : {false, true}) {
    for (const Component component : blocks_.components()) {
      const BlockId root = best_root(component);
      if (decomposition_.has_rigid_part(root) != rigid) continue;
      const bool holds_outer = component.begin <= outer.block && outer.block < component.end;
      Fault fault = tree_.solve(component, holds_outer ? outer : BlockEdge{root});
      if (fault.kind == Fault::Kind::none) continue;
      if (holds_outer && outer_edge_) fault.outer_edge = graph_.edges()[*outer_edge_];
      return fault;
    }
    if (graph_class() == GraphClass::partial_2_tree) break;
  }
  return {};
}

/// Only the root need not expose a vertex, which can take several searches. So the costliest block
/// should be the root.
BlockId Solver::best_root(Component component) const {
  return std::ranges::max(std::views::iota(component.begin, component.end), {}, [&](BlockId block) {
    return std::pair(decomposition_.has_rigid_part(block), blocks_[block].edges.size());
  });
}

Embedding Solver::embed() {
  UPWARD_ASSERT(cycle_.empty() && graph_class() != GraphClass::non_planar);
  Rotations rotations(blocks_);
  for (BlockId block = 0; block < blocks_.size(); ++block) {
    block_solver_.embed(blocks_[block], tree_.requirement(block), rotations);
  }
  return assemble(graph_, blocks_, tree_, rotations, outer_edge_);
}

}  // namespace upward
