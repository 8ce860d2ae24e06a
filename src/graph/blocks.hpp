// The blocks (biconnected components) of a digraph, each as a small simple graph of its own.
#pragma once

#include <span>

#include "graph/search.hpp"

namespace upward {

using BlockId = Index;

/// One vertex in one block. A cut vertex has a seat in each of its blocks.
using Seat = Index;

/// Its vertices are numbered from 0 in depth-first order, which keeps neighbours close in memory.
/// Vertex 0 is the one at which the search entered the block.
struct Block {
  std::span<const Edge> edges;
  std::span<const EdgeId> input_edges;
  std::span<const VertexId> input_vertices;
  Index first_edge;  ///< among the edges of all blocks
  Seat first_seat;

  [[nodiscard]] Index vertex_count() const { return count_of(input_vertices); }
  [[nodiscard]] bool is_bridge() const { return edges.size() == 1; }
  /// One undirected cycle.
  [[nodiscard]] bool is_ring() const { return edges.size() == input_vertices.size(); }
};

/// An edge by its block and its number there.
struct BlockEdge {
  BlockId block = absent;
  Index edge = absent;
};

/// The blocks of one connected component.
struct Component {
  BlockId begin;
  BlockId end;
};

/// An edge that joins the same two vertices as an earlier one, in either direction.
struct Repeat {
  EdgeId first;
  EdgeId again;
};

/// Loops and repeats are in no block, and neither are isolated vertices. A block comes after the
/// one through which the search reached it.
class Blocks {
 public:
  Blocks(const Digraph& graph, Watch& watch);

  [[nodiscard]] Index size() const { return count_of(first_edge_) - 1; }
  [[nodiscard]] Block operator[](BlockId block) const {
    const Index edge = first_edge_[block];
    const Index edge_count = first_edge_[block + 1] - edge;
    const Seat seat = first_seat_[block];
    return {std::span(edges_).subspan(edge, edge_count),
            std::span(input_edges_).subspan(edge, edge_count),
            std::span(input_vertices_).subspan(seat, first_seat_[block + 1] - seat), edge, seat};
  }

  [[nodiscard]] std::span<const Component> components() const { return components_; }
  [[nodiscard]] std::span<const Repeat> repeats() const { return repeats_; }
  [[nodiscard]] Index edge_count() const { return count_of(edges_); }

  /// The edge with these ends in the input, if a block has one. Takes linear time.
  [[nodiscard]] BlockEdge find(Edge ends) const;

  [[nodiscard]] Index seat_count() const { return count_of(input_vertices_); }
  [[nodiscard]] VertexId input_vertex(Seat seat) const { return input_vertices_[seat]; }
  [[nodiscard]] BlockId block_of(Seat seat) const { return block_of_[seat]; }

  /// The seat at which the search first met vertex 0 of this block. For the first block of a
  /// component, that is its own.
  [[nodiscard]] Seat reached_from(BlockId block) const { return reached_from_[block]; }
  /// Likewise, for the vertex of any seat.
  [[nodiscard]] Seat first_seat_at(Seat seat) const {
    return seat == first_seat_[block_of(seat)] ? reached_from(block_of(seat)) : seat;
  }

 private:
  Array<Seat> seat_vertices(std::span<const DepthFirstSearch::Visit> visits);
  void collect_edges(const DepthFirstSearch& search, std::span<const Seat> seat_at);

  Array<Index> first_edge_;
  Array<Seat> first_seat_;
  Array<Seat> reached_from_;
  Array<Edge> edges_;
  Array<EdgeId> input_edges_;
  Array<VertexId> input_vertices_;
  Array<BlockId> block_of_;
  Array<Component> components_;
  Array<Repeat> repeats_;
};

}  // namespace upward
