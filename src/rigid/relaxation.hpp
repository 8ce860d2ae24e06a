// An angle problem as a flow (Bertolazzi, Di Battista, Liotta and Mannino), with each child's
// choices widened to an interval. Where that changes nothing, the flow decides. Elsewhere it still
// refutes, and its solution often happens to be a true one.
#pragma once

#include <optional>
#include <vector>

#include "rigid/angle_problem.hpp"
#include "rigid/flow.hpp"

namespace upward {

/// A set of nodes whose balance no flow can even out.
struct Bottleneck {
  std::vector<FaceId> inside;
  std::vector<FaceId> beside;  ///< the faces around its vertices and children
};

class Relaxation {
 public:
  explicit Relaxation(const AngleProblem& problem);

  void raise_demand(FaceId face, int amount) { flow_.add_surplus(face, -amount); }

  /// Returns the demand that cannot be met.
  int solve(Watch& watch) { return flow_.even_out(watch); }

  /// After a `solve` that met all demands: its solution, unless a child fell into a gap.
  [[nodiscard]] std::optional<Angles> angles() const;

  /// After a `solve`: around some demand that is not met, and around some large angle that is left.
  [[nodiscard]] Bottleneck starved() const;
  [[nodiscard]] Bottleneck flooded() const;

 private:
  [[nodiscard]] Index switch_node(Index place) const { return skeleton_.face_count + place; }
  [[nodiscard]] Index child_node(Index place) const {
    return switch_node(count_of(problem_.switches)) + place;
  }
  [[nodiscard]] Bottleneck bottleneck(int sign) const;

  const AngleProblem& problem_;
  const Skeleton& skeleton_;
  Flow flow_;
};

}  // namespace upward
