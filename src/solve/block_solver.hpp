// Decides and embeds one block at a time.
#pragma once

#include <optional>

#include "decompose/decomposition.hpp"
#include "solve/block_embedder.hpp"
#include "solve/passes.hpp"

namespace upward {

/// What a block's outer face must show: a given edge, or a given vertex, or nothing in particular.
/// Both are numbered as in the block.
struct Demand {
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

  /// A tight exposure may be demanded only where the loose one has failed.
  [[nodiscard]] bool can_meet(const Block& block, Demand demand);

  /// The demand must be one that the block can meet.
  void embed(const Block& block, Demand demand, Rings& rings);

  /// The input vertices at which the last `can_meet` that returned false had failed.
  [[nodiscard]] const std::vector<VertexId>& suspects() const { return suspects_; }

 private:
  /// An edge or a rigid part on the outer face, and how the block looks from there.
  struct Witness {
    NodeId node;
    Shape shape{};
    std::optional<RigidEmbedding> rigid{};
  };

  std::optional<Witness> search(Parts& parts, Demand demand);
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
