// The embeddings of all blocks, each on its own: per occurrence, its edges in clockwise order.
#pragma once

#include <span>

#include "graph/blocks.hpp"
#include "graph/groups.hpp"
#include "planarity/shapes/shape.hpp"

namespace upward {

/// One edge at one of its ends, in 32 bits.
class RotationEntry {
 public:
  RotationEntry() = default;
  RotationEntry(EdgeId input_edge, EdgeDirection direction, int position)
      : bits_(input_edge << 3U | static_cast<Index>(direction) << 2U | (position & 3)) {}

  [[nodiscard]] EdgeId input_edge() const { return bits_ >> 3U; }
  [[nodiscard]] EdgeDirection direction() const {
    return static_cast<EdgeDirection>(bits_ >> 2U & 1U);
  }
  /// The weight of the angles from the start of the rotation up to here.
  [[nodiscard]] int position() const { return static_cast<int>(bits_ & 3U); }

 private:
  Index bits_ = 0;
};

/// If a block had to expose a vertex, the rotation of that vertex starts just after the outer
/// angle.
class Rotations {
 public:
  explicit Rotations(const Blocks& blocks) {
    entries_.assign(blocks.occurrence_count(), [&](const auto& put) {
      for (BlockId id = 0; id < blocks.size(); ++id) {
        const Block block = blocks[id];
        for (const Edge& edge : block.edges) {
          put(block.first_occurrence + edge.source, {});
          put(block.first_occurrence + edge.target, {});
        }
      }
    });
  }

  [[nodiscard]] std::span<const RotationEntry> operator[](Occurrence occurrence) const {
    return entries_[occurrence];
  }

  /// Puts an edge of the block at this place in the rotation of one of its ends.
  void set(const Block& block, Index edge, VertexId end, Index place, int position) {
    const EdgeDirection direction =
        block.edges[edge].source == end ? EdgeDirection::out : EdgeDirection::in;
    entries_[block.first_occurrence + end][place] = {block.input_edges[edge], direction, position};
  }

  void set_bridge(const Block& block) {
    for (const VertexId end : {0U, 1U}) set(block, 0, end, 0, 0);
  }

 private:
  Groups<RotationEntry> entries_;
};

}  // namespace upward
