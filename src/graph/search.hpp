// The depth-first search behind the blocks, with Hopcroft and Tarjan's low points.
#pragma once

#include <span>

#include "graph/array.hpp"
#include "graph/ids.hpp"
#include "graph/watch.hpp"

namespace upward {

/// A vertex's *position* is its place in the order of the search. Isolated vertices have none.
class DepthFirstSearch {
 public:
  struct Visit {
    VertexId vertex;
    Index parent;  ///< as a position; `absent` where the search of a component starts
    Index low;     ///< the earliest position that an edge from here or from below leads to
    Index first_back_edge;

    [[nodiscard]] bool starts_block() const { return low >= parent; }
  };

  /// An edge to an earlier position, the parent's included.
  struct BackEdge {
    Index earlier;
    Dart dart;  ///< leaves the later end
  };

  DepthFirstSearch(const Digraph& graph, Watch& watch);

  [[nodiscard]] std::span<const Visit> visits() const { return visits_; }
  /// In the input's order. Loops are left out.
  [[nodiscard]] std::span<const BackEdge> back_edges(Index position) const {
    const Index end =
        position + 1 < visits_.size() ? visits_[position + 1].first_back_edge : back_edge_count();
    return std::span(back_edges_).first(end).subspan(visits_[position].first_back_edge);
  }
  [[nodiscard]] Index back_edge_count() const { return count_of(back_edges_); }

 private:
  Array<Visit> visits_;
  Array<BackEdge> back_edges_;
};

}  // namespace upward
