// A block split into nested parts, each of which meets the rest of the block in two poles.
//
// This is the SPQR-tree in its raw form: series and parallel parts are binary, and no part has a
// direction. That makes it cheap to build and to root anew. `SpqrTree` is the form that the passes
// read.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/blocks.hpp"
#include "planarity/decompose/skeleton.hpp"

namespace upward {

/// The edges of a block are its first parts, under their own numbers.
using PartId = Index;

enum class PartKind : std::uint8_t { edge, series, parallel, rigid };

struct Composite {
  Edge poles;
  Index first = absent;  ///< The first child, or for a rigid part the index of its `RigidPart`.
  Index second = absent;
  PartKind kind = PartKind::edge;  ///< The kind `edge` marks an entry that is not in use.
};

struct RigidPart {
  Skeleton skeleton;
  std::vector<PartId> children;  ///< per skeleton edge; `absent` for the rest of the block
};

/// A view of one block's parts. The block is the *anchor*, which is an edge or a rigid part, and
/// the *rest*, joined at their common poles.
class Parts {
 public:
  /// `room` is the storage for the composite parts, and has one entry per edge of the block. Its
  /// last entry holds the anchor and the rest.
  Parts(std::span<const Edge> edges, std::span<Composite> room, std::vector<RigidPart>& rigid_parts)
      : edges_(edges), room_(room), rigid_parts_(&rigid_parts) {}

  [[nodiscard]] Index edge_count() const { return count_of(edges_); }
  [[nodiscard]] PartId anchor() const { return room_.back().first; }
  [[nodiscard]] PartId rest() const { return room_.back().second; }

  [[nodiscard]] PartKind kind(PartId part) const {
    return part < edge_count() ? PartKind::edge : composite(part).kind;
  }
  [[nodiscard]] Edge poles(PartId part) const {
    return part < edge_count() ? edges_[part] : composite(part).poles;
  }
  [[nodiscard]] const Composite& composite(PartId part) const { return room_[part - edge_count()]; }
  [[nodiscard]] const RigidPart& rigid(PartId part) const {
    return (*rigid_parts_)[composite(part).first];
  }

  // For building. All parts must be added through the same view, and `finish` comes last.
  PartId add(PartKind kind, Edge poles, PartId first, PartId second) {
    room_[added_] = {poles, first, second, kind};
    return edge_count() + added_++;
  }
  PartId add(Edge poles, RigidPart rigid_part);
  void finish(PartId one, PartId other);

  /// Roots the tree at another edge or rigid part. Each part on the way there changes sides: it
  /// comes to stand for everything but its child on that way.
  void move_anchor(PartId target);

 private:
  [[nodiscard]] Array<PartId> parents() const;
  void turn_inside_out(PartId part, PartId child, PartId outside);

  std::span<const Edge> edges_;
  std::span<Composite> room_;
  std::vector<RigidPart>* rigid_parts_;
  Index added_ = 0;
};

}  // namespace upward
