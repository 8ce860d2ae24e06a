// Moves a flow's children out of their gaps, by trying each side of a gap in turn. That is enough
// for a few such children, or for many with room to spare, and far quicker than a formula.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "planarity/rigid/angle_problem.hpp"
#include "planarity/rigid/flow.hpp"

namespace upward {

/// The arcs that carry a flexible child's choices.
struct ChildArcs {
  const FlexibleChild* child;
  int least_half_turn;
  Index to_left = absent;  ///< carries the half turn, less the least
  std::array<Index, 2> takes{absent, absent};

  [[nodiscard]] int half_turn(const FlowNetwork& flow) const {
    return least_half_turn + flow.on_arc(to_left);
  }
  [[nodiscard]] Taken taken(const FlowNetwork& flow) const {
    const auto bit = [&](Index arc) { return arc != absent && flow.on_arc(arc) != 0 ? 1U : 0U; };
    return bit(takes[0]) | bit(takes[1]) << 1U;
  }
};

/// Two ranges for an arc. Every true solution lies in one of them, but the present flow may not.
struct Branch {
  Index arc;
  Range before;
  std::array<Range, 2> untried;  ///< the nearer one first; a range is emptied once it was tried
};

/// Nothing if the flow gives this child a choice that it has. The large angles that the child takes
/// are decided first, and then the side of the gap.
std::optional<Branch> branch_at_gap(const FlowNetwork& flow, const ChildArcs& arcs);

enum class Branched { solved, refuted, out_of_budget };

/// `flow` must be even. Afterwards its arcs have their ranges back, and if solved, it is even and
/// gives every child a choice that the child has. Takes the work that it does off `budget`.
Branched branch_on_gaps(FlowNetwork& flow, std::span<const ChildArcs> children, Steps& budget,
                        Watch& watch);

}  // namespace upward
