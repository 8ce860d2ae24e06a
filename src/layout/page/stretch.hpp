// `Figure::stretch`. The gaps grow or shrink, and the figure is laid out again, so that boxes,
// ports and labels keep their sizes and all stays apart.
#pragma once

#include <functional>

#include "upward/page.hpp"

namespace upward::layered {

/// How often a figure may be laid out again.
inline constexpr int most_stretchings = 3;

/// `lay_out` makes the page of a figure. What the gaps cannot reach is left blank on both sides.
[[nodiscard]] PageResult stretched_page(const Figure& figure,
                                        const std::function<PageResult(const Figure&)>& lay_out);

}  // namespace upward::layered
