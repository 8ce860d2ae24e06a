// Walks down a block's tree after the inside pass, and gives each node one of its shapes.
#pragma once

#include <vector>

#include "planarity/solve/passes.hpp"
#include "planarity/solve/rotations.hpp"

namespace upward {

/// Keeps its buffers from one block to the next.
class BlockEmbedder {
 public:
  BlockEmbedder(Passes& passes, Algebra& algebra, Watch& watch)
      : passes_(passes), tree_(passes.tree()), algebra_(algebra), watch_(watch) {}

  /// The first is for a tree that is rooted at an edge, the second for one rooted at a rigid part.
  void embed(const Block& block, Shape root_shape, Rotations& rotations);
  void embed(const Block& block, const RigidEmbedding& root, Rotations& rotations);

 private:
  /// Where a node's edges begin in the rotation of one pole.
  struct Start {
    Index place = 0;
    int position = 0;
  };
  struct Task {
    NodeId node;
    Shape shape;
    Start at_u;
    Start at_v;
  };
  struct Summary {
    Index degree_u;
    Index degree_v;
    EdgeId first_input_edge;
  };

  void summarize(const Block& block);
  void run_tasks(const Block& block, Rotations& rotations);
  void split_series(const Task& task);
  void split_parallel(const Task& task);
  void split_rigid(const Task& task, const RigidEmbedding& embedding);

  Passes& passes_;
  const SpqrTree& tree_;
  Algebra& algebra_;
  Watch& watch_;
  Array<Summary> summary_;
  std::vector<Task> tasks_;
  std::vector<NodeId> children_;
  std::vector<SetId> child_sets_;
};

}  // namespace upward
