#include "planarity/rigid/sat_search.hpp"

#include <bit>
#include <utility>

#include "graph/assert.hpp"

namespace upward {
namespace {

/// The range of a branch that holds the model's choice.
Range side_of(const Branch& branch, const ChildArcs& arcs, ChildChoice choice) {
  int value = choice.half_turns.low - arcs.least_half_turn;
  for (const Index side : {0U, 1U}) {
    if (branch.arc == arcs.takes[side]) value = static_cast<int>(choice.taken >> side & 1U);
  }
  const Range range = branch.untried[branch.untried[0].covers({value, value}) ? 0 : 1];
  UPWARD_ASSERT(range.covers({value, value}));
  return range;
}

}  // namespace

SatSearch::SatSearch(Relaxation& relaxation, OpenDemands open, Methods& methods, Watch& watch)
    : relaxation_(relaxation),
      flow_(relaxation.flow()),
      raise_(open.outer.raise),
      methods_(methods),
      watch_(watch),
      model_(relaxation.problem(), std::move(open), watch) {
  ++methods.counts.sat_searches;
  model_.bound_faces(methods.tuning.clauses_per_face);
}

std::optional<Angles> SatSearch::choose_outer_face() {
  FaceId raised = absent;
  while (model_.solve()) {
    if (raised != absent) relaxation_.raise_demand(raised, -raise_);
    raised = model_.outer_face();
    relaxation_.raise_demand(raised, raise_);
    if (relaxation_.solve(watch_) > 0) {
      learn();
    } else if (follow_model()) {
      return relaxation_.read_angles();
    }
  }
  return std::nullopt;
}

std::optional<Angles> SatSearch::solve(int half_turn) {
  if (relaxation_.solve(watch_) > 0) return std::nullopt;
  while (model_.solve(half_turn)) {
    if (follow_model()) return relaxation_.read_angles();
  }
  return std::nullopt;
}

/// Goes round the children until each one fits or has led to a cut. True if all of them fit. A
/// child is confined only once the flow puts it in a gap, so that the cuts name few children.
bool SatSearch::follow_model() {
  const Index count = count_of(relaxation_.child_arcs());
  std::vector<bool> has_failed(count);
  const std::size_t cuts_before = cuts_;
  for (Index child = 0, unmoved = 0; unmoved < count; child = (child + 1) % count) {
    watch_.spend();
    const std::size_t work_before = taken_.size() + cuts_;
    if (!has_failed[child]) has_failed[child] = !leave_gaps(child);
    unmoved = taken_.size() + cuts_ == work_before ? unmoved + 1 : 0;
  }
  for (; !taken_.empty(); taken_.pop_back()) flow_.confine(taken_.back().arc, taken_.back().before);
  return cuts_ == cuts_before;
}

/// Confines a child towards the model's choice, until the flow gives it a choice that it has. If
/// that leaves no flow, it learns the cut and returns false. The flow is even afterwards.
bool SatSearch::leave_gaps(Index child) {
  const ChildArcs& arcs = relaxation_.child_arcs()[child];
  while (const std::optional<Branch> branch = branch_at_gap(flow_, arcs)) {
    if (!confine(branch->arc, side_of(*branch, arcs, model_.choices()[child]))) {
      learn();
      const bool is_restored = confine(branch->arc, branch->before);
      UPWARD_ASSERT(is_restored);
      return false;
    }
    taken_.push_back(*branch);
  }
  return true;
}

bool SatSearch::confine(Index arc, Range range) {
  std::size_t work = 0;
  flow_.confine(arc, range);
  const bool is_even = flow_.repair(work);
  watch_.spend(work);
  return is_even;
}

void SatSearch::learn() {
  ++methods_.counts.learnt_cuts;
  // There are many more cuts than faces, so each gets fewer clauses.
  const std::size_t clause_limit = methods_.tuning.clauses_per_face / 4;
  watch_.spend(flow_.node_count());
  model_.exclude(flow_.blocking_cut(), relaxation_, clause_limit);
  // A face that was too large to encode may be the cause of many cuts, so its limit grows with
  // them.
  if (std::has_single_bit(++cuts_) && cuts_ >= 8) model_.bound_faces(clause_limit * cuts_);
}

}  // namespace upward
