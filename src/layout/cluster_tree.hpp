// How the clusters are nested.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

/// 0 is the whole graph, and `i + 1` is `UntangleOptions::clusters[i]`. A cluster's id is greater
/// than that of its parent.
using ClusterId = Index;
inline constexpr ClusterId whole_graph = 0;

/// The layers from `first` to `last`; none if `first` is the greater.
struct LayerRange {
  Layer first = 1;
  Layer last = 0;

  [[nodiscard]] bool empty() const { return first > last; }
  void include(LayerRange other) {
    if (other.empty()) return;
    *this = empty() ? other : LayerRange{std::min(first, other.first), std::max(last, other.last)};
  }
};

class ClusterTree {
 public:
  /// The first parent, that of the whole graph, is not read.
  explicit ClusterTree(std::vector<ClusterId> parents = {whole_graph})
      : parents_(std::move(parents)), preorder_(parents_.size()), sizes_(parents_.size(), 1) {
    for (ClusterId id = size() - 1; id > 0; --id) sizes_[parents_[id]] += sizes_[id];
    std::vector<Index> taken(size(), 1);
    for (ClusterId id = 1; id < size(); ++id) {
      preorder_[id] = preorder_[parents_[id]] + taken[parents_[id]];
      taken[parents_[id]] += sizes_[id];
    }
  }

  /// The whole graph counts too.
  [[nodiscard]] Index size() const { return count_of(parents_); }
  [[nodiscard]] ClusterId parent(ClusterId id) const { return parents_[id]; }

  /// A cluster contains itself.
  [[nodiscard]] bool contains(ClusterId outer, ClusterId inner) const {
    return preorder_[inner] - preorder_[outer] < sizes_[outer];
  }

  /// The innermost cluster that contains both.
  [[nodiscard]] ClusterId around(ClusterId one, ClusterId other) const {
    while (!contains(one, other)) one = parents_[one];
    return one;
  }

  /// The layers that each cluster spans, given the innermost cluster and the layer of each vertex.
  [[nodiscard]] std::vector<LayerRange> ranges(std::span<const ClusterId> cluster_of,
                                               const Layers& layers) const {
    std::vector<LayerRange> result(size());
    for (VertexId vertex = 0; vertex < cluster_of.size(); ++vertex) {
      result[cluster_of[vertex]].include({layers[vertex], layers[vertex]});
    }
    for (ClusterId id = size() - 1; id > 0; --id) result[parents_[id]].include(result[id]);
    return result;
  }

 private:
  std::vector<ClusterId> parents_;
  std::vector<Index> preorder_;
  std::vector<Index> sizes_;
};

}  // namespace upward::layered
