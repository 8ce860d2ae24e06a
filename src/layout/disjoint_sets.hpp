// Union-find.
#pragma once

#include <numeric>
#include <vector>

#include "graph/ids.hpp"

namespace upward::layered {

class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parent_(count) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  Index find(Index member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  /// The representative of `kept` goes on to represent both sets.
  void join(Index kept, Index other) { parent_[find(other)] = find(kept); }

 private:
  std::vector<Index> parent_;
};

inline bool is_connected(std::size_t vertex_count, std::span<const Edge> edges) {
  DisjointSets sets(vertex_count);
  for (const auto [source, target] : edges) sets.join(source, target);
  for (VertexId vertex = 1; vertex < vertex_count; ++vertex) {
    if (sets.find(vertex) != sets.find(0)) return false;
  }
  return true;
}

}  // namespace upward::layered
