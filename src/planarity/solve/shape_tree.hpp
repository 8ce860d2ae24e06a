// The SPQ-tree of one block with every node's whole feasible set, for people to read.
#pragma once

#include <optional>
#include <vector>

#include "planarity/solve/passes.hpp"

namespace upward {

class ShapeTree {
 public:
  /// For the block of an acyclic graph that holds this edge. Nothing if it has a K4 minor.
  static std::optional<ShapeTree> rooted_at(const Digraph& graph, EdgeId edge);

  struct Node {
    NodeKind kind;  ///< the root is the edge in parallel with the rest; of a bridge, the edge
    Edge poles;     ///< u and v, as vertices of the input
    SetId shapes;
    NodeId first_child;
    Index child_count;
  };

  [[nodiscard]] Index size() const { return count_of(nodes_); }
  [[nodiscard]] const Node& operator[](NodeId node) const { return nodes_[node]; }
  [[nodiscard]] const FeasibleSet& shapes(NodeId node) const {
    return algebra_[nodes_[node].shapes];
  }

 private:
  Algebra algebra_;
  std::vector<Node> nodes_;
};

}  // namespace upward
