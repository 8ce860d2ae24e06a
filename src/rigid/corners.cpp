// Most children have only incoming or only outgoing edges at a pole, and can do without weight
// there. The others are *open*: they need at least 1 of the vertex's 2. A skeleton vertex has three
// or more ends, so an open end has a neighbour that is not, and the neighbours decide it:
//
// - Alone between two ends of the same direction, it takes all the weight. If it needs less, the
//   rest lies in the angles beside it, which padding covers.
// - Otherwise it takes 1, and must face each neighbour with that neighbour's direction.
#include "rigid/corners.hpp"

#include <algorithm>

namespace upward {
namespace {

constexpr Word thin_at_u(Direction direction) {
  return families_where([=](Shape s) { return s.weight_u == 0 && s.left_u == direction; });
}
constexpr Word thin_at_v(Direction direction) {
  return families_where([=](Shape s) { return s.weight_v == 0 && s.left_v() == direction; });
}

template <Word thin_out, Word thin_in>
End end_of(const FeasibleSet& set) {
  if ((set.families() & thin_out) != 0) return fixed_end(0, Direction::out);
  if ((set.families() & thin_in) != 0) return fixed_end(0, Direction::in);
  return {1, Direction::out, true};
}

}  // namespace

void Corners::set_child(Index edge, const FeasibleSet& set) {
  ends_[2 * edge] = end_of<thin_at_u(Direction::out), thin_at_u(Direction::in)>(set);
  ends_[2 * edge + 1] = end_of<thin_at_v(Direction::out), thin_at_v(Direction::in)>(set);
}

int Corners::settle(VertexId vertex) {
  const std::span<const Dart> ring = skeleton_->rings[vertex];
  const auto thick = std::ranges::count_if(ring, [&](Dart dart) { return ends_[dart].weight > 0; });
  if (thick > full_weight) return -1;
  for (std::size_t place = 0; thick > 0 && place < ring.size(); ++place) {
    End& end = ends_[ring[place]];
    if (!end.is_open) continue;
    const End before = ends_[ring[(place + ring.size() - 1) % ring.size()]];
    const End after = ends_[ring[(place + 1) % ring.size()]];
    end = fixed_end(thick == 1 && before.first == after.first ? 2 : 1,
                    before.weight == 0 ? before.first : across(after.first, 1));
  }
  int left = full_weight;
  Direction previous = ends_[ring.back()].last();
  for (const Dart dart : ring) {
    angles_[dart] = static_cast<std::uint8_t>(weight_between(previous, ends_[dart].first));
    left -= angles_[dart] + ends_[dart].weight;
    previous = ends_[dart].last();
  }
  return left;
}

Shape Corners::base_shape(Index edge) const {
  const End at_u = ends_[2 * edge];
  const End at_v = ends_[2 * edge + 1];
  return {1 - weight_between(at_u.first, at_v.last()), at_u.weight, at_v.weight, at_u.first};
}

}  // namespace upward
