// The call of upward/layout.hpp.
#include "upward/layout.hpp"

#include <nanobind/stl/pair.h>
#include <nanobind/stl/vector.h>

#include "bindings.hpp"
#include "geometry.hpp"

namespace upward::python {
namespace {

LayoutResult layout_boxes(const std::vector<Pair>& box_sizes, Coordinate box_gap,
                          Coordinate layer_gap, const Digraph& graph, const Options& options) {
  LayoutStyle style{.box_gap = box_gap, .layer_gap = layer_gap};
  for (const auto& [width, height] : box_sizes) style.box_sizes.push_back({width, height});
  return layout(graph, style, options);
}

}  // namespace

void bind_layout(nb::module_& module) {
  nb::class_<LayoutResult, Result> result(module, "LayoutResult");
  bind_geometry(result, [](const LayoutResult& held) -> const Drawing& { return held.drawing; });
  module.def("layout", &layout_boxes, WithoutGil());
}

}  // namespace upward::python
