// The least positions that keep given distances.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

/// Raises positions until the target of pair `i` is at least `distance(i)` past its source. The
/// pairs form no cycle. Returns the positions' indices in a topological order.
std::vector<Index> push_apart(std::vector<Coordinate>& positions, std::span<const Edge> pairs,
                              auto distance) {
  std::vector<Index> first_pair(positions.size(), absent);
  std::vector<Index> next_pair(pairs.size());
  std::vector<Index> waiting(positions.size());
  for (Index pair = 0; pair < pairs.size(); ++pair) {
    next_pair[pair] = first_pair[pairs[pair].source];
    first_pair[pairs[pair].source] = pair;
    ++waiting[pairs[pair].target];
  }
  std::vector<Index> ready;
  ready.reserve(positions.size());
  for (Index node = 0; node < positions.size(); ++node) {
    if (waiting[node] == 0) ready.push_back(node);
  }
  for (std::size_t done = 0; done < ready.size(); ++done) {
    const Index source = ready[done];
    for (Index pair = first_pair[source]; pair != absent; pair = next_pair[pair]) {
      const Index target = pairs[pair].target;
      positions[target] = std::max(positions[target], positions[source] + distance(pair));
      if (--waiting[target] == 0) ready.push_back(target);
    }
  }
  UPWARD_ASSERT(ready.size() == positions.size());
  return ready;
}

}  // namespace upward::layered
