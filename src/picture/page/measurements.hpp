// The second step toward a picture: how large everything is on the page.
#pragma once

#include <optional>
#include <vector>

#include "picture/page/geometry.hpp"

namespace upward::render {

/// The line at which edges end, around the centre of a vertex.
struct Outline {
  enum class Kind { box, rounded_box, ellipse, polygon };

  Kind kind = Kind::box;
  /// Half the width and height, unless it is a polygon.
  Spot radii{};
  std::vector<Spot> corners{};

  [[nodiscard]] bool covers(Spot spot) const;
};

struct VertexMeasurements {
  Size size;
  Outline outline;
  std::optional<Size> xlabel{};
};

/// A cell of a record or a table, or a compass point.
struct PortMeasurements {
  /// Around the centre of the vertex. A compass point has no size.
  Box area;
  /// For a compass point, the way in which the edge leaves; its length is 1.
  std::optional<Spot> heading;
};

struct EndMeasurements {
  /// The length of the arrowhead, or 0.
  double arrow = 0;
  std::optional<PortMeasurements> port{};
  std::optional<Size> label{};
};

struct EdgeMeasurements {
  EndMeasurements tail;
  EndMeasurements head;
  std::optional<Size> label{};
  std::optional<Size> xlabel{};
};

struct Measurements {
  std::vector<VertexMeasurements> vertices;
  std::vector<EdgeMeasurements> edges;
  std::vector<std::optional<Size>> cluster_labels;
  std::optional<Size> graph_label;
};

/// Rounds up. Throws `std::runtime_error` if it is too large for a layout.
[[nodiscard]] Size size_around(Spot extent);

}  // namespace upward::render
