// Why the formula may speak of an outer face inside a child. Take an upward embedding whose outer
// face lies inside the child c, and delete c. The two skeleton faces beside c merge into the outer
// face, and the rest of the embedding stays as it is. So the problem has a solution in which c
// takes no large angle and gives any amounts to its two faces, so long as they sum to minus the
// raise. Every clause below holds in that solution, as each one that rests on a bound of c has the
// literal `holds_outer_[c]`. This needs the flat angles at the poles of c to stay as they are,
// which the caller sees to.
#include "planarity/rigid/sat_model.hpp"

#include <algorithm>
#include <utility>

#include "graph/assert.hpp"
#include "planarity/shapes/sumset.hpp"

namespace upward {
namespace {

/// Splits a child's half turns into segments, within which it makes no difference to the large
/// angles that the child may take.
std::vector<Range> segments_of(const FlexibleChild& child) {
  std::vector<int> borders;
  for (const IntSet* half_turns : child.half_turns) {
    if (half_turns == nullptr) continue;
    half_turns->for_each_run([&](Range run) {
      borders.insert(borders.end(), {run.low, run.high + 1});
    });
  }
  std::ranges::sort(borders);
  std::vector<Range> segments;
  for (std::size_t place = 0; place + 1 < borders.size(); ++place) {
    const Range segment{borders[place], borders[place + 1] - 1};
    const auto has_it = [&](const IntSet* set) {
      return set != nullptr && set->contains(segment.low);
    };
    if (!segment.empty() && std::ranges::any_of(child.half_turns, has_it)) {
      segments.push_back(segment);
    }
  }
  return segments;
}

Number within(Range range) { return {{range}, {Formula::truth}}; }

/// The number `low` if `is_low` holds, and otherwise 0.
Number zero_or(int low, Literal is_low) {
  return {{{low, low}, {0, 0}}, {Formula::truth, -is_low}};
}

IntSet values_of(const Number& number) {
  const Range range = number.range();
  std::vector<Word> bits(range.word_count());
  for (const Range segment : number.segments) {
    for (int bit = segment.low - range.low; bit <= segment.high - range.low; ++bit) {
      bits[bit / word_bits] |= Word{1} << bit % word_bits;
    }
  }
  return {range.low, bits};
}

}  // namespace

/// The clause for a cut: one of the bounds across the cut must give way. The shortage of the cut
/// makes the clause stronger, as bounds may give way by one less than that in all without helping.
class SatModel::CutClause {
 public:
  explicit CutClause(int shortage) : slack_(shortage - 1) {}

  void add(Literal literal) {
    if (literal != Formula::falsity) literals_.push_back(literal);
  }
  /// The cut rests on `number` being at most `bound`.
  void add_bound(Number number, int bound) {
    if (bound < number.range().high) bounds_.push_back({std::move(number), bound});
  }
  /// Uses up so much of the slack, if it is there.
  bool absorbs(int amount) {
    if (amount > slack_) return false;
    slack_ -= amount;
    return true;
  }

  std::vector<Literal> finish() {
    std::ranges::stable_sort(bounds_, {}, &Bound::room);
    for (const Bound& bound : bounds_) {
      if (absorbs(bound.room())) continue;
      // The bound moves up by whole segments, as far as the slack goes.
      int value = bound.value;
      for (const Range segment : bound.number.segments) {
        if (segment.high > value && absorbs(segment.high - value)) value = segment.high;
      }
      add(bound.number.if_at_least(value + 1));
    }
    return std::move(literals_);
  }

 private:
  struct Bound {
    Number number;
    int value;

    [[nodiscard]] int room() const { return number.range().high - value; }
  };

