// The nodes are the faces, then the sources and sinks, then the flexible children. The arcs of the
// sources and sinks come first, in the order of their rotations.
#include "planarity/rigid/relaxation.hpp"

#include <algorithm>

#include "graph/assert.hpp"

namespace upward {
namespace {

/// Starting the SAT solver costs as much as a formula for so many darts.
constexpr Index darts_to_start_sat = 128;

}  // namespace

Relaxation::Relaxation(const AngleProblem& problem, Methods& methods)
    : problem_(problem),
      skeleton_(*problem.skeleton),
      flow_(child_node(count_of(problem.flexible))),
      counts_(methods.counts),
      budget_(methods.tuning.branching_steps_per_dart *
              std::max(skeleton_.dart_count(), darts_to_start_sat)) {
  ++counts_.flows;
  for (FaceId face = 0; face < skeleton_.face_count; ++face) {
    raise_demand(face, problem.demands[face]);
  }
  for (Index place = 0; place < problem.switches.size(); ++place) {
    flow_.add_surplus(switch_node(place), 1);
    for (const Dart dart : skeleton_.rotations[problem.switches[place]]) {
      flow_.add_arc(switch_node(place), skeleton_.left_face[dart], 1);
    }
  }
  for (Index place = 0; place < problem.flexible.size(); ++place) {
    const FlexibleChild& child = problem.flexible[place];
    ChildArcs& arcs = child_arcs_.emplace_back(ChildArcs{&child, child.to_left().low});
    for (const Index side : {0U, 1U}) {
      // The least that the child gives to a face is booked at once, and the arc carries the rest.
      const Dart dart = 2 * child.edge + side;
      const FaceId face = skeleton_.left_face[dart];
      const Range range = side == 0 ? child.to_left() : child.to_right();
      flow_.add_surplus(child_node(place), -range.low);
      flow_.add_surplus(face, range.low);
      const Index to_face = flow_.add_arc(child_node(place), face, range.high - range.low);
      if (side == 0) arcs.to_left = to_face;
      if ((child.may_take >> side & 1U) == 0) continue;
      const auto pole = std::ranges::lower_bound(problem.switches, skeleton_.origin(dart));
      arcs.takes[side] = flow_.add_arc(
          switch_node(static_cast<Index>(pole - problem.switches.begin())), child_node(place), 1);
    }
  }
}

Attempt Relaxation::refine(Watch& watch) {
  counts_.branchings += problem_.is_flow() ? 0 : 1;
  const Branched outcome = branch_on_gaps(flow_, child_arcs_, budget_, watch);
  if (outcome == Branched::solved) return {read_angles()};
  return {std::nullopt, outcome == Branched::refuted};
}

Angles Relaxation::read_angles() const {
  Angles angles = problem_.fixed;
  Index arc = 0;
  for (const VertexId vertex : problem_.switches) {
    for (const Dart dart : skeleton_.rotations[vertex]) {
      if (flow_.on_arc(arc++) != 0) angles.weights[dart] = full_weight;
    }
  }
  for (const ChildArcs& arcs : child_arcs_) {
    UPWARD_ASSERT(!branch_at_gap(flow_, arcs));
    AngleProblem::choose(angles, arcs.child->edge, arcs.taken(flow_), arcs.half_turn(flow_));
  }
  return angles;
}

Bottleneck Relaxation::starved() const { return bottleneck(-1); }
Bottleneck Relaxation::flooded() const { return bottleneck(1); }

Bottleneck Relaxation::bottleneck(int sign) const {
  Index start = 0;
  while (sign * flow_.surplus(start) <= 0) ++start;
  Bottleneck found;
  for (const Index node : flow_.region_of(start)) {
    if (node < switch_node(0)) {
      found.inside.push_back(node);
    } else if (node < child_node(0)) {
      for (const Dart dart : skeleton_.rotations[problem_.switches[node - switch_node(0)]]) {
        found.beside.push_back(skeleton_.left_face[dart]);
      }
    } else {
      const Dart dart = 2 * problem_.flexible[node - child_node(0)].edge;
      found.beside.push_back(skeleton_.left_face[dart]);
      found.beside.push_back(skeleton_.left_face[twin(dart)]);
    }
  }
  return found;
}

}  // namespace upward
