// Coordinates for any digraph, in layers and with few crossings.
//
// All lengths are in points, and y grows along the flow. Every call is safe from many threads at
// once. Without a time limit, it gives the same result for the same input.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "upward/drawing.hpp"
#include "upward/graph.hpp"
#include "upward/layout.hpp"
#include "upward/planarity.hpp"

namespace upward {

/// The part of a vertex's box at which an edge starts or ends: a cell, or a single point.
struct Port {
  /// `top` has the greatest y. With `any`, the layout picks a side on which the area reaches the
  /// border of the box.
  enum class Side { any, left, right, bottom, top };

  /// Its centre is relative to that of the box. What lies outside the box is cut off.
  Box area;
  /// The side by which the edge leaves the area.
  Side side = Side::any;
};

struct EdgeStyle {
  /// A heavier edge is kept shorter and straighter. From 0 to 10,000.
  std::uint32_t weight = 1;
  /// The least number of layers that the edge spans; with 0 it may be flat. At most 1,000.
  std::uint32_t min_length = 1;
  /// If false, the edge has no say in the layers of its ends.
  bool constraint = true;
  /// The room to keep for a label.
  std::optional<Size> label{};
  std::optional<Port> source_port{};
  std::optional<Port> target_port{};
  /// The index of a cluster that holds the vertex at this end; any member will do. The edge then
  /// ends at its frame, which it meets from within if its other end is inside. With the same
  /// cluster at both ends, it is a loop on the frame.
  std::optional<std::size_t> source_cluster{};
  std::optional<std::size_t> target_cluster{};
  /// Ends with the same number, at the same vertex, meet it at one point.
  std::optional<std::uint32_t> source_joint{};
  std::optional<std::uint32_t> target_joint{};
  /// With right angles: how far the edge runs straight from each box, as an arrowhead needs.
  Coordinate source_lead = 0;
  Coordinate target_lead = 0;
  /// With right angles, the edge runs through the middle of its label.
  bool label_on_edge = false;
};

struct VertexStyle {
  /// The room to keep for a label outside the box.
  std::optional<Size> outside_label{};
  /// Keep the incoming, or the outgoing, edges in the order of their ids, from left to right.
  bool ordered_in = false;
  bool ordered_out = false;
  /// The outside label stands on the right of the box, and not on its left.
  bool label_on_right = false;
};

/// The least room between each side of a frame and what it holds.
struct Padding {
  Coordinate left = 8;
  Coordinate right = 8;
  Coordinate bottom = 8;
  Coordinate top = 8;
};

/// A member of a cluster that stands on its frame, as the port of a group does in ELK.
struct ClusterPort {
  VertexId vertex = 0;
  /// With `any`, the layout picks a side.
  Port::Side side = Port::Side::any;
};

/// Vertices that are drawn together, inside a frame.
struct Cluster {
  /// Those of nested clusters may be left out.
  std::vector<VertexId> vertices;
  /// The index of the cluster around this one, which must come earlier in the list.
  std::optional<std::size_t> parent{};
  /// The room to keep for a label, inside the frame and along `label_side`.
  Size label{};
  Port::Side label_side = Port::Side::bottom;
  /// The least room between the frame and what it holds.
  Coordinate margin = 8;
  /// It takes the place of `margin`.
  std::optional<Padding> padding{};
  /// The side to which the edges inside the frame point. With `any`, they follow those around it.
  Port::Side direction = Port::Side::any;
  /// If the edges point left or right, the first of several siblings gets the greatest y.
  bool mirrored = false;
  std::vector<ClusterPort> ports{};
  /// The ports on each side keep the order of their list, by growing x or y.
  bool ordered_ports = false;
};

/// Vertices that share a layer, as with `rank` in Graphviz.
struct RankGroup {
  enum class Kind {
    same,
    min,     ///< the first layer
    max,     ///< the last layer
    source,  ///< the first layer, which holds no other vertex
    sink,    ///< the last layer, which holds no other vertex
  };
  std::vector<VertexId> vertices;
  Kind kind = Kind::same;
};

/// Must call `job(index)` once for each index below `count`, on any threads, and return when all
/// are done. A job may call it again.
using ShareOut =
    std::function<void(std::size_t count, const std::function<void(std::size_t)>& job)>;

/// What `untangle` looks for.
enum class Aim {
  readable,  ///< the picture that is easiest to read; an upward planar graph gets no crossing
  allow_crossings,   ///< the same, but rows and order may cost even such a graph a crossing
  fewest_crossings,  ///< only crossings count; a time limit is spent on a proof
};

/// An id outside the graph, a list of the wrong length or a number out of range throws
/// `std::invalid_argument`. Constraints that contradict each other only cause a warning.
struct UntangleOptions {
  LayoutStyle style{};
  /// Empty, or one per vertex.
  std::vector<VertexStyle> vertices{};
  /// Empty, or one per edge.
  std::vector<EdgeStyle> edges{};
  std::vector<Cluster> clusters{};
  std::vector<RankGroup> ranks{};

