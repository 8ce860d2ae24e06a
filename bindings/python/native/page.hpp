// A page as Python tuples and lists.
#pragma once

#include "bindings.hpp"
#include "upward/page.hpp"

namespace upward::python {

/// The size, the boxes, the edges and the clusters, with y growing downward.
[[nodiscard]] nb::tuple page_as_tuples(const Page& page);

}  // namespace upward::python
