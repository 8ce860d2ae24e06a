#include "planarity/rigid/branching.hpp"

#include <algorithm>
#include <optional>
#include <ranges>
#include <utility>
#include <vector>

namespace upward {

std::optional<Branch> branch_at_gap(const FlowNetwork& flow, const ChildArcs& arcs) {
  const IntSet& possible = *arcs.child->half_turns[arcs.taken(flow)];
  const int half_turn = arcs.half_turn(flow);
  if (possible.contains(half_turn)) return std::nullopt;
  for (const Index arc : arcs.takes) {
    if (arc == absent || flow.range_of(arc) != Range{0, 1}) continue;
    const int present = flow.on_arc(arc);
    return Branch{arc, {0, 1}, {{{present, present}, {1 - present, 1 - present}}}};
  }
  const Range before = flow.range_of(arcs.to_left);
  const auto side = [&](int low, int high) {
    return possible.within({low, high}).range().shifted(-arcs.least_half_turn);
  };
  const Range below = side(arcs.least_half_turn + before.low, half_turn);
  const Range above = side(half_turn, arcs.least_half_turn + before.high);
  const int present = flow.on_arc(arcs.to_left);
  if (present - below.high <= above.low - present) return {{arcs.to_left, before, {below, above}}};
  return {{arcs.to_left, before, {above, below}}};
}

namespace {

class Brancher {
 public:
  Brancher(FlowNetwork& flow, Steps& budget, Watch& watch)
      : flow_(flow), budget_(budget), watch_(watch) {}

  /// Goes round the children until all of them fit in a row.
  Branched run(std::span<const ChildArcs> children) {
    for (std::size_t at = 0, fitting = 0; fitting < children.size(); ++work_) {
      const std::optional<Branch> branch = branch_at_gap(flow_, children[at]);
      if (!branch) {
        ++fitting;
        at = (at + 1) % children.size();
        continue;
      }
      fitting = 0;
      branches_.push_back(*branch);
      if (!descend()) return branches_.empty() ? Branched::refuted : Branched::out_of_budget;
    }
    return Branched::solved;
  }

  void release() {
    for (; !branches_.empty(); branches_.pop_back()) {
      flow_.confine(branches_.back().arc, branches_.back().before);
    }
  }

 private:
  /// Takes the next range that leaves a flow, and goes back up where there is none.
  bool descend() {
    while (!branches_.empty() && budget_ > 0) {
      Branch& branch = branches_.back();
      Range& next = branch.untried[branch.untried[0].empty() ? 1 : 0];
      if (next.empty()) {
        flow_.confine(branch.arc, branch.before);
        branches_.pop_back();
        continue;
      }
      flow_.confine(branch.arc, std::exchange(next, {}));
      const bool is_even = flow_.repair(work_);
      watch_.spend(++work_);
      budget_ -= std::min<Steps>(budget_, std::exchange(work_, 0));
      if (is_even) return true;
    }
    return false;
  }

  FlowNetwork& flow_;
  Steps& budget_;
  Watch& watch_;
  std::size_t work_ = 0;
  std::vector<Branch> branches_;
};

}  // namespace

Branched branch_on_gaps(FlowNetwork& flow, std::span<const ChildArcs> children, Steps& budget,
                        Watch& watch) {
  Brancher brancher(flow, budget, watch);
  const Branched outcome = brancher.run(children);
  brancher.release();
  return outcome;
}

}  // namespace upward