  int slack_;
  std::vector<Bound> bounds_;
  std::vector<Literal> literals_;
};

SatModel::SatModel(const AngleProblem& problem, OpenDemands open, Watch& watch)
    : problem_(problem),
      skeleton_(*problem.skeleton),
      open_(std::move(open)),
      watch_(watch),
      formula_(watch),
      child_at_(skeleton_.edges.size(), absent),
      is_outer_(skeleton_.face_count, Formula::falsity),
      holds_outer_(skeleton_.edges.size(), Formula::falsity) {
  face_darts_.assign(skeleton_.face_count, [&](const auto& put) {
    for (Dart dart = 0; dart < skeleton_.dart_count(); ++dart) put(skeleton_.left_face[dart], dart);
  });
  for (const FlexibleChild& child : problem.flexible) {
    child_at_[child.edge] = count_of(children_);
    children_.push_back(add_child(child));
  }
  if (open_.outer.raise != 0) {
    add_outer_choice();
  } else {
    std::vector<Range> values;
    for (int value = open_.turn.half_turns.low; value <= open_.turn.half_turns.high; ++value) {
      values.push_back({value, value});
    }
    whole_half_turn_ = Number::among(std::move(values), formula_);
  }
  for (FaceId face = 0; face < skeleton_.face_count; ++face) {
    require_reachable(unbounded_.emplace_back(balance_of(std::span(&face, 1))));
  }
}

SatModel::ChildVariables SatModel::add_child(const FlexibleChild& child) {
  ChildVariables variables{Number::among(segments_of(child), formula_)};
  for (const Index side : {0U, 1U}) {
    if ((child.may_take >> side & 1U) != 0) variables.takes[side] = formula_.new_variable();
  }
  for (Taken taken = 0; taken < 4; ++taken) {
    if (child.half_turns[taken] == nullptr) continue;
    const auto differs = [&](Index side) {
      return (taken >> side & 1U) != 0 ? -variables.takes[side] : variables.takes[side];
    };
    for (const Range segment : variables.half_turn.segments) {
      if (child.half_turns[taken]->contains(segment.low)) continue;
      formula_.require_any({differs(0), differs(1), variables.half_turn.if_at_most(segment.low - 1),
                            variables.half_turn.if_at_least(segment.high + 1)});
    }
  }
  return variables;
}

void SatModel::add_outer_choice() {
  std::vector<Literal> options;
  is_outer_in_skeleton_ = formula_.new_variable();
  for (const FaceId face : open_.outer.faces) {
    options.push_back(is_outer_[face] = formula_.new_variable());
    formula_.require_any({-options.back(), is_outer_in_skeleton_});
  }
  for (const Index edge : open_.outer.edges) {
    options.push_back(holds_outer_[edge] = formula_.new_variable());
    formula_.require_any({-options.back(), -is_outer_in_skeleton_});
  }
  formula_.require_exactly_one(options);
}

/// A child on the border of the faces gives them its half turn, or the negative of it. A source or
/// sink gives them at most one large angle, directly or through a child that takes it, and must do
/// so if it touches no other face. `faces` must be sorted.
SatModel::Balance SatModel::balance_of(std::span<const FaceId> faces) {
  const auto is_inside = [&](FaceId face) { return std::ranges::binary_search(faces, face); };
  Balance balance;
  Range constant{0, 0};
  std::vector<VertexId> corners;
  std::vector<Literal> raises;
  for (const FaceId face : faces) {
    constant = constant.shifted(-problem_.demands[face]);
    raises.push_back(is_outer_[face]);
    watch_.spend(face_darts_[face].size());
    for (const Dart dart : face_darts_[face]) {
      corners.push_back(skeleton_.origin(dart));
      const bool is_border = !is_inside(skeleton_.left_face[twin(dart)]);
      (is_border ? balance.escapes : raises).push_back(holds_outer_[edge_of(dart)]);
      if (!is_border || child_at_[edge_of(dart)] == absent) continue;
      const Number& half_turn = children_[child_at_[edge_of(dart)]].half_turn;
      balance.terms.push_back(is_forward(dart) ? half_turn : half_turn.negated());
    }
  }
  std::ranges::sort(corners);
  for (auto first = corners.begin(); first != corners.end();) {
    const auto last = std::upper_bound(first, corners.end(), *first);
    if (std::ranges::binary_search(problem_.switches, *first)) {
      constant.low += std::cmp_equal(last - first, skeleton_.rotations[*first].size()) ? 1 : 0;
      constant.high += 1;
    }
    first = last;
  }
  balance.terms.push_back(within(constant));
  if (const Literal is_raised = any_of(std::move(raises)); is_raised != Formula::falsity) {
    balance.terms.push_back(zero_or(-open_.outer.raise, is_raised));
  }
  if (const auto [more, less] = open_.turn.faces; is_inside(more) != is_inside(less)) {
    balance.terms.push_back(is_inside(more) ? whole_half_turn_.negated() : whole_half_turn_);
  }
  std::erase(balance.escapes, Formula::falsity);
  return balance;
}

Literal SatModel::any_of(std::vector<Literal> literals) {
  std::erase(literals, Formula::falsity);
  if (literals.size() <= 1) return literals.empty() ? Formula::falsity : literals.front();
  const Literal any = formula_.new_variable();
  for (const Literal literal : literals) formula_.require_any({-literal, any});
  literals.push_back(-any);
  formula_.require_any(literals);
  return any;
}

/// A sum that no choice reaches is a matter of parity or the like, which bounds are slow to refute.
void SatModel::require_reachable(const Balance& balance) {
  std::vector<IntSet> sums;
  sums.reserve(2 * balance.terms.size());
  for (const Number& term : balance.terms) sums.push_back(values_of(term));
  Methods methods;
  for (std::size_t next = 0; next + 1 < sums.size(); next += 2) {
    sums.push_back(sumset(sums[next], sums[next + 1], {-unbounded_turn, unbounded_turn}, methods));
    watch_.spend(sums.back().words().size());
  }
  if (!sums.back().contains(0)) formula_.require_any(balance.escapes);
}

bool SatModel::require_no_surplus(const Balance& balance, std::size_t clause_limit) {
  return require_at_most(balance.terms, 0, balance.escapes, clause_limit, formula_);
}

bool SatModel::require_no_deficit(const Balance& balance, std::size_t clause_limit) {
  std::vector<Number> terms(balance.terms.size());
  std::ranges::transform(balance.terms, terms.begin(), &Number::negated);
  return require_at_most(terms, 0, balance.escapes, clause_limit, formula_);
}

void SatModel::bound_faces(std::size_t clause_limit) {
  std::erase_if(unbounded_, [&](const Balance& balance) {
    const bool is_bounded =
        require_no_surplus(balance, clause_limit) && require_no_deficit(balance, clause_limit);
    if (!is_bounded) watch_.spend(clause_limit);
    return is_bounded;
  });
}

bool SatModel::solve(int half_turn) {
  half_turn_ = half_turn;
  std::vector<Literal> assumptions{is_outer_in_skeleton_};
  if (open_.outer.raise == 0) {
    assumptions = {whole_half_turn_.if_at_least(half_turn), whole_half_turn_.if_at_most(half_turn)};
  }
  if (!formula_.solve(assumptions)) return false;

  watch_.spend(children_.size());
  for (const FaceId face : open_.outer.faces) {
    if (formula_.holds(is_outer_[face])) outer_face_ = face;
  }
  choices_.clear();
  for (const ChildVariables& child : children_) {
    const auto bit = [&](Index side) { return formula_.holds(child.takes[side]) ? 1U << side : 0; };
    choices_.push_back({bit(0) | bit(1), child.half_turn.chosen(formula_)});
  }
  return true;
}

void SatModel::exclude(const Cut& cut, const Relaxation& relaxation, std::size_t clause_limit) {
  CutClause clause(cut.shortage);
  explain_demands(cut, clause);
  explain_children(cut, relaxation, clause);
  formula_.require_any(clause.finish());

  // The clause rules out one way to overload the cut. The balance of the faces on its smaller side
  // rules out all other ways too, but for those that are due to large angles that children take.
  std::array<std::vector<FaceId>, 2> sides;
  for (FaceId face = 0; face < skeleton_.face_count; ++face) {
    sides[cut.is_short[face] ? 1 : 0].push_back(face);
  }
  if (std::min(sides[0].size(), sides[1].size()) < 2) return;
  if (sides[0].size() < sides[1].size()) {
    require_no_surplus(balance_of(sides[0]), clause_limit);
  } else {
    require_no_deficit(balance_of(sides[1]), clause_limit);
  }
}

/// The shortage shrinks if the outer face leaves the short side, or if the half turn of the whole
/// moves demand out of it.
void SatModel::explain_demands(const Cut& cut, CutClause& clause) const {
  if (open_.outer.raise == 0) {
    const auto [more, less] = open_.turn.faces;
    if (cut.is_short[more] == cut.is_short[less]) return;
    if (cut.is_short[less]) return clause.add_bound(whole_half_turn_, half_turn_);
    return clause.add_bound(whole_half_turn_.negated(), -half_turn_);
  }
  if (!cut.is_short[outer_face_] || clause.absorbs(open_.outer.raise)) return;
  for (const FaceId face : open_.outer.faces) {
    if (!cut.is_short[face]) clause.add(is_outer_[face]);
  }
  for (const Index edge : open_.outer.edges) {
    if (!cut.is_short[skeleton_.left_face[2 * edge]]) clause.add(holds_outer_[edge]);
  }
}

/// An arc into the short side is at the top of its range, and an arc out of it at the bottom.
void SatModel::explain_children(const Cut& cut, const Relaxation& relaxation,
                                CutClause& clause) const {
  const FlowNetwork& flow = relaxation.flow();
  for (const Index edge : open_.outer.edges) {
    if (cut.is_short[skeleton_.left_face[2 * edge]] !=
        cut.is_short[skeleton_.left_face[2 * edge + 1]]) {
      clause.add(holds_outer_[edge]);
    }
  }
  for (Index place = 0; place < children_.size(); ++place) {
    const ChildArcs& arcs = relaxation.child_arcs()[place];
    const auto crosses = [&](Index arc) {
      return arc != absent &&
             cut.is_short[flow.ends(arc).source] != cut.is_short[flow.ends(arc).target];
    };
    const auto explain = [&](Index arc, const Number& carried, int offset) {
      clause.add(holds_outer_[arcs.child->edge]);
      const Range range = flow.range_of(arc).shifted(offset);
      if (cut.is_short[flow.ends(arc).target]) return clause.add_bound(carried, range.high);
      clause.add_bound(carried.negated(), -range.low);
    };
    if (crosses(arcs.to_left)) {
      explain(arcs.to_left, children_[place].half_turn, arcs.least_half_turn);
    }
    for (const Index side : {0U, 1U}) {
      if (!crosses(arcs.takes[side])) continue;
      explain(arcs.takes[side], zero_or(-1, children_[place].takes[side]).negated(), 0);
    }
  }
}

std::vector<Index> SatModel::edges_that_may_hold_outer_face() {
  std::vector<Index> found;
  formula_.require_any({-is_outer_in_skeleton_});
  while (formula_.solve({})) {
    const auto edge = std::ranges::find_if(open_.outer.edges, [&](Index candidate) {
      return formula_.holds(holds_outer_[candidate]);
    });
    UPWARD_ASSERT(edge != open_.outer.edges.end());
    watch_.spend(open_.outer.edges.size());
    found.push_back(*edge);
    formula_.require_any({-holds_outer_[*edge]});
  }
  return found;
}

}  // namespace upward
