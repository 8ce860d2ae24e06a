// The ways in which parallel parts can share the weight at their poles.
//
// ChainMatcher the children from left to right, and track the weight used so far at u and at v.
// That is a rising *chain* of points in a 3 by 3 grid. A *thin* child uses no weight: any number of
// them may sit at a point. A *thick* child fills a step of the chain, alone. A step without one is
// a face. With the direction of the first edge, the chains are the paper's generating sets.
#pragma once

#include <array>
#include <span>

#include "planarity/shapes/shape.hpp"

namespace upward {

/// The weight used so far at the two poles.
struct ChainPoint {
  int u = 0;
  int v = 0;

  friend constexpr bool operator==(const ChainPoint&, const ChainPoint&) = default;
};

/// The points of a chain at which a child begins and ends. They are equal for a thin child.
struct Slot {
  ChainPoint from;
  ChainPoint to;

  static constexpr int index_count = 81;
  [[nodiscard]] constexpr int index() const {
    return ((from.u * 3 + from.v) * 3 + to.u) * 3 + to.v;
  }

  /// The shape that a child must have here, so that all faces to its left close.
  [[nodiscard]] constexpr Shape shape_in(Shape whole) const {
    return {whole.turn - from.u - from.v, to.u - from.u, to.v - from.v,
            across(whole.left_u, from.u)};
  }
};

/// A *role* is a slot that at most one child takes: each step, and being the thin child that
/// opens or closes the sweep. A set of roles has one bit per role.
struct Chain {
  static constexpr int max_roles = 6;

  int step_count = 0;
  std::array<ChainPoint, 5> points{};

  [[nodiscard]] constexpr ChainPoint end() const { return points[step_count]; }
  [[nodiscard]] constexpr Slot thin_at(int point) const { return {points[point], points[point]}; }

  /// The roles are, in order: opening the sweep, each step, and closing the sweep. A chain without
  /// a step needs none, as all its children are thin and sit at its only point.
  [[nodiscard]] constexpr int role_count() const { return step_count == 0 ? 0 : step_count + 2; }
  [[nodiscard]] constexpr Slot role(int role) const {
    return {points[role == 0 ? 0 : role - 1], points[role > step_count ? step_count : role]};
  }

  /// The left and the right side of the whole must be sides of children, and not faces. So one
  /// child must begin the chain, by opening it or filling its first step, and one must end it.
  [[nodiscard]] constexpr bool is_complete(unsigned roles) const {
    return step_count == 0 || ((roles & 3U) != 0 && (roles >> step_count) != 0);
  }
};

/// All 52 chains, those with fewer steps first.
std::span<const Chain> chains();

}  // namespace upward
