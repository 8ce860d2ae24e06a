// A picture as shapes and text, which the writers of SVG and TikZ spell out. Lengths are in points,
// and y grows upward.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "render/curve.hpp"

namespace upward::render {

struct Color {
  std::uint32_t rgb = 0;
  std::uint8_t alpha = 255;

  static constexpr Color clear() { return {0, 0}; }
  friend bool operator==(const Color&, const Color&) = default;
};

struct Gradient {
  struct Stop {
    double offset;
    Color color;
  };
  Spot from;
  Spot to;
  /// For a radial gradient around `to`; 0 for a linear one.
  double radius = 0;
  std::vector<Stop> stops;
};

enum class Dash { solid, dashed, dotted };

struct Pen {
  Color stroke;
  Color fill = Color::clear();
  double width = 1;
  Dash dash = Dash::solid;
  /// Takes the place of `fill`, which holds its first colour.
  std::optional<Gradient> gradient{};
};

struct Shape {
  enum class Kind {
    ellipse,      ///< the centre, and the two radii
    rounded_box,  ///< the centre, and half the width and height
    polygon,
    polyline,
    curve,  ///< a `Curve`
  };
  static constexpr double corner_radius = 8;

  Kind kind;
  std::vector<Spot> points;
  Pen pen;
};

enum class Typeface { serif, sans, mono };

struct Font {
  /// The family to try first; it may be empty.
  std::string family;
  Typeface fallback = Typeface::serif;
  double size = 14;
  bool bold = false;
  bool italic = false;
  bool underlined = false;
  bool struck = false;
};

/// One line.
struct Text {
  enum class Anchor { start, middle, end };

  std::string text;
  /// On the baseline.
  Spot at;
  Anchor anchor = Anchor::middle;
  Font font;
  Color color;
};

using Mark = std::variant<Shape, Text>;

/// What is drawn for the graph as a whole, for one vertex or for one edge.
struct Group {
  enum class Kind { graph, node, edge };

  Kind kind;
  std::string title;
  std::vector<Mark> marks;
};

struct Scene {
  /// The same as Graphviz's.
  static constexpr Spot margin{4, 4};

  /// The lower left and the upper right corner, margin included.
  Spot low;
  Spot high;
  /// From back to front.
  std::vector<Group> groups;

  [[nodiscard]] std::vector<Spot> corners() const {
    return {low, {high.x, low.y}, high, {low.x, high.y}};
  }
};

/// Whether the spot is inside the shape, taken as closed.
[[nodiscard]] bool covers(const Shape& shape, Spot spot);

}  // namespace upward::render
