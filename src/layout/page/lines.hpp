// The lines to paint, for drawings in which not every edge is one line along the flow.
#pragma once

#include "layout/curves/curves.hpp"

namespace upward::layered {

/// As `draw_lines`. The edges of a bundle get one curve for what they share, those in a cluster
/// that points sideways bend along its flow, and right angles stay right up to the outlines.
[[nodiscard]] Lines draw_all_lines(const Digraph& graph, const Figure& figure,
                                   const UntangledDrawing& drawing, Watch& watch);

/// Where two opposite edges share a line, each stops short of the other's arrowhead too.
void share_arrowheads(const Digraph& graph, Page& page);

}  // namespace upward::layered
