// The two passes over a block's tree. The inside pass gives each node its feasible set. The outside
// pass gives it the feasible set of everything else, which is what rooting the tree there would.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "planarity/decompose/tree.hpp"
#include "planarity/rigid/rigid_node.hpp"

namespace upward {

/// A node, with the feasible set of the rest of the block from the node's u to its v.
struct Outside {
  NodeId node;
  SetId set;
};

/// Keeps its buffers from one block to the next.
class Passes {
 public:
  /// A set is cut to a window of turns: the length of a path around its node, plus a margin. This
  /// margin keeps every shape that the rest of the block could close a face with.
  static constexpr int exact_margin = 3;

  Passes(Algebra& algebra, Watch& watch) : algebra_(algebra), watch_(watch) {}

  /// Builds the tree at the anchor of `parts`, and runs the inside pass. A rigid root gets no set.
  void run_inside(const Parts& parts, int window_margin = exact_margin);

  [[nodiscard]] const SpqrTree& tree() const { return tree_; }
  [[nodiscard]] SetId inside(NodeId node) const { return inside_[node]; }
  [[nodiscard]] bool is_path(NodeId node) const { return is_path_[node] != 0; }

  /// One step of the outside pass: appends to `pending` each child that is `wanted`, unless its
  /// outside has no shape. The root has no outside, so any set will do for it.
  void descend(Outside from, const std::function<bool(NodeId)>& wanted, Array<Outside>& pending);

  /// The shapes of the whole block, with this edge node on its outer face.
  SetId root_shapes(Outside edge);

  /// A rigid node with its children's sets, among them the given outside.
  RigidNode rigid_node(Outside at);

 private:
  void measure_lengths();
  void measure_detours();
  [[nodiscard]] std::vector<Index> face_lengths(NodeId node) const;
  [[nodiscard]] int window(Index length) const;
  [[nodiscard]] std::span<const SetId> child_sets(NodeId node) const {
    return std::span(inside_).subspan(tree_.first_child(node), tree_.child_count(node));
  }

  Algebra& algebra_;
  Watch& watch_;
  int window_margin_ = exact_margin;
  SpqrTree tree_;
  Array<SetId> inside_;
  Array<Index> length_;  ///< of a short path between the poles, through the node
  Array<Index> detour_;  ///< of a short path between the poles, around the node
  Array<std::uint8_t> is_path_;
  std::vector<SetId> results_;
};

}  // namespace upward
