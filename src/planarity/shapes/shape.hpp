// The shape of an embedded part: all that the rest of the graph can tell about it.
//
// An angle has a *weight*: 0 if small, 1 if flat, 2 if large. An embedding is upward exactly when
// the odd weights are those between an incoming and an outgoing edge, the weights at each vertex
// sum to 2, and the *turns* (weight - 1) sum to -2 around each inner face and to 2 around the
// outer. Left and right are as seen from the pole u, looking at the pole v.
#pragma once

#include <compare>
#include <cstdint>

namespace upward {

inline constexpr int full_weight = 2;

/// Whether an edge leaves or enters the vertex in question.
enum class EdgeDirection : std::uint8_t { out, in };

/// The direction on the other side of angles with this total weight.
constexpr EdgeDirection across(EdgeDirection direction, int weight) {
  return static_cast<EdgeDirection>((static_cast<int>(direction) ^ weight) & 1);
}

/// The least weight of an angle between two edges.
constexpr int weight_between(EdgeDirection one, EdgeDirection other) {
  return one == other ? 0 : 1;
}

struct Shape {
  int turn = 0;      ///< the sum over the outer angles of the left path, poles excluded
  int weight_u = 0;  ///< used inside the part at u
  int weight_v = 0;
  EdgeDirection left_u = EdgeDirection::out;  ///< of the left path's edge at u

  [[nodiscard]] constexpr int right_turn() const { return weight_u + weight_v - turn; }
  [[nodiscard]] constexpr EdgeDirection right_u() const { return across(left_u, weight_u); }
  [[nodiscard]] constexpr EdgeDirection left_v() const { return across(left_u, turn + 1); }
  [[nodiscard]] constexpr EdgeDirection right_v() const { return across(left_v(), weight_v); }

  /// The same embedding, seen from v.
  [[nodiscard]] constexpr Shape reversed() const {
    return {right_turn(), weight_v, weight_u, right_v()};
  }
  /// The mirror image.
  [[nodiscard]] constexpr Shape mirrored() const {
    return {right_turn(), weight_u, weight_v, right_u()};
  }

  // Shapes that differ only by an even turn form a *family*. They have the same weights, and the
  // same directions on all four corners. Within its family, a shape is named by its half turn.
  static constexpr int family_count = 36;

  [[nodiscard]] constexpr int family() const {
    return ((weight_u * 3 + weight_v) * 2 + static_cast<int>(left_u)) * 2 + (turn & 1);
  }
  [[nodiscard]] constexpr int half_turn() const { return turn >> 1; }
  [[nodiscard]] static constexpr Shape of(int family, int half_turn = 0) {
    return {2 * half_turn + (family & 1), family / 12, family / 4 % 3,
            static_cast<EdgeDirection>(family / 2 % 2)};
  }

  friend constexpr auto operator<=>(const Shape&, const Shape&) = default;
};

}  // namespace upward
