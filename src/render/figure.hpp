// A layout made ready to show: turned to its direction, with smooth edges that end at the outlines
// of their vertices.
#pragma once

#include <optional>
#include <vector>

#include "render/picture.hpp"
#include "render/scene.hpp"

namespace upward::render {

/// How a vertex looks, around the origin.
struct Outline {
  Size size;
  /// Edges end at these, or at the box if there are none.
  std::vector<Shape> shapes;
};

/// The lengths of the arrowheads at the ends of an edge; 0 for none.
struct Arrows {
  double tail = 0;
  double head = 0;
};

struct EdgeLook {
  Arrows arrows;
  std::optional<Size> label;
};

/// What a layout needs to know of a graph's look.
struct Measures {
  std::vector<Outline> vertices;
  std::vector<EdgeLook> edges;
  Coordinate box_gap = LayoutStyle().box_gap;
  Coordinate layer_gap = LayoutStyle().layer_gap;
};

struct Stroke {
  /// It stops short of the arrowheads.
  Curve curve;
  std::optional<Spot> tail_tip;
  std::optional<Spot> head_tip;
  /// The centre of the label.
  std::optional<Spot> label;
};

struct Figure : Result {
  // The rest is set for a yes.
  Size size;
  std::vector<Box> boxes;
  /// From centre to centre.
  std::vector<std::vector<Point>> routes;
  std::vector<Stroke> strokes;
};

[[nodiscard]] Figure make_figure(const Digraph& graph, const Measures& measures,
                                 Direction direction, const Options& options);

/// The boxes and gaps for a layout that is then turned to `direction`.
[[nodiscard]] LayoutStyle layout_style(const Measures& measures, Direction direction);

}  // namespace upward::render
