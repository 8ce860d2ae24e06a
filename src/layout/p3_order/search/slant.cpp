#include "layout/p3_order/search/slant.hpp"

#include <algorithm>
#include <cmath>

namespace upward::layered {

SlantMeter::SlantMeter(const Diagram& diagram)
    : diagram_(diagram), lower_(diagram.graph().arc_count() + 1), upper_(lower_) {
  const LevelGraph& graph = diagram.graph();
  const double cell = graph.mean_width();
  for (Item item = 0; item < graph.item_count(); ++item) {
    widths_.push_back(static_cast<float>(
        real(graph.is_vertex(item) ? graph.widths[item] : graph.dummy_width) / cell));
  }
}

void SlantMeter::place_wires(Layer layer, Index Diagram::Degree::*side,
                             std::vector<float>& x) const {
  const Diagram::Degree* const degrees = diagram_.degrees().data();
  float* wire = x.data();
  float width = 0;
  for (const Item item : diagram_.row(layer).items) {
    const Index count = degrees[item].*side;
    *wire = width + widths_[item] / 2;
    for (Index more = 1; more < count; ++more) wire[more] = *wire;
    wire += count;
    width += widths_[item];
  }
  std::for_each(x.data(), wire, [&](float& each) { each -= width / 2; });
}

double SlantMeter::slant(Layer layer) {
  const Diagram::Row& band = diagram_.row(layer);
  if (band.wire_count() == 0) return 0;
  place_wires(layer, &Diagram::Degree::above, lower_);
  place_wires(layer + 1, &Diagram::Degree::below, upper_);
  float sum = 0;
  for (Index wire = 0; wire < band.wire_count(); ++wire) {
    sum += std::abs(lower_[wire] - upper_[band.arrivals[wire]]);
  }
  return sum;
}

}  // namespace upward::layered
