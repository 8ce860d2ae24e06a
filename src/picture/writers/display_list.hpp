// The last step before a picture's bytes: shapes and text, which the writers of SVG and TikZ spell
// out. Lengths are in points, and y grows upward.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "io/named/named_graph.hpp"
#include "layout/page/geometry.hpp"

namespace upward::render {

using layered::Bounds;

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

struct Primitive {
  enum class Kind {
    ellipse,      ///< the centre, and the two radii
    rounded_box,  ///< the centre, and half the width and height
    polygon,
    polyline,
    curve,  ///< a `Curve`
  };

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

/// The items up to the matching `LinkEnd` lead to an address, or show a tooltip.
struct LinkStart {
  std::string address;
  std::string tooltip;
  std::string target;
};
struct LinkEnd {};

using DisplayItem = std::variant<Primitive, Text, LinkStart, LinkEnd>;

/// What is painted for the graph as a whole, or for one cluster, vertex or edge.
struct Group {
  enum class Kind { graph, cluster, node, edge };

  Kind kind;
  std::string title;
  std::vector<DisplayItem> items{};
  /// From the attributes `id` and `class`.
  std::string id{};
  std::string classes{};
};

struct DisplayList {
  /// With the margin.
  Bounds bounds;
  /// As `Page::scale`.
  double scale = 1;
  /// From back to front.
  std::vector<Group> groups{};

  explicit DisplayList(const Page& page)
      : bounds{Spot() - layered::page_margin, layered::extent_of(page.size) + layered::page_margin},
        scale(page.scale) {}
};

/// The title of an edge's group, as in Graphviz's SVG.
[[nodiscard]] inline std::string edge_title(const io::NamedGraph& graph, EdgeId edge) {
  const auto [source, target] = graph.digraph.edges()[edge];
  std::string title(graph.names[source]);
  title.append(graph.is_undirected(edge) ? "--" : "->") += graph.names[target];
  return title;
}

}  // namespace upward::render
