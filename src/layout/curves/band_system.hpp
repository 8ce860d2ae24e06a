// A sum of squares in which each term joins at most three neighbouring unknowns, and its least
// value. The matrix has five diagonals, so solving takes linear time.
#pragma once

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace upward::layered {

class BandSystem {
 public:
  void reset(std::size_t count) { rows_.assign(count + 2, {}); }

  /// Adds `weight * (factors . unknowns + constant)^2 / 2`, for the unknowns from `first` on.
  template <std::size_t Count>
  void add(std::size_t first, std::array<double, Count> factors, double constant, double weight) {
    for (std::size_t one = 0; one < Count; ++one) {
      Row& row = rows_[first + one];
      const double weighted = weight * factors[one];
      row.force -= weighted * constant;
      for (std::size_t other = one; other < Count; ++other)
        row.entries[other - one] += weighted * factors[other];
    }
  }

  /// Pulls one unknown toward `target`.
  void add_spring(std::size_t at, double target, double weight) {
    add<1>(at, {1}, -target, weight);
  }

  /// The same for several springs at once: the sum of their weights, and of those times the
  /// targets.
  void add_springs(std::size_t at, double weight, double force) {
    rows_[at].entries[0] += weight;
    rows_[at].force += force;
  }

  /// By Gaussian elimination. The terms must fix every unknown, and stay as they are.
  void solve(std::vector<double>& unknowns) {
    const std::size_t count = rows_.size() - 2;
    reduced_.resize(count);
    Row row = rows_[0];
    Row next = rows_[1];
    for (std::size_t at = 0; at < count; ++at) {
      const auto [own, one, two] = row.entries;
      const double inverse = 1 / own;
      const Reduced reduced = reduced_[at] = {one * inverse, two * inverse, row.force * inverse};
      row = {{next.entries[0] - one * one * inverse, next.entries[1] - reduced.near * two,
              next.entries[2]},
             next.force - one * reduced.force};
      next = rows_[at + 2];
      next.entries[0] -= reduced.far * two;
      next.force -= two * reduced.force;
    }
    unknowns.resize(count);
    double near = 0;
    double far = 0;
    for (std::size_t at = count; at-- > 0;) {
      const Reduced& reduced = reduced_[at];
      unknowns[at] = reduced.force - reduced.far * far - reduced.near * near;
      far = std::exchange(near, unknowns[at]);
    }
  }

 private:
  struct Row {
    /// From the diagonal to the right.
    std::array<double, 3> entries{};
    double force = 0;
  };

  /// A row with 1 on the diagonal, and nothing left of it.
  struct Reduced {
    double near;
    double far;
    double force;
  };

  /// Two spare rows at the end save the checks of bounds.
  std::vector<Row> rows_;
  std::vector<Reduced> reduced_;
};

}  // namespace upward::layered
