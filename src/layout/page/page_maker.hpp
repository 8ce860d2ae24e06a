// The last phase: the drawing is turned to its direction, the edges are cut off at their outlines,
// and every label gets its place. The figures here are complete, as `completed` returns them.
#pragma once

#include "layout/curves/curves.hpp"

namespace upward::layered {

[[nodiscard]] Page make_page(const Digraph& graph, const Figure& figure,
                             const UntangledDrawing& drawing, Lines lines, Watch& watch);

/// Makes a finished page larger by this much, half on each side.
void add_blank(const Figure& figure, Size blank, Page& page);

}  // namespace upward::layered
