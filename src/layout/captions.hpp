// Room for text beside edges. It is not part of the public API.
#pragma once

#include <span>

#include "upward/layout.hpp"

namespace upward::layered {

struct Caption {
  EdgeId edge = 0;
  /// `layout_with_captions` sets the centre, right of a vertical stretch of the edge.
  Box box;
};

/// As `layout`. Nothing but its own edge touches a caption's box. `style.box_sizes` must be given,
/// and no edge may have two captions.
[[nodiscard]] LayoutResult layout_with_captions(const Digraph& graph, LayoutStyle style,
                                                const Options& options,
                                                std::span<Caption> captions);

}  // namespace upward::layered
