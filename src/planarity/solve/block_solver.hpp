// Decides and embeds one block at a time.
#pragma once

#include <optional>

#include "planarity/decompose/decomposition.hpp"
#include "planarity/solve/block_embedder.hpp"
#include "planarity/solve/passes.hpp"

namespace upward {

/// What must lie on a block's outer face: a given edge, or a given vertex, or nothing in
/// particular. Both are numbered as in the block.
struct OuterRequirement {
  Index edge = absent;
  Exposure exposure{};
};

class BlockSolver {
 public:
  BlockSolver(Decomposition& decomposition, Algebra& algebra, Watch& watch)
      : decomposition_(decomposition),
        algebra_(algebra),
        passes_(algebra, watch),
        embedder_(passes_, algebra, watch) {}

  /// A tight exposure may be required only where the loose one has failed.
  [[nodiscard]] bool can_meet(const Block& block, OuterRequirement requirement);

  /// The requirement must be one that the block can meet.
  void embed(const Block& block, OuterRequirement requirement, Rotations& rotations);

  /// The input vertices at which the last `can_meet` that returned false had failed.
  [[nodiscard]] const std::vector<VertexId>& suspects() const { return suspects_; }

 private:
  /// An edge on the outer face with a shape of the whole block, or a rigid part with its embedding.
  struct Witness {
    NodeId node;
    Shape shape{};
    std::optional<RigidEmbedding> rigid{};
  };

  std::optional<Witness> search(Parts& parts, OuterRequirement requirement);
  void name_suspects(const Block& block);
  std::optional<Witness> try_edge(NodeId node, SetId root_shapes, Exposure exposure);

  Decomposition& decomposition_;
  Algebra& algebra_;
  Passes passes_;
  BlockEmbedder embedder_;
  Array<Outside> pending_;
  std::vector<VertexId> suspects_;
};

}  // namespace upward
