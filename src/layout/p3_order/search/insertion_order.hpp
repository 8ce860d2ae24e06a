// The order in which vertices go back into a diagram.
//
// A vertex finds a good place only by its arcs to those that are in. So the one with the most such
// arcs goes first. Its other arcs count a little, and so does chance.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "layout/p3_order/search/diagram.hpp"

namespace upward::layered {

class InsertionOrder {
 public:
  explicit InsertionOrder(const Diagram& diagram)
      : diagram_(diagram), urgencies_(diagram.graph().vertex_count, absent) {}

  /// Chance counts for up to `luck` arcs.
  void sort(std::vector<VertexId>& vertices, Index luck, Random& random) {
    if (vertices.size() < 2) return;
    for (const VertexId vertex : vertices) urgencies_[vertex] = random.below(luck * per_anchor);
    waiting_.clear();
    for (const VertexId vertex : vertices) {
      for (const Dart dart : diagram_.darts(vertex))
        urgencies_[vertex] += per_arc + (is_out(diagram_.far_end(dart)) ? 0 : per_anchor);
      offer(vertex);
    }
    for (VertexId& next : vertices) {
      do {
        std::ranges::pop_heap(waiting_);
        next = waiting_.back().second;
        waiting_.pop_back();
      } while (!is_out(next));
      urgencies_[next] = absent;
      for (const Dart dart : diagram_.darts(next)) {
        const VertexId neighbor = diagram_.far_end(dart);
        if (!is_out(neighbor)) continue;
        urgencies_[neighbor] += per_anchor;
        offer(neighbor);
      }
    }
  }

 private:
  /// For any arc, and on top of that for one to a vertex that is in.
  static constexpr Index per_arc = 10;
  static constexpr Index per_anchor = 100;

  [[nodiscard]] bool is_out(VertexId vertex) const { return urgencies_[vertex] != absent; }
  void offer(VertexId vertex) {
    waiting_.emplace_back(urgencies_[vertex], vertex);
    std::ranges::push_heap(waiting_);
  }

  const Diagram& diagram_;
  /// Per vertex; `absent` for one that is in.
  std::vector<Index> urgencies_;
  std::vector<std::pair<Index, VertexId>> waiting_;
};

}  // namespace upward::layered
