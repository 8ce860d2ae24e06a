// Counts the pairs that stand in the wrong order. Those of the edges in a band are its crossings.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

/// By merge sort. It keeps its buffers from one count to the next.
class InversionCounter {
 public:
  /// The pairs in which the greater value comes first.
  [[nodiscard]] Work count(std::span<const Index> values) {
    constexpr std::size_t short_run = 16;
    Work inversions = 0;
    sorted_.assign(values.begin(), values.end());
    for (std::size_t next = 0; next < values.size(); ++next) {
      std::size_t at = next;
      for (; at % short_run != 0 && sorted_[at - 1] > values[next]; --at)
        sorted_[at] = sorted_[at - 1];
      sorted_[at] = values[next];
      inversions += static_cast<Work>(next - at);
    }
    for (std::size_t run = short_run; run < values.size(); run *= 2) {
      for (std::size_t middle = run; middle < values.size(); middle += 2 * run)
        inversions += merge(middle - run, middle, std::min(middle + run, values.size()));
    }
    return inversions;
  }

 private:
  Work merge(std::size_t first, std::size_t middle, std::size_t end) {
    if (sorted_[middle - 1] <= sorted_[middle]) return 0;
    left_.assign(sorted_.data() + first, sorted_.data() + middle);
    Work inversions = 0;
    for (auto left = left_.begin(); left != left_.end();) {
      if (middle < end && sorted_[middle] < *left) {
        inversions += left_.end() - left;
        sorted_[first++] = sorted_[middle++];
      } else {
        sorted_[first++] = *left++;
      }
    }
    return inversions;
  }

  std::vector<Index> sorted_;
  std::vector<Index> left_;
};

}  // namespace upward::layered
