// Coordinates and pictures.
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <utility>

#include "bindings.hpp"
#include "render/picture.hpp"
#include "upward/layout.hpp"

namespace upward::python {
namespace {

using Pair = std::pair<Coordinate, Coordinate>;

LayoutResult layout_boxes(const std::vector<Pair>& box_sizes, Coordinate box_gap,
                          Coordinate layer_gap, const Digraph& graph, const Options& options) {
  LayoutStyle style{.box_gap = box_gap, .layer_gap = layer_gap};
  for (const auto& [width, height] : box_sizes) style.box_sizes.push_back({width, height});
  return layout(graph, style, options);
}

nb::list centers_of(const LayoutResult& result) {
  nb::list centers;
  for (const Box& box : result.drawing.boxes) centers.append(Pair(box.center.x, box.center.y));
  return centers;
}

nb::list routes_of(const LayoutResult& result) {
  nb::list routes;
  for (const std::vector<Point>& route : result.drawing.routes) {
    nb::list points;
    for (const Point& point : route) points.append(Pair(point.x, point.y));
    routes.append(points);
  }
  return routes;
}

render::Picture draw_labeled(const std::vector<std::string>& names,
                             const std::vector<std::string>& labels, const std::string& format,
                             const std::string& direction, const Digraph& graph,
                             const Options& options) {
  io::NamedGraph named;
  named.digraph = graph;
  for (const std::string& name : names) named.names.push_back(name);
  for (const std::string& label : labels) named.labels.push_back(label);
  return render::draw(named, {render::format_named(format), render::direction_named(direction)},
                      options);
}

}  // namespace

void bind_drawing(nb::module_& module) {
  nb::class_<LayoutResult, Result>(module, "LayoutResult")
      .def_prop_ro("centers", &centers_of)
      .def_prop_ro("routes", &routes_of)
      .def_prop_ro("size", [](const LayoutResult& result) {
        return Pair(result.drawing.size.width, result.drawing.size.height);
      });
  nb::class_<render::Picture, Result>(module, "Picture")
      .def_ro("warnings", &render::Picture::warnings)
      .def_prop_ro("data", [](const render::Picture& picture) {
        return nb::bytes(picture.bytes.data(), picture.bytes.size());
      });

  module.def("layout", &layout_boxes, WithoutGil());
  module.def("draw", &draw_labeled, WithoutGil());
}

}  // namespace upward::python
