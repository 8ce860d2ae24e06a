#include "planarity/shapes/padding.hpp"

#include <optional>
#include <stdexcept>

namespace upward {
namespace {

/// Calls `visit(padding, padded shape)` for each way to bring `shape` up to the given weights.
template <class Visit>
void for_each_padding(Shape shape, int weight_u, int weight_v, const Visit& visit) {
  const int more_u = weight_u - shape.weight_u;
  const int more_v = weight_v - shape.weight_v;
  for (int left_u = 0; left_u <= more_u; ++left_u) {
    for (int left_v = 0; left_v <= more_v; ++left_v) {
      visit(AnglePadding{left_u, more_u - left_u, left_v, more_v - left_v},
            Shape{shape.turn + left_u + left_v, weight_u, weight_v, across(shape.left_u, left_u)});
    }
  }
}

}  // namespace

FeasibleSet padded(const FeasibleSet& set) {
  FeasibleSet::Builder builder;
  set.for_each_family([&](Shape base, const IntSet& half_turns) {
    for (int weight_u = base.weight_u; weight_u <= full_weight; ++weight_u) {
      for (int weight_v = base.weight_v; weight_v <= full_weight; ++weight_v) {
        for_each_padding(base, weight_u, weight_v,
                         [&](AnglePadding, Shape heavier) { builder.add(heavier, half_turns); });
      }
    }
  });
  return builder.build();
}

Unpadded unpad(const FeasibleSet& set, Shape shape) {
  std::optional<Unpadded> found;
  set.for_each_family([&](Shape base, const IntSet& half_turns) {
    for_each_padding(
        base, shape.weight_u, shape.weight_v, [&](AnglePadding padding, Shape heavier) {
          const int half = shape.half_turn() - heavier.half_turn();
          if (!found && heavier.family() == shape.family() && half_turns.contains(half)) {
            found = {Shape::of(base.family(), half), padding};
          }
        });
  });
  if (!found) throw std::logic_error("a part lacks the padded shape that was promised for it");
  return *found;
}

}  // namespace upward
