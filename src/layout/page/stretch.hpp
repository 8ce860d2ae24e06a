// `Figure::stretch`. The gaps grow or shrink, and the figure is laid out again, so that boxes,
// ports and labels keep their sizes and all stays apart.
#pragma once

#include <functional>

#include "upward/page.hpp"

namespace upward::layered {

/// Makes the page of a figure. For a *draft*, only the size of the page counts.
using LayOut = std::function<PageResult(const Figure&, bool is_draft)>;

/// What the gaps cannot reach is left blank on both sides.
[[nodiscard]] PageResult stretched_page(const Figure& figure, const LayOut& lay_out);

}  // namespace upward::layered
