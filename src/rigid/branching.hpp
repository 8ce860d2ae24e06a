// Moves a flow's children out of their gaps, by trying each side of a gap in turn. A few such
// children, or many with room to spare, take far less time this way than as a formula, in which the
// solver would have to rediscover the flow.
#pragma once

#include <array>
#include <span>

#include "rigid/angle_problem.hpp"
#include "rigid/flow.hpp"

namespace upward {

/// The arcs that carry a flexible child's choices.
struct ChildArcs {
  const FlexibleChild* child;
  int least_half_turn;
  Index to_left = absent;  ///< carries the half turn, less the least
  std::array<Index, 2> takes{absent, absent};

  [[nodiscard]] int half_turn(const Flow& flow) const {
    return least_half_turn + flow.on_arc(to_left);
  }
  [[nodiscard]] Taken taken(const Flow& flow) const {
    const auto bit = [&](Index arc) { return arc != absent && flow.on_arc(arc) != 0 ? 1U : 0U; };
    return bit(takes[0]) | bit(takes[1]) << 1U;
  }
};

enum class Branched { solved, refuted, out_of_budget };

/// `flow` must be even. Afterwards its arcs have their ranges back, and if solved, it is even and
/// gives every child a choice that the child has. Takes the work that it does off `budget`.
Branched branch_on_gaps(Flow& flow, std::span<const ChildArcs> children, std::size_t& budget,
                        Watch& watch);

}  // namespace upward
