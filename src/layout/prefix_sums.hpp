// A Fenwick tree: counters whose sum over a prefix takes logarithmic time.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/ids.hpp"

namespace upward::layered {

class PrefixSums {
 public:
  explicit PrefixSums(std::size_t count = 0) : tree_(count + 1) {}

  void reset(std::size_t count) { tree_.assign(count + 1, 0); }

  void add(Index at, int amount) {
    for (++at; at < tree_.size(); at += at & -at) tree_[at] += amount;
  }

  /// The sum of the counters before `end`.
  [[nodiscard]] int before(Index end) const {
    int sum = 0;
    for (; end > 0; end &= end - 1) sum += tree_[end];
    return sum;
  }

 private:
  std::vector<int> tree_;
};

}  // namespace upward::layered
