// The layers that are left to the vertices that are out of a diagram. Each leaves room for all
// arcs, also those of other vertices that are out, and joins its mates.
#pragma once

#include <span>
#include <vector>

#include "layout/p3_order/search/slot_rules.hpp"

namespace upward::layered {

class FreeRanges {
 public:
  FreeRanges(const Diagram& diagram, const SlotRules& rules)
      : diagram_(diagram), rules_(rules), ranges_(diagram.graph().vertex_count) {}

  /// For vertices that have just been removed. Each stays within `reach` of its last layer.
  void open(std::span<const VertexId> vertices, Layer reach);
  /// To be called for each that is put back. False if that leaves no layer to another.
  [[nodiscard]] bool close(VertexId vertex);

  [[nodiscard]] LayerRange operator[](VertexId vertex) const { return ranges_[vertex]; }

 private:
  [[nodiscard]] LayerRange left_by(Dart dart, LayerRange far) const;
  void narrow(VertexId vertex, LayerRange range);
  bool pass_on();

  const Diagram& diagram_;
  const SlotRules& rules_;
  std::vector<LayerRange> ranges_;
  /// Their neighbours do not know their ranges yet.
  std::vector<VertexId> changed_;
};

}  // namespace upward::layered
