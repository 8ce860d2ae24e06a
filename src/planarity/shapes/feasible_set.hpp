// The shapes that a part can take: per family, a set of half turns. These sets can have any gaps.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "planarity/shapes/int_set.hpp"
#include "planarity/shapes/shape.hpp"

namespace upward {

/// A bound on the left and the right turn that no shape reaches.
inline constexpr int unbounded_turn = 1 << 29;

/// The half turns with which a family turns by at most `window` on either side.
constexpr Range half_turns_within(int window, int family) {
  const Shape shape = Shape::of(family);
  return {(shape.right_turn() - window + 1) >> 1, (window - shape.turn) >> 1};
}

class FeasibleSet {
 public:
  class Builder {
   public:
    /// Adds `base`, with each of `half_turns` added to its own half turn.
    void add(Shape base, const IntSet& half_turns = IntSet(0, 1)) {
      half_turns_[base.family()].unite(half_turns, base.half_turn());
    }
    FeasibleSet build();

   private:
    std::array<IntSet, Shape::family_count> half_turns_;
  };

  [[nodiscard]] bool empty() const { return families_ == 0; }
  /// One bit per family that has a shape here.
  [[nodiscard]] Word families() const { return families_; }
  [[nodiscard]] bool has_family(int family) const { return (families_ >> family & 1) != 0; }
  [[nodiscard]] const IntSet& half_turns(int family) const {
    static const IntSet nothing;
    if (!has_family(family)) return nothing;
    return half_turns_[std::popcount(families_ & ((Word{1} << family) - 1))];
  }
  [[nodiscard]] bool contains(Shape shape) const {
    return half_turns(shape.family()).contains(shape.half_turn());
  }
  /// The least window that holds every shape.
  [[nodiscard]] int extent() const { return extent_; }

  /// Calls `visit(base, half_turns)` per family, where `base` is its shape of half turn 0.
  template <class Visit>
  void for_each_family(const Visit& visit) const {
    const IntSet* half_turns = half_turns_.data();
    for_each_bit(families_, [&](int family) { visit(Shape::of(family), *half_turns++); });
  }
  /// By family, so those with the least weight at u come first.
  [[nodiscard]] std::vector<Shape> shapes() const;

  /// The same part, seen from v.
  [[nodiscard]] FeasibleSet reversed() const;

  friend bool operator==(const FeasibleSet&, const FeasibleSet&) = default;

 private:
  Word families_ = 0;
  int extent_ = 0;
  std::vector<IntSet> half_turns_;
};

/// One bit per family whose shapes satisfy `test`, which must not depend on the half turn.
template <class Test>
constexpr Word families_where(const Test& test) {
  Word families = 0;
  for (int family = 0; family < Shape::family_count; ++family) {
    if (test(Shape::of(family))) families |= Word{1} << family;
  }
  return families;
}

}  // namespace upward
