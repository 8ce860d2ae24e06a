// The exact search for the hard angle problems, in which the SAT solver and the flow take turns.
//
// The SAT solver chooses a segment for each child, and the flow tries to follow those choices. If
// it cannot, a cut of the network shows which few of them are at fault, and the solver learns that
// as a clause. Each clause rules out the model that led to it, so the search ends.
#pragma once

#include <optional>
#include <vector>

#include "planarity/rigid/sat_model.hpp"

namespace upward {

class SatSearch {
 public:
  /// The search moves the flow of `relaxation`, which must outlive it.
  SatSearch(Relaxation& relaxation, OpenDemands open, Methods& methods, Watch& watch);

  /// For an `OuterChoice`, when no face's demand is raised: a solution, whose outer face is then
  /// `outer_face()`.
  std::optional<Angles> choose_outer_face();
  [[nodiscard]] FaceId outer_face() const { return model_.outer_face(); }
  /// Failing that: the edges of the choice that could not be ruled out.
  std::vector<Index> edges_that_may_hold_outer_face() {
    return model_.edges_that_may_hold_outer_face();
  }

  /// For a `TurnChoice`: false if the formula alone refutes this half turn.
  bool may_allow(int half_turn) { return model_.solve(half_turn); }
  /// Likewise, when the demands are those of this half turn: a solution.
  std::optional<Angles> solve(int half_turn);

 private:
  bool follow_model();
  bool leave_gaps(Index child);
  bool confine(Index arc, Range range);
  void learn();

  Relaxation& relaxation_;
  FlowNetwork& flow_;
  int raise_;
  Methods& methods_;
  Watch& watch_;
  SatModel model_;
  std::size_t cuts_ = 0;
  std::vector<Branch> taken_;  ///< the branches that confine the flow
};

}  // namespace upward
