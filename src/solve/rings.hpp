// The embeddings of all blocks, each on its own: per seat, its edges in clockwise order.
#pragma once

#include <span>

#include "graph/blocks.hpp"
#include "graph/groups.hpp"
#include "shapes/shape.hpp"

namespace upward {

/// One edge at one of its ends, in 32 bits.
class Spoke {
 public:
  Spoke() = default;
  Spoke(EdgeId input_edge, Direction direction, int position)
      : bits_(input_edge << 3U | static_cast<Index>(direction) << 2U | (position & 3)) {}

  [[nodiscard]] EdgeId input_edge() const { return bits_ >> 3U; }
  [[nodiscard]] Direction direction() const { return static_cast<Direction>(bits_ >> 2U & 1U); }
  /// The weight of the angles from the start of the ring up to here.
  [[nodiscard]] int position() const { return static_cast<int>(bits_ & 3U); }

 private:
  Index bits_ = 0;
};

/// The ring of a vertex that its block had to expose starts after the outer angle.
class Rings {
 public:
  explicit Rings(const Blocks& blocks) {
    spokes_.assign(blocks.seat_count(), [&](const auto& put) {
      for (BlockId id = 0; id < blocks.size(); ++id) {
        const Block block = blocks[id];
        for (const Edge& edge : block.edges) {
          put(block.first_seat + edge.source, {});
          put(block.first_seat + edge.target, {});
        }
      }
    });
  }

  [[nodiscard]] std::span<const Spoke> operator[](Seat seat) const { return spokes_[seat]; }

  /// Puts an edge of the block at this place in the ring of one of its ends.
  void set(const Block& block, Index edge, VertexId end, Index place, int position) {
    const Direction direction = block.edges[edge].source == end ? Direction::out : Direction::in;
    spokes_[block.first_seat + end][place] = {block.input_edges[edge], direction, position};
  }

  void set_bridge(const Block& block) {
    for (const VertexId end : {0U, 1U}) set(block, 0, end, 0, 0);
  }

 private:
  Groups<Spoke> spokes_;
};

}  // namespace upward
