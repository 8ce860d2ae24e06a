// A figure in the terms of the layout.
#pragma once

#include "upward/figure.hpp"
#include "upward/untangle.hpp"

namespace upward::layered {

/// The sizes and constraints, turned so that y grows along the flow. The figure's y must grow
/// upward.
[[nodiscard]] UntangleOptions layout_options(const Figure& figure);

}  // namespace upward::layered
