// The parts of the extension module `upward._native`, which `upward/_native.pyi` describes.
#pragma once

#include <nanobind/nanobind.h>

#include <optional>

#include "upward/planarity.hpp"

namespace upward::python {

namespace nb = nanobind;

/// For the calls that may take long: other Python threads run meanwhile.
using WithoutGil = nb::call_guard<nb::gil_scoped_release>;

/// Options under which a call that runs without the GIL still ends at Ctrl-C.
[[nodiscard]] Options interruptible(std::optional<EdgeId> outer_edge,
                                    std::optional<double> time_limit);

void bind_graph(nb::module_& module);
void bind_planarity(nb::module_& module);

}  // namespace upward::python
