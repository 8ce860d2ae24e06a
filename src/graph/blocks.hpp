// The blocks (biconnected components) of a digraph, each as a small simple graph of its own.
#pragma once

#include <span>

#include "graph/search.hpp"

namespace upward {

using BlockId = Index;

/// One vertex in one block. A cut vertex has an occurrence in each of its blocks.
using Occurrence = Index;

/// A view of one block. Its vertices are numbered from 0 in depth-first order, which keeps
/// neighbours close in memory. Vertex 0 is the one at which the search entered the block.
struct Block {
  std::span<const Edge> edges;
  std::span<const EdgeId> input_edges;
  std::span<const VertexId> input_vertices;
  Index first_edge;  ///< among the edges of all blocks
  Occurrence first_occurrence;

  [[nodiscard]] Index vertex_count() const { return count_of(input_vertices); }
  [[nodiscard]] bool is_bridge() const { return edges.size() == 1; }
  /// Whether the block is a single undirected cycle.
  [[nodiscard]] bool is_cycle() const { return edges.size() == input_vertices.size(); }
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
    const Occurrence occurrence = first_occurrence_[block];
    return {
        std::span(edges_).subspan(edge, edge_count),
        std::span(input_edges_).subspan(edge, edge_count),
        std::span(input_vertices_).subspan(occurrence, first_occurrence_[block + 1] - occurrence),
        edge, occurrence};
  }

  [[nodiscard]] std::span<const Component> components() const { return components_; }
  [[nodiscard]] std::span<const Repeat> repeats() const { return repeats_; }
  [[nodiscard]] Index edge_count() const { return count_of(edges_); }

  /// The edge with these ends in the input, if a block has one. Takes linear time.
  [[nodiscard]] BlockEdge find(Edge ends) const;

  [[nodiscard]] Index occurrence_count() const { return count_of(input_vertices_); }
  [[nodiscard]] VertexId input_vertex(Occurrence occurrence) const {
    return input_vertices_[occurrence];
  }
  [[nodiscard]] BlockId block_of(Occurrence occurrence) const { return block_of_[occurrence]; }

  /// The occurrence at which the search first met vertex 0 of this block. For the first block of a
  /// component, that is its own.
  [[nodiscard]] Occurrence reached_from(BlockId block) const { return reached_from_[block]; }
  /// The occurrence at which the search first met the vertex of this occurrence.
  [[nodiscard]] Occurrence first_occurrence_at(Occurrence occurrence) const {
    return occurrence == first_occurrence_[block_of(occurrence)]
               ? reached_from(block_of(occurrence))
               : occurrence;
  }

 private:
  Array<Occurrence> number_occurrences(std::span<const DepthFirstSearch::Visit> visits);
  void collect_edges(const DepthFirstSearch& search, std::span<const Occurrence> occurrence_at);

  Array<Index> first_edge_;
  Array<Occurrence> first_occurrence_;
  Array<Occurrence> reached_from_;
  Array<Edge> edges_;
  Array<EdgeId> input_edges_;
  Array<VertexId> input_vertices_;
  Array<BlockId> block_of_;
  Array<Component> components_;
  Array<Repeat> repeats_;
};

}  // namespace upward
