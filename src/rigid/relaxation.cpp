// The nodes are the faces, then the sources and sinks, then the flexible children. The constructor
// and `angles` go through the arcs in the same order.
#include "rigid/relaxation.hpp"

#include <algorithm>

namespace upward {

Relaxation::Relaxation(const AngleProblem& problem)
    : problem_(problem),
      skeleton_(*problem.skeleton),
      flow_(child_node(count_of(problem.flexible))) {
  for (FaceId face = 0; face < skeleton_.face_count; ++face) {
    raise_demand(face, problem.demands[face]);
  }
  for (Index place = 0; place < problem.switches.size(); ++place) {
    flow_.add_surplus(switch_node(place), 1);
    for (const Dart dart : skeleton_.rings[problem.switches[place]]) {
      flow_.add_arc(switch_node(place), skeleton_.left_face[dart], 1);
    }
  }
  for (Index place = 0; place < problem.flexible.size(); ++place) {
    const FlexibleChild& child = problem.flexible[place];
    for (const Index side : {0U, 1U}) {
      // The least that the child gives to a face is booked at once, and the arc carries the rest.
      const Dart dart = 2 * child.edge + side;
      const Range range = side == 0 ? child.to_left() : child.to_right();
      flow_.add_surplus(child_node(place), -range.low);
      flow_.add_surplus(skeleton_.left_face[dart], range.low);
      flow_.add_arc(child_node(place), skeleton_.left_face[dart], range.high - range.low);
      if ((child.may_take >> side & 1U) == 0) continue;
      const auto pole = std::ranges::lower_bound(problem.switches, skeleton_.origin(dart));
      flow_.add_arc(switch_node(static_cast<Index>(pole - problem.switches.begin())),
                    child_node(place), 1);
    }
  }
}

std::optional<Angles> Relaxation::angles() const {
  Angles angles = problem_.fixed;
  Index arc = 0;
  for (const VertexId vertex : problem_.switches) {
    for (const Dart dart : skeleton_.rings[vertex]) {
      if (flow_.on_arc(arc++) != 0) angles.weights[dart] = full_weight;
    }
  }
  for (const FlexibleChild& child : problem_.flexible) {
    const int half_turn = child.to_left().low + flow_.on_arc(arc);
    Taken taken = 0;
    for (const Taken pole : {1U, 2U}) {
      ++arc;
      if ((child.may_take & pole) != 0 && flow_.on_arc(arc++) != 0) taken |= pole;
    }
    if (!child.half_turns[taken]->contains(half_turn)) return std::nullopt;
    AngleProblem::choose(angles, child.edge, taken, half_turn);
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
      for (const Dart dart : skeleton_.rings[problem_.switches[node - switch_node(0)]]) {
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
