#include "layout/p3_order/search/slant.hpp"

#include <algorithm>
#include <cmath>

namespace upward::layered {

SlantMeter::SlantMeter(const Diagram& diagram)
    : diagram_(diagram),
      lower_(diagram.graph().arc_count() + 1),
      upper_(lower_),
      arrivals_(lower_.size() + lane_count) {
  const LevelGraph& graph = diagram.graph();
  const double cell = graph.mean_width();
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex)
    widths_.push_back(static_cast<float>(real(graph.widths[vertex]) / cell));
  dummy_width_ = static_cast<float>(real(graph.dummy_width) / cell);
}

void SlantMeter::place_wires(Layer layer, Index Diagram::Degree::*side,
                             std::vector<float>& x) const {
  const Diagram::Row& row = diagram_.row(layer);
  float* wire = x.data();
  float width = 0;
  const auto place = [&](Index count, float own_width) {
    wire = std::fill_n(wire, count, width + own_width / 2);
    width += own_width;
  };
  const auto place_dummies = [&](Index count) {
    while (count-- > 0) place(1, dummy_width_);
  };
  place_dummies(row.passing);
  for (const auto [item, passing] : row.posts) {
    place(diagram_.degrees()[item].*side, item < widths_.size() ? widths_[item] : dummy_width_);
    place_dummies(passing);
  }
  std::for_each(x.data(), wire, [&](float& each) { each -= width / 2; });
}

double SlantMeter::slant(Layer layer) {
  const Band& band = diagram_.row(layer).band;
  if (band.wire_count() == 0) return 0;
  place_wires(layer, &Diagram::Degree::above, lower_);
  place_wires(layer + 1, &Diagram::Degree::below, upper_);
  band.list_arrivals(arrivals_.data());
  float sum = 0;
  for (Index wire = 0; wire < band.wire_count(); ++wire) {
    sum += std::abs(lower_[wire] - upper_[arrivals_[wire]]);
  }
  return sum;
}

}  // namespace upward::layered
