// The feasible set of a rigid node, one family at a time. One edge of the skeleton stands for the
// outside, and the family fixes the weight that this edge uses at the poles. The half turn of the
// whole then moves demand from one face beside that edge to the other. So the half turns that have
// a flow form an interval, and two flows give its ends. Only if some child has a gap is each value
// in between tried on its own. The mirror image of the skeleton adds the mirrored shapes.
#include <stdexcept>
#include <utility>

#include "planarity/rigid/relaxation.hpp"
#include "planarity/rigid/rigid_node.hpp"
#include "planarity/rigid/sat_search.hpp"

namespace upward {
namespace {

/// The outside takes the weight that the whole leaves, and meets it without an angle between.
ChildEnd outside_at_u(Shape whole) {
  return fixed_end(full_weight - whole.weight_u, whole.right_u());
}
ChildEnd outside_at_v(Shape whole) {
  return fixed_end(full_weight - whole.weight_v, whole.left_v());
}

/// The shapes of one family.
class FamilySearch {
 public:
  FamilySearch(const RigidNode& node, Corners corners, Dart outside, int family)
      : methods_(node.algebra.methods()),
        watch_(node.watch),
        faces_{node.skeleton.left_face[twin(outside)], node.skeleton.left_face[outside]} {
    const Shape whole = Shape::of(family);
    corners.set_end(outside, outside_at_u(whole));
    corners.set_end(twin(outside), outside_at_v(whole));
    problem_ = pose_problem(node.skeleton, node.children, std::move(corners), {outside, whole},
                            node.algebra);
    if (problem_.dead_end == absent) relaxation_.emplace(problem_, methods_);
    watch_.spend(node.children.size());
  }

  IntSet half_turns(Range window) {
    if (!relaxation_ || window.empty()) return {};
    const int high = window.high - shortfall(*relaxation_, window.high);
    if (high < window.low || (high != window.high && shortfall(*relaxation_, high) > 0)) return {};
    const Range range{window.low + shortfall(*relaxation_, window.low), high};
    std::vector<Word> bits(range.word_count(), ~Word{0});
    for (int place = problem_.is_flow() ? -1 : high - range.low; place >= 0; --place) {
      if (!solve(range.low + place, range)) bits[place / word_bits] ^= Word{1} << place % word_bits;
    }
    return IntSet(range.low, bits).within(range);
  }

  /// All calls must name the same `range`, which holds their half turns.
  std::optional<Angles> solve(int half_turn, Range range) {
    if (!relaxation_ || (search_ && !search_->may_allow(half_turn))) return std::nullopt;
    if (shortfall(*relaxation_, half_turn) > 0) return std::nullopt;
    if (Attempt attempt = relaxation_->refine(watch_); attempt.is_final) {
      return std::move(attempt.angles);
    }
    if (!search_)
      search_.emplace(*relaxation_, OpenDemands{.turn = {faces_, range}}, methods_, watch_);
    return search_->solve(half_turn);
  }

 private:
  /// How far this half turn lies outside those that the flow allows, if it allows any.
  int shortfall(Relaxation& relaxation, int half_turn) {
    const int change = half_turn - std::exchange(half_turn_, half_turn);
    relaxation.raise_demand(faces_[0], change);
    relaxation.raise_demand(faces_[1], -change);
    return relaxation.solve(watch_);
  }

