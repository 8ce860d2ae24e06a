// The rooted SPQR-tree of a block, in the form that the passes read.
//
// Every node runs from its pole u to its pole v, and its children run the same way. A series node
// has two children, and a long series is split evenly. A parallel node has all its children at
// once. A parent comes before its children, and siblings stand together.
#pragma once

#include <cstdint>
#include <ranges>

#include "planarity/decompose/parts.hpp"

namespace upward {

using NodeId = Index;

enum class NodeKind : std::uint8_t {
  edge,
  series,
  parallel,
  rigid,
  outside,  ///< among the children of a rigid node, the stand-in for the rest of the block
};

/// Keeps its buffers from one block to the next.
class SpqrTree {
 public:
  /// If the anchor is rigid, the root is that part. If it is an edge, the root is a parallel node
  /// with two children: that edge, from its source to its target, and the rest.
  static constexpr NodeId root = 0;

  void build(const Parts& parts);

  [[nodiscard]] Index size() const { return count_of(nodes_); }
  [[nodiscard]] NodeKind kind(NodeId node) const {
    return static_cast<NodeKind>(nodes_[node].kind);
  }
  /// The source is u, the target v.
  [[nodiscard]] Edge poles(NodeId node) const { return nodes_[node].poles; }

  /// The children of a rigid node are the edges of its skeleton, in their order and direction.
  [[nodiscard]] NodeId first_child(NodeId node) const { return nodes_[node].first; }
  [[nodiscard]] Index child_count(NodeId node) const {
    return kind(node) == NodeKind::rigid ? count_of(skeleton(node).edges) : nodes_[node].count;
  }
  [[nodiscard]] auto children(NodeId node) const {
    return std::views::iota(first_child(node), first_child(node) + child_count(node));
  }

  /// The part of an edge node or a rigid node. For an edge, that is its number in the block.
  [[nodiscard]] PartId part(NodeId node) const {
    return kind(node) == NodeKind::rigid ? rigid(node).part : nodes_[node].first;
  }
  [[nodiscard]] const Skeleton& skeleton(NodeId node) const { return *rigid(node).skeleton; }
  /// The dart from u to v of the skeleton edge that stands for the outside; `absent` at the root.
  [[nodiscard]] Dart outside_dart(NodeId node) const { return rigid(node).outside; }

 private:
  struct Node {
    Edge poles;
    /// The first child. An edge node, and a node that is not yet expanded, keep their part here.
    Index first;
    Index count : 29;  ///< The number of children, or for a rigid node its place in `rigid_`.
    Index kind : 3;
  };
  struct Rigid {
    PartId part;
    const Skeleton* skeleton;
    Dart outside;
  };
  struct Piece {
    PartId part;
    Edge poles;
  };

  [[nodiscard]] const Rigid& rigid(NodeId node) const { return rigid_[nodes_[node].count]; }

  void set(NodeId node, NodeKind kind, Edge poles, Index first, Index count);
  NodeId add_nodes(Index count);
  void place(const Parts& parts, NodeId node, Piece piece);
  void flatten(const Parts& parts, Piece whole);
  void expand_series(const Parts& parts, NodeId node, std::span<const Piece> pieces);
  void expand_parallel(const Parts& parts, NodeId node, std::span<const Piece> pieces);
  void expand_rigid(const Parts& parts, NodeId node, Piece piece);

  Array<Node> nodes_;
  Array<Rigid> rigid_;
  Array<NodeId> unexpanded_;
  Array<Piece> pieces_;
  Array<Piece> unflattened_;
};

}  // namespace upward
