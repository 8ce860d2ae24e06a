// A drawing before it has lengths: what lies in which layer, and what lies left of what.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

enum class NodeKind : std::uint8_t {
  vertex,
  dummy,         ///< an edge that passes
  label,         ///< an edge that passes, with its label to the right
  left_border,   ///< of a cluster
  right_border,  ///< of a cluster
};

/// Something that takes room in a layer. A dummy or a border may span several layers, as a vertical
/// *column*, so that the work does not grow with its length.
struct Node {
  NodeKind kind;
  /// The vertex, the edge or the cluster.
  Index owner;
  Layer first;
  Layer last;

  [[nodiscard]] bool is_on_edge() const {
    return kind == NodeKind::dummy || kind == NodeKind::label;
  }
  [[nodiscard]] bool is_border() const {
    return kind == NodeKind::left_border || kind == NodeKind::right_border;
  }
  [[nodiscard]] bool is_column() const { return first < last; }
};

/// An index into `Arrangement::nodes`.
using NodeId = Index;

struct Arrangement {
  /// Of two nodes that share a layer, the left one comes first. An edge has exactly one node in
  /// each layer between its ends.
  std::vector<Node> nodes;
  /// One per edge. Of two edges that join the same two nodes, the one with the lesser number is
  /// left.
  std::vector<Index> edge_order;

  /// Swaps left and right.
  void mirror();

  [[nodiscard]] Layer layer_count() const;
  [[nodiscard]] std::vector<NodeId> nodes_of_vertices(std::size_t vertex_count) const;
  [[nodiscard]] Layers layers(std::size_t vertex_count) const;
};

/// Two nodes that are next to each other in some layer.
struct Neighbors {
  NodeId left;
  NodeId right;
};

/// Linearly many pairs, sorted by `right`.
[[nodiscard]] std::vector<Neighbors> find_neighbors(const Arrangement& arrangement);

/// The part of an edge that crosses a band from one node to another.
struct Link {
  EdgeId edge;
  NodeId lower;
  NodeId upper;
};

/// The links of all edges, edge by edge and from the bottom up. Loops and flat edges have none.
[[nodiscard]] std::vector<Link> find_links(std::span<const Edge> edges, std::size_t vertex_count,
                                           const Arrangement& arrangement);

/// For each link, how many columns it crosses. Borders count only if asked for.
[[nodiscard]] std::vector<Index> count_crossed_columns(const Arrangement& arrangement,
                                                       std::span<const Link> links,
                                                       bool with_borders);

}  // namespace upward::layered
