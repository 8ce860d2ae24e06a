// Most children have only incoming or only outgoing edges at a pole, and can do without weight
// there. The other ends are *open*: they need at least 1 of the vertex's weight of 2. So a vertex
// with more than two open ends is a dead end. A skeleton vertex has three or more ends, so an open
// end has a neighbour that is not open, and its neighbours decide it:
//
// If it is the only open end and lies between two ends of the same direction, it takes all the
// weight. Any embedding in which it takes less has the rest in the two angles beside it, which is
// the same as a padded shape.
//
// Otherwise it takes 1. The other unit of weight is then needed elsewhere, by the second open end
// or by a change of direction, and has no choice of place. So no weight is left for the angles
// beside the open end, and it must face each neighbour with that neighbour's direction.
#include "planarity/rigid/corners.hpp"

#include <algorithm>

#include "graph/assert.hpp"

namespace upward {
namespace {

constexpr Word thin_at_u(EdgeDirection direction) {
  return families_where([=](Shape s) { return s.weight_u == 0 && s.left_u == direction; });
}
constexpr Word thin_at_v(EdgeDirection direction) {
  return families_where([=](Shape s) { return s.weight_v == 0 && s.left_v() == direction; });
}

template <Word thin_out, Word thin_in>
ChildEnd end_of(const FeasibleSet& set) {
  if ((set.families() & thin_out) != 0) return fixed_end(0, EdgeDirection::out);
  if ((set.families() & thin_in) != 0) return fixed_end(0, EdgeDirection::in);
  return {1, EdgeDirection::out, true};
}

}  // namespace

void Corners::set_child(Index edge, const FeasibleSet& set) {
  ends_[2 * edge] = end_of<thin_at_u(EdgeDirection::out), thin_at_u(EdgeDirection::in)>(set);
  ends_[2 * edge + 1] = end_of<thin_at_v(EdgeDirection::out), thin_at_v(EdgeDirection::in)>(set);
}

int Corners::settle(VertexId vertex) {
  const std::span<const Dart> rotation = skeleton_->rotations[vertex];
  const auto thick =
      std::ranges::count_if(rotation, [&](Dart dart) { return ends_[dart].weight > 0; });
  if (thick > full_weight) return -1;
  for (std::size_t place = 0; thick > 0 && place < rotation.size(); ++place) {
    ChildEnd& end = ends_[rotation[place]];
    if (!end.is_open) continue;
    const ChildEnd before = ends_[rotation[(place + rotation.size() - 1) % rotation.size()]];
    const ChildEnd after = ends_[rotation[(place + 1) % rotation.size()]];
    end = fixed_end(thick == 1 && before.first == after.first ? 2 : 1,
                    before.weight == 0 ? before.first : across(after.first, 1));
  }
  int left = full_weight;
  EdgeDirection previous = ends_[rotation.back()].last();
  for (const Dart dart : rotation) {
    angles_[dart] = static_cast<std::uint8_t>(weight_between(previous, ends_[dart].first));
    left -= angles_[dart] + ends_[dart].weight;
    previous = ends_[dart].last();
  }
  UPWARD_ASSERT(left < 0 || left % 2 == 0);
  return left;
}

Shape Corners::base_shape(Index edge) const {
  const ChildEnd at_u = ends_[2 * edge];
  const ChildEnd at_v = ends_[2 * edge + 1];
  return {1 - weight_between(at_u.first, at_v.last()), at_u.weight, at_v.weight, at_u.first};
}

}  // namespace upward
