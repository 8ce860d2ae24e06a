// Series and parallel reductions, which recognize partial 2-trees in linear time.
#pragma once

#include <array>
#include <span>

#include "graph/groups.hpp"
#include "planarity/decompose/parts.hpp"

namespace upward {

/// Keeps its buffers from one block to the next.
class Reducer {
 public:
  /// Adds series and parallel parts while it can. If the block has no K4 minor, that finishes
  /// `parts`, and nothing is returned. Otherwise it returns the *core*: the parts that are left,
  /// a simple graph in which every vertex has degree 3 or more. The block must not be a bridge.
  std::span<const PartId> reduce(const Block& block, Parts& parts, Watch& watch);

 private:
  /// A part that is not yet inside another one, as an edge of the reduced graph. It reuses the
  /// number of one of its edges.
  struct Link {
    std::array<VertexId, 2> ends;
    std::array<Index, 2> place;  ///< where each end's list of darts holds it
    PartId part;                 ///< `absent` once it is gone
  };

  void start(const Block& block);
  void bypass(VertexId vertex, Parts& parts);
  [[nodiscard]] bool is_hub(VertexId vertex) const { return darts_[vertex].size() > 8; }
  Index find_beside(Index link);
  Index find_or_insert(Index link);

  Array<Link> links_;
  Groups<Dart> darts_;
  Array<Index> degree_;
  Array<VertexId> ready_;
  Array<Index> table_;
  Array<PartId> left_;
};

}  // namespace upward
