// Checks the curves that are painted for a drawing. They may stray from its routes.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "upward/page.hpp"
#include "upward/verify.hpp"

namespace upward::verifier {

struct PaintedEdge {
  /// In the coordinates of the drawing.
  std::optional<Curve> curve;
  /// How far the curve stops short of its source and of its target, for the arrowheads.
  double source_arrow = 0;
  double target_arrow = 0;
};

/// Each curve must consist of cubic pieces, start and end at its edge's boxes or frames, and keep
/// out of all other boxes. The drawing must have passed `verify`, and `edges` has one entry per
/// edge. Returns the first flaw, or nothing.
[[nodiscard]] std::string curve_flaw(const Digraph& graph, const UntangledDrawing& drawing,
                                     std::span<const PaintedEdge> edges,
                                     const VerifyOptions& options);

}  // namespace upward::verifier
