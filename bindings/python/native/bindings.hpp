// The parts of the extension module `upward._native`, which `upward/_native.pyi` describes.
#pragma once

#include <nanobind/nanobind.h>

#include "gil.hpp"

namespace upward::python {

namespace nb = nanobind;

/// For the calls that may take long: other Python threads run meanwhile.
using WithoutGil = nb::call_guard<GilRelease>;

void bind_graph(nb::module_& module);
void bind_planarity(nb::module_& module);
void bind_layout(nb::module_& module);
void bind_picture(nb::module_& module);

}  // namespace upward::python
