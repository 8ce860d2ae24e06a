// Many short lists in two flat arrays, filled by a counting sort. Adjacency lists are the main use.
#pragma once

#include <numeric>
#include <span>

#include "graph/array.hpp"
#include "graph/ids.hpp"

namespace upward {

template <class Item = Index>
class Groups {
 public:
  /// Calls `each(put)` twice. Both times it must call `put(group, item)` for the same items, which
  /// then keep that order within each group.
  template <class Each>
  void assign(std::size_t group_count, const Each& each) {
    bounds_.assign(group_count + 2, 0);
    each([&](Index group, const Item&) { ++bounds_[group + 2]; });
    std::partial_sum(bounds_.begin(), bounds_.end(), bounds_.begin());
    items_.resize(bounds_.back());
    each([&](Index group, const Item& item) { items_[bounds_[group + 1]++] = item; });
    bounds_.pop_back();
  }

  [[nodiscard]] Index size() const { return bounds_.empty() ? 0 : count_of(bounds_) - 1; }
  [[nodiscard]] std::span<const Item> operator[](Index group) const {
    return {items_.data() + bounds_[group], items_.data() + bounds_[group + 1]};
  }
  [[nodiscard]] std::span<Item> operator[](Index group) {
    return {items_.data() + bounds_[group], items_.data() + bounds_[group + 1]};
  }

  [[nodiscard]] std::span<const Item> items() const { return items_; }

 private:
  Array<Index> bounds_;
  Array<Item> items_;
};

/// Per vertex, the darts that leave it, in the order of the edges.
inline void group_darts(std::size_t vertex_count, std::span<const Edge> edges,
                        Groups<Dart>& darts) {
  darts.assign(vertex_count, [&](const auto& put) {
    for (Index edge = 0; edge < edges.size(); ++edge) {
      put(edges[edge].source, 2 * edge);
      put(edges[edge].target, 2 * edge + 1);
    }
  });
}

}  // namespace upward