  /// Keep a layering of least total edge span, even where that costs crossings.
  bool fewest_layers = false;
  /// Do this many times the default work. It must be positive.
  double effort = 1;
  /// Ends the search, with the best drawing so far.
  std::optional<std::chrono::duration<double>> time_limit{};
  /// As `Options::on_progress`.
  std::function<void(const Progress&)> on_progress{};
  /// Spells a vertex in a warning; by default, as its number.
  std::function<std::string(VertexId)> name{};

  Aim aim = Aim::readable;
  /// Empty, or one per vertex: its centre in an earlier drawing, if it was there. The new drawing
  /// keeps the order of the earlier one.
  std::vector<std::optional<Point>> like{};
  /// The picture will be shrunk to this size, so the layout tries to need no more.
  std::optional<Size> fit{};
  /// Lends the search further threads. The result is the same with or without it.
  ShareOut share_out{};

  /// Draw every edge in horizontal and vertical stretches.
  bool orthogonal = false;
  /// Draw parallel and opposite edges as one line, and let long edges with a common end share a
  /// trunk.
  bool concentrate = false;
  /// The width divided by the height, from 0.01 to 100. To come near it, wide fans are staggered
  /// over several layers, and the components are packed into rows.
  std::optional<double> aspect{};
  /// Lay out each component alone, and pack them this far apart.
  std::optional<Coordinate> pack{};
  /// The room between edges that pass a layer side by side. Between such an edge and a box it is
  /// the mean of this and `box_gap`. By default, both follow from `box_gap`.
  std::optional<Coordinate> edge_gap{};
  /// With right angles, a parent stands midway between its children, and a chain runs straight.
  /// That costs some width, and some bends.
  bool balanced = false;
};

/// Which way an edge runs, by the y of its two ends.
enum class Flow { forward, backward, flat, loop };

/// The clusters on whose frames a route starts and ends.
struct RouteFrames {
  std::optional<std::size_t> source{};
  std::optional<std::size_t> target{};

  friend bool operator==(const RouteFrames&, const RouteFrames&) = default;
};

/// A route starts and ends at the centre of a box, at its port, or on a frame. A loop, and a route
/// that is orthogonal or in a bundle, starts and ends somewhere inside its box.
struct UntangledDrawing : Drawing {
  /// One per edge.
  std::vector<Flow> flows;
  /// One per edge.
  std::vector<std::optional<Box>> edge_labels;
  /// One per vertex.
  std::vector<std::optional<Box>> outside_labels;
  /// One per cluster. A cluster without vertices has none.
  std::vector<std::optional<Box>> frames;
  /// One per cluster: the room that was kept for its label.
  std::vector<std::optional<Box>> cluster_labels;
  /// Over all pairs of edges, the points outside boxes where they meet.
  std::size_t crossings = 0;
  /// Empty, or one per edge.
  std::vector<RouteFrames> route_frames{};
  /// Empty, or one per edge. Edges with the same number may share stretches, and do not cross.
  std::vector<std::optional<std::uint32_t>> bundles{};
  /// Empty, or one per cluster: its direction if it was laid out on its own, and otherwise `any`.
  /// The edges of its members may then turn back.
  std::vector<Port::Side> directions{};
};

struct UntangleResult {
  /// That of `test`, or `unknown` if a fixed amount of work does not settle it.
  Verdict verdict = Verdict::unknown;
  UntangledDrawing drawing;
  /// One sentence for each constraint that had to be given up.
  std::vector<std::string> warnings;
  /// With `Aim::fewest_crossings`: no upward drawing has fewer crossings. It is not set if the
  /// graph has a cycle, or if the options let an edge do anything but rise from box to box.
  std::optional<std::size_t> lower_bound{};
};

/// Draws any digraph. An acyclic one gets no backward edge, and an upward planar one no crossing,
/// unless `options` force them.
[[nodiscard]] UntangleResult untangle(const Digraph& graph, const UntangleOptions& options = {});

}  // namespace upward
