// The coordinates of a drawing as Python lists.
#pragma once

#include <nanobind/stl/pair.h>

#include <utility>

#include "bindings.hpp"
#include "upward/drawing.hpp"

namespace upward::python {

using Pair = std::pair<Coordinate, Coordinate>;

/// Gives the class the properties `centers`, `routes` and `size`.
template <class Holder, class Base>
void bind_geometry(nb::class_<Holder, Base>& type, auto drawing_of) {
  type.def_prop_ro("centers", [drawing_of](const Holder& holder) {
    nb::list centers;
    for (const Box& box : drawing_of(holder).boxes)
      centers.append(Pair(box.center.x, box.center.y));
    return centers;
  });
  type.def_prop_ro("routes", [drawing_of](const Holder& holder) {
    nb::list routes;
    for (const std::vector<Point>& route : drawing_of(holder).routes) {
      nb::list points;
      for (const Point& point : route) points.append(Pair(point.x, point.y));
      routes.append(points);
    }
    return routes;
  });
  type.def_prop_ro("size", [drawing_of](const Holder& holder) {
    return Pair(drawing_of(holder).size.width, drawing_of(holder).size.height);
  });
}

}  // namespace upward::python
