// The fourth step toward a picture: the drawing is turned to its direction, the edges are cut off
// at their outlines, and every label gets its place.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "picture/page/measurements.hpp"
#include "picture/style/style.hpp"
#include "upward/untangle.hpp"

namespace upward::render {

// A label is given by its centre.

struct VertexOnPage {
  Box box;
  std::optional<Spot> xlabel{};
};

struct EndOnPage {
  /// The tip of the arrowhead, if there is one.
  std::optional<Spot> tip;
  std::optional<Spot> label;
};

struct EdgeOnPage {
  /// As the layout made it.
  std::vector<Point> route;
  /// It stops short of the arrowheads.
  Curve curve;
  EndOnPage tail{};
  EndOnPage head{};
  std::optional<Spot> label{};
  std::optional<Spot> xlabel{};
};

struct ClusterOnPage {
  Bounds frame;
  std::optional<Spot> label{};
};

struct Page {
  /// Around the picture; the same as Graphviz's.
  static constexpr Spot margin{4, 4};

  /// Everything lies between the origin and this corner.
  Size size;
  /// By how much the graph's `size` attribute shrinks or grows the picture.
  double scale = 1;
  std::vector<VertexOnPage> vertices;
  std::vector<EdgeOnPage> edges;
  std::vector<ClusterOnPage> clusters;
  std::optional<Spot> label;
};

/// `curves` has the smooth line of each route.
[[nodiscard]] Page make_page(const Digraph& graph, const Style& style,
                             const Measurements& measurements, const UntangledDrawing& drawing,
                             std::vector<Curve> curves);

/// The smooth lines of the routes, or straight pieces if the style's `splines` asks for those.
[[nodiscard]] std::vector<Curve> curves_of(const Digraph& graph, const Style& style,
                                           const UntangledDrawing& drawing);

}  // namespace upward::render
