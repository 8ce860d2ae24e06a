// How far the wires of a diagram run sideways, as the search estimates it without a placement.
#pragma once

#include <vector>

#include "layout/p3_order/search/diagram.hpp"

namespace upward::layered {

/// Packs each layer tight and centres it.
class SlantMeter {
 public:
  explicit SlantMeter(const Diagram& diagram);

  /// The sum over the wires of the band above `layer`, in mean widths of a vertex.
  [[nodiscard]] double slant(Layer layer);

 private:
  /// Writes the x of each wire at the layer, on one side of it.
  void place_wires(Layer layer, Index Diagram::Degree::*side, std::vector<float>& x) const;

  const Diagram& diagram_;
  /// Per vertex; and that of any other item.
  std::vector<float> widths_;
  float dummy_width_;

  std::vector<float> lower_;
  std::vector<float> upper_;
  std::vector<Short> arrivals_;
};

}  // namespace upward::layered
