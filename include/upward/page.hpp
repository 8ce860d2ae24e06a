// The finished geometry of a picture: boxes, frames, curves and labels, ready to be painted.
//
// Every call is safe from many threads at once. Without a time limit, it gives the same result for
// the same input.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "upward/figure.hpp"
#include "upward/planarity.hpp"
#include "upward/untangle.hpp"

namespace upward {

/// Cubic Bézier pieces: the start, and then three points for each piece.
using Curve = std::vector<Spot>;

// A label is given by its centre.

struct VertexOnPage {
  Box box;
  std::optional<Spot> outside_label{};
};

struct EndOnPage {
  /// The tip of the arrowhead, if there is one.
  std::optional<Spot> tip{};
  std::optional<Spot> label{};
};

struct EdgeOnPage {
  /// The polyline from centre to centre, on which the crossings were counted.
  std::vector<Point> route;
  /// What to paint. It runs from outline to outline, and stops short of the arrowheads.
  Curve curve;
  EndOnPage tail{};
  EndOnPage head{};
  std::optional<Spot> label{};
  std::optional<Spot> second_label{};
  /// Edges with the same number share a part of their lines, or all of them.
  std::optional<std::uint32_t> bundle{};
};

struct ClusterOnPage {
  /// A cluster without vertices has one of no size.
  Box frame;
  std::optional<Spot> title{};
};

struct Page {
  /// Everything lies between the origin and this corner.
  Size size;
  /// The factor that makes the picture, with a margin of 4 points, meet `Figure::fit`. The
  /// coordinates are not multiplied by it.
  double scale = 1;
  std::vector<VertexOnPage> vertices;
  std::vector<EdgeOnPage> edges;
  std::vector<ClusterOnPage> clusters;
  std::optional<Spot> title;
};

/// What steers the search. The fields are those of `UntangleOptions`.
struct SearchOptions {
  Aim aim = Aim::readable;
  bool fewest_layers = false;
  double effort = 1;
  std::optional<std::chrono::duration<double>> time_limit{};
  /// Empty, or one per vertex: its centre on an earlier page of the same direction, if it was
  /// there.
  std::vector<std::optional<Point>> like{};
  std::function<void(const Progress&)> on_progress{};
  std::function<std::string(VertexId)> name{};
  ShareOut share_out{};
};

/// The `drawing` is the one behind the page, with y along the flow.
struct PageResult : UntangleResult {
  Page page;
};

/// As `untangle`, and on to the page.
[[nodiscard]] PageResult untangle_page(const Digraph& graph, const Figure& figure = {},
                                       const SearchOptions& search = {});

/// The `drawing` and the `page` are set for a yes.
struct PlanarPageResult : Result {
  UntangledDrawing drawing;
  Page page;
};

/// As `layout`, and on to the page. Of the figure it leaves out what could force a crossing: the
/// clusters, ranks, ports and orders, and the edges' weights and lengths.
[[nodiscard]] PlanarPageResult layout_page(const Digraph& graph, const Figure& figure = {},
                                           const Options& options = {});

}  // namespace upward
