// What `untangle_page` lays out besides the graph: how large everything is, and what is asked of
// it.
//
// All lengths are in points, and all sizes and sides are as seen on the page, whichever way the
// edges point. Start each list empty or with one entry per vertex or edge, and set fields by name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "upward/drawing.hpp"
#include "upward/graph.hpp"
#include "upward/untangle.hpp"

namespace upward {

/// A point, or a vector, that need not be whole.
struct Spot {
  double x = 0;
  double y = 0;

  friend Spot operator+(Spot one, Spot other) { return {one.x + other.x, one.y + other.y}; }
  friend Spot operator-(Spot one, Spot other) { return {one.x - other.x, one.y - other.y}; }
  friend Spot operator*(Spot spot, double factor) { return {spot.x * factor, spot.y * factor}; }
  friend bool operator==(const Spot&, const Spot&) = default;
};

/// Where the edges point.
enum class PageDirection { up, down, left, right };

/// The line at which edges end, around the centre of a vertex.
struct Outline {
  enum class Kind { box, ellipse, polygon };

  Kind kind = Kind::box;
  /// Half the width and height of a box or an ellipse. By default it fills the vertex's size.
  std::optional<Spot> radii{};
  /// Of a box.
  double corner_radius = 0;
  /// Of a polygon: at least three.
  std::vector<Spot> corners{};
};

struct FigureVertex {
  Size size{54, 36};
  Outline outline{};
  std::optional<Size> outside_label{};
  /// Keep the incoming, or the outgoing, edges in the order of their ids.
  bool ordered_in = false;
  bool ordered_out = false;
  /// The outside label stands on the right, or below if the edges point sideways.
  bool label_on_right = false;
};

/// The part of a vertex at which an edge ends: a cell, or a single point.
struct FigurePort {
  /// Its centre is relative to that of the vertex.
  Box area;
  /// The way in which the edge leaves the area, as a vector of length 1. By default the layout
  /// picks one.
  std::optional<Spot> heading{};
};

/// One end of an edge.
struct FigureEnd {
  /// The length of the arrowhead, or 0.
  double arrow = 0;
  std::optional<FigurePort> port{};
  /// It stands beside this end.
  std::optional<Size> label{};
  /// A wish for the label's centre, seen from the end: x runs along the edge, and y to its left.
  std::optional<Spot> label_offset{};
  /// The index of a cluster that holds the vertex; any member will do. The edge then ends at its
  /// frame, which it meets from within if its other end is inside. With the same cluster at both
  /// ends, it is a loop on the frame.
  std::optional<std::size_t> cluster{};
  /// If false, the edge goes on to the centre of the vertex.
  bool clip = true;
  /// Ends with the same number, at the same vertex, meet it at one point, as with `samehead`.
  std::optional<std::uint32_t> joint{};
};

/// Where a label stands, seen from its edge. If the flow runs sideways, `left` is above.
enum class LabelSide { any, left, center, right };

struct FigureEdge {
  FigureEnd tail{};
  FigureEnd head{};
  std::optional<Size> label{};
  /// It stands below `label`.
  std::optional<Size> second_label{};
  /// These three are as in `EdgeStyle`.
  std::uint32_t weight = 1;
  std::uint32_t min_length = 1;
  bool constraint = true;
  /// A wish. Where it would cover something else, the label stands elsewhere.
  LabelSide label_side = LabelSide::any;
};

/// The label of a cluster, or of the whole figure.
struct Title {
  /// With `free`, it is centred unless an edge is in the way.
  enum class Alignment { free, left, center, right };

  Size size;
  bool on_top = true;
  Alignment alignment = Alignment::free;
};

/// A member of a cluster that stands on its frame, as the port of a group does in ELK.
struct FramePort {
  VertexId vertex = 0;
  /// The way that its side of the frame faces. By default the layout picks one.
  std::optional<PageDirection> side{};
};

/// Vertices that are drawn together, inside a frame.
struct FigureCluster {
  /// Those of nested clusters may be left out.
  std::vector<VertexId> vertices;
  /// The index of the cluster around this one, which must come earlier in the list.
  std::optional<std::size_t> parent{};
  std::optional<Title> title{};
  /// The least room between the frame and what it holds.
  Coordinate margin = 8;
  /// It takes the place of `margin`. The title's room comes on top of it.
  std::optional<Padding> padding{};
  /// Where the edges inside the frame point. By default they follow those around it.
  std::optional<PageDirection> direction{};
  std::vector<FramePort> ports{};
  /// The ports on each side keep the order of their list, to the right or down the page.
  bool ordered_ports = false;
};

enum class EdgeShape { curved, polyline, orthogonal };

/// How the finished layout is stretched, as with `ratio` in Graphviz. Boxes keep their sizes.
struct Stretch {
  enum class Kind {
    none,
    ratio,     ///< one way, until the height divided by the width is `ratio`
    fill,      ///< one way, until the picture has the shape of `Figure::fit`
    expand,    ///< both ways alike, until the picture meets `Figure::fit`
    compress,  ///< not at all: the gaps shrink instead, if the picture is wider than `Figure::fit`
  };

  Kind kind = Kind::none;
  double ratio = 1;
};

/// What `UntangleOptions` refuses, this does too: it throws `std::invalid_argument`.
struct Figure {
  PageDirection direction = PageDirection::up;
  /// Set this to paint on SVG or a canvas. It holds for the figure's ports and outlines, too.
  bool y_grows_down = false;
  EdgeShape edge_shape = EdgeShape::curved;
  /// These two are as in `LayoutStyle`.
  Coordinate box_gap = 18;
  Coordinate layer_gap = 36;
  /// The width and height that the picture will be shrunk to fit. See `Page::scale`.
  std::optional<Spot> fit{};
  /// A picture that is smaller than `fit` grows to it.
  bool may_grow = false;

  /// Empty, or one per vertex.
  std::vector<FigureVertex> vertices{};
  /// Empty, or one per edge.
  std::vector<FigureEdge> edges{};
  std::vector<FigureCluster> clusters{};
  std::vector<RankGroup> ranks{};
  std::optional<Title> title{};

  /// These three are as in `UntangleOptions`. The aspect is that of the page.
  bool concentrate = false;
  std::optional<double> aspect{};
  std::optional<Coordinate> pack{};
  Stretch stretch{};
  /// These two are as in `UntangleOptions`.
  std::optional<Coordinate> edge_gap{};
  bool balanced = false;
};

}  // namespace upward
