#include "bindings.hpp"

NB_MODULE(_native, module) {  // NOLINT(performance-unnecessary-value-param): nanobind's signature
  // A daemon thread that is inside a call at exit keeps its objects, which is no leak of ours.
  nanobind::set_leak_warnings(false);
  module.attr("version") = UPWARD_VERSION;
  upward::python::bind_graph(module);
  upward::python::bind_planarity(module);
  upward::python::bind_layout(module);
  upward::python::bind_picture(module);
}
