// An angle problem as a flow (Bertolazzi, Di Battista, Liotta and Mannino), with each child's
// choices widened to an interval. If no child has a gap, the flow decides the problem. In any case
// every true solution is a flow, so the lack of a flow proves a no. And if there is a true
// solution, one is usually close to the flow that was found.
#pragma once

#include <optional>
#include <vector>

#include "planarity/rigid/angle_problem.hpp"
#include "planarity/rigid/branching.hpp"
#include "planarity/rigid/flow.hpp"

namespace upward {

/// A set of nodes whose balance no flow can even out.
struct Bottleneck {
  std::vector<FaceId> inside;
  std::vector<FaceId> beside;  ///< the faces around its vertices and children
};

struct Attempt {
  std::optional<Angles> angles;
  bool is_final = true;  ///< false if it gave up
};

class Relaxation {
 public:
  Relaxation(const AngleProblem& problem, Methods& methods);

  void raise_demand(FaceId face, int amount) { flow_.add_surplus(face, -amount); }

  /// Returns the demand that cannot be met.
  int solve(Watch& watch) { return flow_.even_out(watch); }

  /// After a `solve` that met all demands: looks for a true solution, with bounded work.
  Attempt refine(Watch& watch);

  /// After a `solve`, `starved` is the bottleneck around some demand that is not met, and `flooded`
  /// the one around some large angle that is left over.
  [[nodiscard]] Bottleneck starved() const;
  [[nodiscard]] Bottleneck flooded() const;

  /// The solution, once the flow is even and gives every child a choice that it has.
  [[nodiscard]] Angles read_angles() const;

  [[nodiscard]] const AngleProblem& problem() const { return problem_; }
  /// Its first nodes are the faces, under their own numbers.
  [[nodiscard]] FlowNetwork& flow() { return flow_; }
  [[nodiscard]] const FlowNetwork& flow() const { return flow_; }
  /// Per flexible child of the problem.
  [[nodiscard]] std::span<const ChildArcs> child_arcs() const { return child_arcs_; }

 private:
  [[nodiscard]] Index switch_node(Index place) const { return skeleton_.face_count + place; }
  [[nodiscard]] Index child_node(Index place) const {
    return switch_node(count_of(problem_.switches)) + place;
  }
  [[nodiscard]] Bottleneck bottleneck(int sign) const;

  const AngleProblem& problem_;
  const Skeleton& skeleton_;
  FlowNetwork flow_;
  std::vector<ChildArcs> child_arcs_;
  MethodCounts& counts_;
  Steps budget_;  ///< for all calls of `refine` together
};

}  // namespace upward
