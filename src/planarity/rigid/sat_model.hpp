// The choices of an angle problem that a flow cannot make, as a formula: the segment of each
// child's half turn, the large angles that the child takes, and the outer face.
//
// Every solution of the problem satisfies the formula, so an unsatisfiable formula proves a no. The
// converse does not hold. The formula starts with what each face demands on its own, and the search
// in sat_search.hpp adds a clause whenever the flow refutes a model.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "planarity/rigid/numbers.hpp"
#include "planarity/rigid/relaxation.hpp"

namespace upward {

/// The outer face is one of `faces`, or lies inside the child on one of `edges`. It demands `raise`
/// more large angles than an inner face would.
struct OuterChoice {
  std::vector<FaceId> faces;
  std::vector<Index> edges;
  int raise = 0;
};

/// The half turn of the whole is added to the demand of `faces[0]`, and taken from `faces[1]`.
struct TurnChoice {
  std::array<FaceId, 2> faces{absent, absent};
  Range half_turns;
};

/// The demands that a question leaves open. It sets one of the two.
struct OpenDemands {
  OuterChoice outer{};
  TurnChoice turn{};
};

/// What a model chooses for one flexible child.
struct ChildChoice {
  Taken taken;
  Range half_turns;
};

class SatModel {
 public:
  SatModel(const AngleProblem& problem, OpenDemands open, Watch& watch);

  /// Bounds the sum of each face that has no bounds yet, if that takes at most so many clauses.
  void bound_faces(std::size_t clause_limit);

  /// Looks for a model, with this half turn of the whole if there is a `TurnChoice`. Its outer face
  /// is never inside a child.
  bool solve(int half_turn = 0);
  /// After `solve` has found a model: its outer face or `absent`, and its choice per child.
  [[nodiscard]] FaceId outer_face() const { return outer_face_; }
  [[nodiscard]] std::span<const ChildChoice> choices() const { return choices_; }

  /// Adds a clause that rules out this cut of the flow, with the ranges that its arcs now have and
  /// the demands of the last model.
  void exclude(const Cut& cut, const Relaxation& relaxation, std::size_t clause_limit);

  /// Those edges of the `OuterChoice` for which the formula has a model. It is the last call.
  std::vector<Index> edges_that_may_hold_outer_face();

 private:
  struct ChildVariables {
    Number half_turn;
    std::array<Literal, 2> takes{Formula::falsity, Formula::falsity};
  };
  /// The large angles that a set of faces gets, less those that it demands, must sum to 0.
  struct Balance {
    std::vector<Number> terms;
    std::vector<Literal> escapes;  ///< any of these makes the balance void
  };
  class CutClause;

  ChildVariables add_child(const FlexibleChild& child);
  void add_outer_choice();
  Balance balance_of(std::span<const FaceId> faces);
  Literal any_of(std::vector<Literal> literals);
  void require_reachable(const Balance& balance);
  bool require_no_surplus(const Balance& balance, std::size_t clause_limit);
  bool require_no_deficit(const Balance& balance, std::size_t clause_limit);
  void explain_children(const Cut& cut, const Relaxation& relaxation, CutClause& clause) const;
  void explain_demands(const Cut& cut, CutClause& clause) const;

  const AngleProblem& problem_;
  const Skeleton& skeleton_;
  OpenDemands open_;
  Watch& watch_;
  Formula formula_;
  Groups<Dart> face_darts_;
  std::vector<ChildVariables> children_;
  std::vector<Index> child_at_;  ///< per edge, its place among the flexible children, or `absent`

  std::vector<Literal> is_outer_;     ///< per face
  std::vector<Literal> holds_outer_;  ///< per edge: the outer face lies inside this child
  Literal is_outer_in_skeleton_ = Formula::truth;
  Number whole_half_turn_;

  std::vector<Balance> unbounded_;  ///< of the faces that `bound_faces` has yet to encode

  // The last model.
  FaceId outer_face_ = absent;
  int half_turn_ = 0;
  std::vector<ChildChoice> choices_;
};

}  // namespace upward
