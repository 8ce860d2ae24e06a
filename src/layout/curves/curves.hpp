// From the polylines of a drawing to the curves that are painted, with the labels beside them.
#pragma once

#include <optional>
#include <vector>

#include "graph/watch.hpp"
#include "upward/page.hpp"

namespace upward::layered {

/// In the coordinates of the drawing. Both lists have one entry per edge.
struct Lines {
  /// Each starts and ends within the boxes of its ends, or at its ports.
  std::vector<Curve> curves;
  /// The centres of the labels.
  std::vector<std::optional<Spot>> labels;
};

/// In the figure's `edge_shape`. The curves keep out of the boxes, and add no crossing. In a huge
/// drawing, or once the watch's time is up, they are only the polylines with rounded corners.
[[nodiscard]] Lines draw_lines(const Digraph& graph, const Figure& figure,
                               const UntangledDrawing& drawing, Watch& watch);

}  // namespace upward::layered
