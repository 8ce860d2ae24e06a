#include "planarity/shapes/feasible_set.hpp"

#include <algorithm>
#include <utility>

namespace upward {

FeasibleSet FeasibleSet::Builder::build() {
  FeasibleSet set;
  set.half_turns_.reserve(Shape::family_count - std::ranges::count_if(half_turns_, &IntSet::empty));
  for (int family = 0; family < Shape::family_count; ++family) {
    if (half_turns_[family].empty()) continue;
    const Range range = half_turns_[family].range();
    set.families_ |= Word{1} << family;
    set.extent_ = std::max({set.extent_, Shape::of(family, range.high).turn,
                            Shape::of(family, range.low).right_turn()});
    set.half_turns_.push_back(std::exchange(half_turns_[family], {}));
  }
  return set;
}

std::vector<Shape> FeasibleSet::shapes() const {
  std::vector<Shape> shapes;
  for_each_family([&](Shape base, const IntSet& half_turns) {
    half_turns.for_each([&](int half) { shapes.push_back(Shape::of(base.family(), half)); });
  });
  return shapes;
}

FeasibleSet FeasibleSet::reversed() const {
  Builder builder;
  for_each_family([&](Shape base, const IntSet& half_turns) {
    builder.add(base.reversed(), half_turns.negated());
  });
  return builder.build();
}

}  // namespace upward
