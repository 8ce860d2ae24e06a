// Fits the blocks of each component together, by finding a root for the block-cut tree.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "planarity/solve/block_solver.hpp"

namespace upward {

inline Fault block_fault(const Block& block) {
  return {Fault::Kind::block, {block.input_vertices.begin(), block.input_vertices.end()}};
}

class BlockCutTree {
 public:
  BlockCutTree(const Blocks& blocks, BlockSolver& solver, Watch& watch);

  /// Returns a fault of kind `none` if the component is upward planar. `preferred` is tried as the
  /// root first. If it names an edge too, that edge must lie on the outer face.
  Fault solve(Component component, BlockEdge preferred);

  // The rest is for a component that `solve` has accepted.

  /// What the block's own embedding must meet, to fit.
  [[nodiscard]] OuterRequirement requirement(BlockId block) const;
  /// The block's occurrence of the cut vertex by which it hangs from its parent; `absent` for the
  /// root.
  [[nodiscard]] Occurrence entry(BlockId block) const { return entry_[block]; }
  [[nodiscard]] BlockEdge outer_edge() const { return outer_edge_; }

 private:
  /// What is known of one occurrence.
  struct Facts {
    bool has_out : 1 = false;
    bool has_in : 1 = false;
    bool is_examined : 1 = false;  ///< the three below are valid
    bool loose : 1 = false;
    bool tight_out : 1 = false;
    bool tight_in : 1 = false;
  };
  class Tally;

  /// A cut vertex with children that cannot be loose.
  struct Junction {
    Occurrence host;  ///< in the parent block
    std::vector<Occurrence> tight;
    Index depth;
  };

  void set_root(Component component, BlockId root);
  [[nodiscard]] Occurrence host_of(BlockId block) const;
  const Facts& examine(Occurrence occurrence);
  std::optional<Junction> deepest_misfit(Component component);
  BlockId better_root(const Junction& junction);
  Fault blame(const std::vector<Junction>& misfits);

  const Blocks& blocks_;
  BlockSolver& solver_;
  Watch& watch_;
  Array<Facts> facts_;
  Array<Occurrence> entry_;
  Array<Index> depth_;
  Array<Occurrence>
      host_;  ///< per occurrence at which the search first met a vertex: that vertex's host
  BlockEdge outer_edge_;
};

}  // namespace upward
