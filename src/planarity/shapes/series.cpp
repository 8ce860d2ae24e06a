// At the shared vertex, the weight that the two parts leave over goes to the left and the right
// outer angle in any way that suits the directions of the edges. No face closes, so nothing else
// is required, and the left turns add up: per pair of families, the rule is a sumset.
#include "planarity/shapes/series.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "graph/assert.hpp"
#include "planarity/shapes/sumset.hpp"

namespace upward {
namespace {

/// Calls `visit(left_weight, whole)` for each way to join two shapes.
template <class Visit>
void for_each_joint(Shape first, Shape second, const Visit& visit) {
  for (int left = weight_between(first.left_v(), second.left_u);
       left <= full_weight - first.weight_v - second.weight_u; left += 2) {
    visit(left, Shape{first.turn + second.turn + left - 1, first.weight_u, second.weight_v,
                      first.left_u});
  }
}

/// A member of `one` that a member of `other` completes to `sum`, as near to half of it as can be.
std::optional<int> split_evenly(const IntSet& one, const IntSet& other, int sum) {
  const Range range = one.range().intersect({sum - other.range().high, sum - other.range().low});
  if (range.empty()) return std::nullopt;
  const int middle = std::clamp(sum / 2, range.low, range.high);
  for (int distance = 0; middle - distance >= range.low || middle + distance <= range.high;
       ++distance) {
    for (const int member : {middle - distance, middle + distance}) {
      if (one.contains(member) && other.contains(sum - member)) return member;
    }
  }
  return std::nullopt;
}

}  // namespace

FeasibleSet series(const FeasibleSet& first, const FeasibleSet& second, int window,
                   Methods& methods) {
  FeasibleSet::Builder builder;
  first.for_each_family([&](Shape first_base, const IntSet& first_turns) {
    second.for_each_family([&](Shape second_base, const IntSet& second_turns) {
      std::optional<IntSet> sums;
      for_each_joint(first_base, second_base, [&](int, Shape whole) {
        const Range wanted = half_turns_within(window, whole.family()).shifted(-whole.half_turn());
        // There are at most two joints. The second differs only by a half turn that is 1 more, so
        // one sumset serves both.
        if (!sums) sums = sumset(first_turns, second_turns, {wanted.low - 1, wanted.high}, methods);
        builder.add(whole, sums->within(wanted));
      });
    });
  });
  return builder.build();
}

SeriesChoice choose_series(const FeasibleSet& first, const FeasibleSet& second, Shape whole) {
  std::optional<SeriesChoice> best;
  int least_winding = 0;
  first.for_each_family([&](Shape first_base, const IntSet& first_turns) {
    if (first_base.weight_u != whole.weight_u || first_base.left_u != whole.left_u) return;
    second.for_each_family([&](Shape second_base, const IntSet& second_turns) {
      if (second_base.weight_v != whole.weight_v) return;
      for_each_joint(first_base, second_base, [&](int left_weight, Shape base) {
        const int weight = unbounded_turn / 4 * (first_base.weight_v + second_base.weight_u);
        if (base.family() != whole.family() || (best && weight > least_winding)) return;
        const int sum = whole.half_turn() - base.half_turn();
        const std::optional<int> half = split_evenly(first_turns, second_turns, sum);
        if (!half) return;
        const SeriesChoice choice{Shape::of(first_base.family(), *half),
                                  Shape::of(second_base.family(), sum - *half), left_weight};
        const int winding = weight + std::abs(choice.first.turn) + std::abs(choice.second.turn);
        if (best && winding >= least_winding) return;
        best = choice;
        least_winding = winding;
      });
    });
  });
  if (!best) throw std::logic_error("a series node lacks the shape that was promised for it");
  UPWARD_ASSERT(first.contains(best->first) && second.contains(best->second));
  return *best;
}

}  // namespace upward
