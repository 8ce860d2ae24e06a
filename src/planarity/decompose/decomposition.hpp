// The parts of all blocks of a graph, and with them its class.
#pragma once

#include <vector>

#include "planarity/decompose/reduction.hpp"
#include "upward/planarity.hpp"

namespace upward {

class Decomposition {
 public:
  /// Stops at the first block that is not planar.
  Decomposition(const Blocks& blocks, Watch& watch);

  [[nodiscard]] GraphClass graph_class() const {
    if (non_planar_block_ != absent) return GraphClass::non_planar;
    return rigid_parts_.empty() ? GraphClass::partial_2_tree : GraphClass::planar;
  }
  [[nodiscard]] BlockId non_planar_block() const { return non_planar_block_; }
  [[nodiscard]] bool has_rigid_part(BlockId block) const { return has_rigid_part_[block]; }

  /// The block must not be a bridge. A cycle is split into parts only now, as its verdict needs
  /// none.
  [[nodiscard]] Parts parts(const Block& block);

 private:
  Parts room_for(const Block& block);

  Index edge_count_;
  Watch& watch_;
  Reducer cycle_reducer_;
  Array<Composite> room_;
  std::vector<RigidPart> rigid_parts_;
  Array<bool> has_rigid_part_;
  BlockId non_planar_block_ = absent;
};

}  // namespace upward
