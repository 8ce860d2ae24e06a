// An angle problem as a formula, for children whose choices a flow cannot make. It is exact, and
// has O(n log² n) clauses: every face adds up what it is given, in unary.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "rigid/angle_problem.hpp"
#include "rigid/formula.hpp"

namespace upward {

/// A face that is to get more large angles than the problem says, or fewer.
struct Raise {
  FaceId face;
  int amount;
};

class SatModel {
 public:
  /// The demands of `free_faces` are left to the calls below; all others are as in the problem.
  SatModel(const AngleProblem& problem, std::span<const FaceId> free_faces, Watch& watch);

  /// Needs one raise for each free face. May be called again and again.
  std::optional<Angles> solve(std::span<const Raise> raises);

  /// Raises any one of the free faces by `amount`, and returns that face too. For a single call.
  std::optional<std::pair<FaceId, Angles>> solve_raising_one(int amount);

 private:
  struct Child {
    Unary half_turn;
    std::array<Literal, 2> takes;
  };

  Child model_child(const FlexibleChild& flexible);
  [[nodiscard]] Angles read_angles() const;

  const AngleProblem& problem_;
  std::vector<FaceId> free_faces_;
  Formula formula_;
  std::vector<Literal> is_large_;  ///< per dart
  std::vector<Child> children_;
  std::vector<Unary> given_;  ///< per face
};

}  // namespace upward
