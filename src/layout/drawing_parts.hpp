// A drawing as a whole: made blank, moved, and fitted to the origin.
#pragma once

#include "layout/model.hpp"

namespace upward::layered {

/// With one entry per vertex, edge or cluster in each list that must have one.
[[nodiscard]] UntangledDrawing blank_drawing(const Model& model);

/// Calls `visit(center, size)` for each box, label, frame and point of a route.
void for_each_part(UntangledDrawing& drawing, auto visit) {
  for (Box& box : drawing.boxes) visit(box.center, box.size);
  for (auto* boxes :
       {&drawing.edge_labels, &drawing.outside_labels, &drawing.frames, &drawing.cluster_labels}) {
    for (std::optional<Box>& box : *boxes) {
      if (box) visit(box->center, box->size);
    }
  }
  for (std::vector<Point>& route : drawing.routes) {
    for (Point& point : route) {
      Size none;
      visit(point, none);
    }
  }
}

void move_by(UntangledDrawing& drawing, Point shift);

/// Moves the drawing so that its lower left corner is the origin, and sets its size.
void fit(UntangledDrawing& drawing);

/// Sets each edge's flow from the boxes at its ends.
void find_flows(const Digraph& graph, UntangledDrawing& drawing);

/// Drops repeated points, and those in the middle of a horizontal or vertical stretch.
void drop_needless_points(std::vector<Point>& route);

}  // namespace upward::layered
