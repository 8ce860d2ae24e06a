#include "planarity/rigid/angle_problem.hpp"

#include <algorithm>
#include <bit>

#include "graph/assert.hpp"

namespace upward {
namespace {

Shape taking(Shape shape, Taken taken) {
  shape.weight_u += (taken & 1U) != 0 ? full_weight : 0;
  shape.weight_v += (taken & 2U) != 0 ? full_weight : 0;
  return shape;
}

/// Whether a child gains a half turn by taking the large angle at this pole, one that it would not
/// have with that angle in the face to its left or to its right.
bool gains_by_taking(const FlexibleChild& child, Taken pole) {
  for (const Taken other : {0U, 3U - pole}) {
    if (child.half_turns[other | pole] == nullptr) continue;
    const IntSet& with = *child.half_turns[other | pole];
    const IntSet& without = *child.half_turns[other];
    for (int first = with.range().low; first <= with.range().high; first += word_bits) {
      if ((with.word_at(first) & ~without.word_at(first) & ~without.word_at(first - 1)) != 0) {
        return true;
      }
    }
  }
  return false;
}

/// The choices of a child whose poles offer it the large angles in `offered`.
FlexibleChild choices(Index edge, Shape base, Taken offered, const FeasibleSet& padded) {
  FlexibleChild child{edge};
  const auto allow = [&](Taken may_take) {
    child.may_take = may_take;
    for (Taken taken = 0; taken < 4; ++taken) {
      child.half_turns[taken] =
          (taken & ~may_take) == 0 ? &padded.half_turns(taking(base, taken).family()) : nullptr;
    }
  };
  allow(offered);
  for (const Taken pole : {1U, 2U}) {
    if ((offered & pole) != 0 && !gains_by_taking(child, pole)) allow(child.may_take & ~pole);
  }
  child.is_interval = child.may_take == 0 && !child.half_turns[0]->has_gap();
  return child;
}

std::vector<int> count_demands(const Skeleton& skeleton, const Angles& fixed,
                               const Variation& variation) {
  std::vector<int> sums(skeleton.face_count, 0);
  for (Dart dart = 0; dart < skeleton.dart_count(); ++dart) {
    const Shape shape = fixed.shapes[edge_of(dart)];
    int turn = is_forward(dart) ? shape.turn : shape.right_turn();
    // The outside edge gets the opposite of the turn of `whole`. The two faces beside it then close
    // exactly when the other edges together turn as `whole` does.
    if (dart == variation.outside) turn = -variation.whole.right_turn();
    if (twin(dart) == variation.outside) turn = -variation.whole.turn;
    sums[skeleton.left_face[dart]] += fixed.weights[dart] - 1 + turn;
  }
  // Directions change an even number of times around a face, so large angles can close it.
  UPWARD_ASSERT(std::ranges::all_of(sums, [](int sum) { return sum % 2 == 0; }));
  for (int& sum : sums) sum = (-2 - sum) / 2;
  return sums;
}

}  // namespace

Range FlexibleChild::to_left() const {
  Range range;
  for (const IntSet* set : half_turns) {
    if (set != nullptr) range = range.hull(set->range());
  }
  return range;
}

Range FlexibleChild::to_right() const {
  Range range;
  for (Taken taken = 0; taken < 4; ++taken) {
    if (half_turns[taken] == nullptr) continue;
    const auto [low, high] = half_turns[taken]->range();
    range = range.hull(Range{-high, -low}.shifted(std::popcount(taken)));
  }
  return range;
}

bool AngleProblem::is_flow() const {
  return std::ranges::all_of(flexible, &FlexibleChild::is_interval);
}

void AngleProblem::choose(Angles& angles, Index edge, Taken taken, int half_turn) {
  angles.shapes[edge] = Shape::of(taking(angles.shapes[edge], taken).family(), half_turn);
}

AngleProblem pose_problem(const Skeleton& skeleton, std::span<const SetId> children,
                          Corners corners, const Variation& variation, Algebra& algebra) {
  AngleProblem problem;
  problem.skeleton = &skeleton;
  std::vector<std::uint8_t> gives(skeleton.vertex_count());
  for (VertexId vertex = 0; vertex < skeleton.vertex_count(); ++vertex) {
    const int left = corners.settle(vertex);
    if (left < 0) {
      problem.dead_end = vertex;
      return problem;
    }
    gives[vertex] = left == full_weight && vertex != variation.withheld;
    if (gives[vertex] != 0) problem.switches.push_back(vertex);
  }
  problem.fixed = {corners.angles(), std::vector<Shape>(children.size())};

  for (Index edge = 0; edge < children.size(); ++edge) {
    if (edge == edge_of(variation.outside)) continue;
    Shape& shape = problem.fixed.shapes[edge] = corners.base_shape(edge);
    if (children[edge] == Algebra::edge_from_u || children[edge] == Algebra::edge_from_v) continue;
    const auto [u, v] = skeleton.edges[edge];
    const Taken offered = gives[u] + 2U * gives[v];
    const FlexibleChild child =
        choices(edge, shape, offered, algebra[algebra.padded(children[edge])]);
    const Range range = child.to_left();
    if (range.empty()) {
      problem.dead_end = u;
      return problem;
    }
    if (child.is_interval && range.low == range.high) {
      shape = Shape::of(shape.family(), range.low);
    } else {
      problem.flexible.push_back(child);
    }
  }
  problem.demands = count_demands(skeleton, problem.fixed, variation);
  return problem;
}

}  // namespace upward