  Methods& methods_;
  Watch& watch_;
  std::array<FaceId, 2> faces_;  ///< along the left path of the whole, and along its right
  AngleProblem problem_;
  std::optional<Relaxation> relaxation_;
  std::optional<SatSearch> search_;
  int half_turn_ = 0;
};

/// Per weight and first direction, whether the outside can have that end at this pole. An end that
/// needs a flat angle beside it is left out, as it would only give a padded form of another shape.
std::array<std::array<bool, 2>, 3> possible_ends(const Skeleton& skeleton, Corners& corners,
                                                 Dart outside) {
  const VertexId pole = skeleton.origin(outside);
  const std::span<const Dart> rotation = skeleton.rotations[pole];
  std::vector<ChildEnd> unsettled;
  Dart after = rotation.front();
  for (std::size_t place = 0; place < rotation.size(); ++place) {
    unsettled.push_back(corners.end(rotation[place]));
    if (rotation[place] == outside && place + 1 < rotation.size()) after = rotation[place + 1];
  }
  std::array<std::array<bool, 2>, 3> possible{};
  for (int weight = 0; weight <= full_weight; ++weight) {
    for (const EdgeDirection first : {EdgeDirection::out, EdgeDirection::in}) {
      corners.set_end(outside, fixed_end(weight, first));
      possible[weight][static_cast<int>(first)] =
          corners.settle(pole) >= 0 && corners.angles()[outside] + corners.angles()[after] == 0;
      for (std::size_t place = 0; place < rotation.size(); ++place) {
        corners.set_end(rotation[place], unsettled[place]);
      }
    }
  }
  return possible;
}

SetId find_shapes(const RigidNode& node, Dart outside, int window) {
  std::optional<Corners> corners = node.corners(edge_of(outside));
  if (!corners) return Algebra::nothing;
  const auto at_u = possible_ends(node.skeleton, *corners, outside);
  const auto at_v = possible_ends(node.skeleton, *corners, twin(outside));
  const auto allows = [](const auto& possible, ChildEnd end) {
    return possible[end.weight][static_cast<int>(end.first)];
  };
  FeasibleSet::Builder builder;
  for (int family = 0; family < Shape::family_count; ++family) {
    const Shape base = Shape::of(family);
    if (!allows(at_u, outside_at_u(base)) || !allows(at_v, outside_at_v(base))) continue;
    const IntSet half_turns =
        FamilySearch(node, *corners, outside, family).half_turns(half_turns_within(window, family));
    builder.add(base, half_turns);
    builder.add(base.mirrored(), half_turns.negated());
  }
  return node.algebra.intern(builder.build());
}

}  // namespace

SetId rigid_shapes(const RigidNode& node, Dart outside, int window) {
  // Small skeletons recur, and mostly with the same children.
  constexpr std::size_t most_edges_remembered = 12;
  if (node.children.size() > most_edges_remembered) return find_shapes(node, outside, window);
  Array<Index> key{outside, static_cast<Index>(window)};
  key.reserve(4 * most_edges_remembered);
  for (VertexId vertex = 0; vertex < node.skeleton.vertex_count(); ++vertex) {
    for (const Dart dart : node.skeleton.rotations[vertex]) key.push_back(dart);
    key.push_back(absent);
  }
  key.insert(key.end(), node.children.begin(), node.children.end());
  return node.algebra.remembered(key, node.watch,
                                 [&] { return find_shapes(node, outside, window); });
}

RigidEmbedding embed_rigid_shape(const RigidNode& node, Dart outside, Shape whole) {
  const auto embed = [&](const Skeleton& skeleton) -> std::optional<RigidEmbedding> {
    const RigidNode embedded{skeleton, node.children, node.algebra, node.watch};
    std::optional<Corners> corners = embedded.corners(edge_of(outside));
    if (!corners) return std::nullopt;
    std::optional<Angles> angles =
        FamilySearch(embedded, std::move(*corners), outside, whole.family())
            .solve(whole.half_turn(), {whole.half_turn(), whole.half_turn()});
    if (!angles) return std::nullopt;
    return RigidEmbedding{skeleton.clockwise(), std::move(*angles)};
  };
  if (auto embedding = embed(node.skeleton)) return std::move(*embedding);
  if (auto embedding = embed(node.skeleton.mirrored())) return std::move(*embedding);
  throw std::logic_error("a rigid node lacks the shape that was promised for it");
}

}  // namespace upward
