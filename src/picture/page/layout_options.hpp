// The third step toward a picture: the style and the measurements in the terms of the layout.
#pragma once

#include "picture/page/measurements.hpp"
#include "picture/style/style.hpp"
#include "upward/untangle.hpp"

namespace upward::render {

/// The sizes and constraints, turned so that y grows along the flow.
[[nodiscard]] UntangleOptions layout_options(const io::NamedGraph& graph, const Style& style,
                                             const Measurements& measurements);

/// Whether the label of a cluster or of the graph stands at the top of the page.
[[nodiscard]] bool label_is_on_top(const Attributes& attributes, bool by_default);

}  // namespace upward::render
