// The drawing of one level, with its frame and with the edges drawn on to that frame.
#pragma once

#include <span>
#include <vector>

#include "layout/compound/level_problem.hpp"

namespace upward::layered {

/// It is turned as in the whole drawing. A closed cluster has its centre at the origin.
struct LevelDrawing {
  /// The boxes are those of the level's items, the frames those of its open clusters, and the
  /// routes those of `pieces`.
  UntangledDrawing drawing;
  std::vector<LevelProblem::Piece> pieces;
};

/// Draws a level whose inner levels are in `outsides`, and adds it to them. Where the edges of one
/// vertex leave side by side, they come in the order of `goals`, which has a point per dart.
[[nodiscard]] LevelDrawing draw_level(const Model& model, const Nesting& nesting, ClusterId level,
                                      const UntangleOptions& settings, std::span<const Point> goals,
                                      const Drawer& drawer, Outsides& outsides);

}  // namespace upward::layered
