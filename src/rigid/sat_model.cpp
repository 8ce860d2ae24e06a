#include "rigid/sat_model.hpp"

#include <utility>

namespace upward {
namespace {

constexpr Literal falsity = -Formula::truth;

Unary negated(const Unary& number) {
  Unary opposite{-number.least - static_cast<int>(number.digits.size()),
                 {number.digits.rbegin(), number.digits.rend()}};
  for (Literal& digit : opposite.digits) digit = -digit;
  return opposite;
}

}  // namespace

SatModel::SatModel(const AngleProblem& problem, std::span<const FaceId> free_faces, Watch& watch)
    : problem_(problem),
      free_faces_(free_faces.begin(), free_faces.end()),
      formula_(watch),
      is_large_(problem.skeleton->dart_count(), falsity) {
  const Skeleton& skeleton = *problem.skeleton;
  std::vector<std::vector<Unary>> to_face(skeleton.face_count);
  std::vector<std::vector<Unary>> from_vertex(skeleton.vertex_count());
  const auto pass = [&](Dart dart, Literal large) {
    from_vertex[skeleton.origin(dart)].push_back({0, {large}});
    return Unary{0, {large}};
  };

  for (const FlexibleChild& flexible : problem.flexible) {
    const Child& child = children_.emplace_back(model_child(flexible));
    const Dart dart = 2 * flexible.edge;
    to_face[skeleton.left_face[dart]].push_back(child.half_turn);
    std::vector<Unary>& to_right = to_face[skeleton.left_face[twin(dart)]];
    to_right.push_back(negated(child.half_turn));
    for (const Index side : {0U, 1U}) {
      if (child.takes[side] != falsity) to_right.push_back(pass(dart + side, child.takes[side]));
    }
  }
  for (const VertexId vertex : problem.switches) {
    for (const Dart dart : skeleton.rings[vertex]) {
      is_large_[dart] = formula_.new_variable();
      to_face[skeleton.left_face[dart]].push_back(pass(dart, is_large_[dart]));
    }
    formula_.require_equal(formula_.sum(std::move(from_vertex[vertex])), 1);
  }

  std::vector<bool> is_free(skeleton.face_count);
  for (const FaceId face : free_faces) is_free[face] = true;
  for (FaceId face = 0; face < skeleton.face_count; ++face) {
    given_.push_back(formula_.sum(std::move(to_face[face])));
    if (!is_free[face]) formula_.require_equal(given_.back(), problem.demands[face]);
  }
}

SatModel::Child SatModel::model_child(const FlexibleChild& flexible) {
  Child child{{flexible.to_left().low, {}}, {falsity, falsity}};
  for (const Index side : {0U, 1U}) {
    if ((flexible.may_take >> side & 1U) != 0) child.takes[side] = formula_.new_variable();
  }
  IntSet possible;
  for (const IntSet* half_turns : flexible.half_turns) {
    if (half_turns != nullptr) possible.unite(*half_turns);
  }
  // The digits across a gap are one variable, so the number cannot stop inside it.
  std::vector<Literal>& digits = child.half_turn.digits;
  possible.for_each([&](int value) {
    if (value == child.half_turn.least) return;
    const Literal reached = formula_.new_variable();
    if (!digits.empty()) formula_.require_any({-reached, digits.back()});
    digits.resize(value - child.half_turn.least, reached);
  });
  for (Taken taken = 0; taken < 4; ++taken) {
    if (flexible.half_turns[taken] == nullptr) continue;
    const auto differs = [&](Index side) {
      return (taken >> side & 1U) != 0 ? -child.takes[side] : child.takes[side];
    };
    possible.for_each([&](int value) {
      if (flexible.half_turns[taken]->contains(value)) return;
      formula_.require_any({differs(0), differs(1), -Formula::at_least(child.half_turn, value),
                            Formula::at_least(child.half_turn, value + 1)});
    });
  }
  return child;
}

std::optional<Angles> SatModel::solve(std::span<const Raise> raises) {
  std::vector<Literal> assumptions;
  for (const auto [face, amount] : raises) {
    const int demand = problem_.demands[face] + amount;
    assumptions.push_back(Formula::at_least(given_[face], demand));
    assumptions.push_back(-Formula::at_least(given_[face], demand + 1));
  }
  if (!formula_.solve(assumptions)) return std::nullopt;
  return read_angles();
}

std::optional<std::pair<FaceId, Angles>> SatModel::solve_raising_one(int amount) {
  std::vector<Literal> is_raised;
  std::vector<Unary> raised_faces;
  for (const FaceId face : free_faces_) {
    const Literal raised = is_raised.emplace_back(formula_.new_variable());
    raised_faces.push_back({0, {raised}});
    formula_.require_equal(given_[face], problem_.demands[face] + amount, raised);
    formula_.require_equal(given_[face], problem_.demands[face], -raised);
  }
  // The totals imply this, but a solver is slow to find that out.
  formula_.require_equal(formula_.sum(std::move(raised_faces)), 1);
  if (!formula_.solve({})) return std::nullopt;
  std::size_t place = 0;
  while (!formula_.holds(is_raised[place])) ++place;
  return std::pair(free_faces_[place], read_angles());
}

Angles SatModel::read_angles() const {
  Angles angles = problem_.fixed;
  for (Dart dart = 0; dart < is_large_.size(); ++dart) {
    if (formula_.holds(is_large_[dart])) angles.weights[dart] = full_weight;
  }
  for (std::size_t place = 0; place < children_.size(); ++place) {
    const Child& child = children_[place];
    const Taken taken = (formula_.holds(child.takes[0]) ? 1U : 0U) |  //
                        (formula_.holds(child.takes[1]) ? 2U : 0U);
    AngleProblem::choose(angles, problem_.flexible[place].edge, taken,
                         formula_.value(child.half_turn));
  }
  return angles;
}

}  // namespace upward
