// A sum of squares in which each term joins at most three neighbouring unknowns, and its least
// value. The matrix has five diagonals, so solving takes linear time.
#pragma once

#include <array>
#include <cstddef>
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

  /// By Gaussian elimination. The terms must fix every unknown, and stay as they are.
  void solve(std::vector<double>& unknowns) {
    const std::size_t count = rows_.size() - 2;
    reduced_ = rows_;
    for (std::size_t at = 0; at < count; ++at) {
      Row& row = reduced_[at];
      const double inverse = 1 / row.entries[0];
      const double near = row.entries[1] * inverse;
      const double far = row.entries[2] * inverse;
      reduced_[at + 1].entries[0] -= near * row.entries[1];
      reduced_[at + 1].entries[1] -= near * row.entries[2];
      reduced_[at + 1].force -= near * row.force;
      reduced_[at + 2].entries[0] -= far * row.entries[2];
      reduced_[at + 2].force -= far * row.force;
      row = {{1, near, far}, row.force * inverse};
    }
    unknowns.assign(count + 2, 0);
    for (std::size_t at = count; at-- > 0;) {
      const Row& row = reduced_[at];
      unknowns[at] =
          row.force - row.entries[1] * unknowns[at + 1] - row.entries[2] * unknowns[at + 2];
    }
    unknowns.resize(count);
  }

 private:
  struct Row {
    /// From the diagonal to the right.
    std::array<double, 3> entries{};
    double force = 0;
  };

  /// Two spare rows at the end save the checks of bounds.
  std::vector<Row> rows_;
  std::vector<Row> reduced_;
};

}  // namespace upward::layered
