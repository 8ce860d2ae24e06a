// Integers in a formula, and bounds on their sums.
//
// The formula does not know a number's exact value, but only which of a few segments it lies in. So
// a spiral that turns by about +100 or by about -100 takes one variable.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "planarity/rigid/formula.hpp"
#include "planarity/shapes/int_set.hpp"

namespace upward {

/// A number in the order encoding.
struct Number {
  std::vector<Range> segments;   ///< disjoint, in rising order
  std::vector<Literal> reaches;  ///< per segment: the number lies in this one or in a later one

  /// A new number, which may lie in any of the segments.
  static Number among(std::vector<Range> segments, Formula& formula);

  [[nodiscard]] Number negated() const;
  [[nodiscard]] Range range() const { return {segments.front().low, segments.back().high}; }

  /// A literal that holds whenever the number is at least, or at most, this value.
  [[nodiscard]] Literal if_at_least(int value) const;
  [[nodiscard]] Literal if_at_most(int value) const;

  /// The segment that the formula's model has chosen.
  [[nodiscard]] Range chosen(const Formula& formula) const;
};

/// Requires that the terms can sum to `bound` or less within their chosen segments, unless one of
/// the `escapes` holds. If that takes more than `clause_limit` clauses, it adds nothing and returns
/// false.
bool require_at_most(std::span<const Number> terms, int bound, std::vector<Literal> escapes,
                     std::size_t clause_limit, Formula& formula);

}  // namespace upward
