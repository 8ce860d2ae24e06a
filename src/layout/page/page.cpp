// The public calls that go from a figure to its page.
#include "upward/page.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "layout/page/figure.hpp"
#include "layout/page/geometry.hpp"
#include "layout/page/layout_options.hpp"
#include "layout/page/lines.hpp"
#include "layout/page/page_maker.hpp"
#include "layout/page/stretch.hpp"
#include "layout/pipeline.hpp"

namespace upward::layered {
namespace {

void make_y_grow_downward(Page& page) {
  const Coordinate height = page.size.height;
  const auto flip = [height](Spot& spot) { spot.y = static_cast<double>(height) - spot.y; };
  const auto flip_point = [height](Point& point) { point.y = height - point.y; };
  const auto flip_labels = [&](auto&... spots) { ((spots ? flip(*spots) : void()), ...); };
  for (VertexOnPage& vertex : page.vertices) {
    flip_point(vertex.box.center);
    flip_labels(vertex.outside_label);
  }
  for (EdgeOnPage& edge : page.edges) {
    std::ranges::for_each(edge.route, flip_point);
    std::ranges::for_each(edge.curve, flip);
    flip_labels(edge.tail.tip, edge.tail.label, edge.head.tip, edge.head.label, edge.label,
                edge.second_label);
  }
  for (ClusterOnPage& cluster : page.clusters) {
    flip_point(cluster.frame.center);
    flip_labels(cluster.title);
  }
  flip_labels(page.title);
}

Page page_of(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing,
             bool y_grows_down, Watch& watch) {
  Page page =
      make_page(graph, figure, drawing, draw_all_lines(graph, figure, drawing, watch), watch);
  share_arrowheads(graph, page);
  if (y_grows_down) make_y_grow_downward(page);
  return page;
}

/// An end stays at its vertex if the layout could not put it on its frame.
void note_frame_ends(const UntangledDrawing& drawing, Figure& figure) {
  for (EdgeId id = 0; id < drawing.route_frames.size(); ++id) {
    FigureEdge& edge = figure.edges[id];
    edge.tail.cluster = drawing.route_frames[id].source;
    edge.head.cluster = drawing.route_frames[id].target;
    if (edge.tail.cluster) edge.tail.port.reset();
    if (edge.head.cluster) edge.head.port.reset();
  }
}

void add_search(const SearchOptions& search, const Figure& given, UntangleOptions& options) {
  options.aim = search.aim;
  options.fewest_layers = search.fewest_layers;
  options.effort = search.effort;
  options.time_limit = search.time_limit;
  options.on_progress = search.on_progress;
  options.name = search.name;
  options.share_out = search.share_out;
  options.like = search.like;
  for (std::optional<Point>& place : options.like) {
    if (!place) continue;
    expect_place(*place);
    place = to_flow(Point{place->x, given.y_grows_down ? -place->y : place->y}, given.direction);
  }
}

/// What is left for a drawing without crossings.
Figure without_wishes(Figure figure) {
  figure.clusters.clear();
  if (figure.edge_shape == EdgeShape::orthogonal) figure.edge_shape = EdgeShape::polyline;
  for (FigureEdge& edge : figure.edges) {
    edge.tail.port = edge.head.port = std::nullopt;
    edge.tail.cluster = edge.head.cluster = std::nullopt;
  }
  return figure;
}

PageResult untangle_once(const Digraph& graph, const Figure& figure, const SearchOptions& search,
                         OrderMemory* memory = nullptr, bool is_draft = false) {
  const Options clock{.time_limit = search.time_limit, .on_progress = search.on_progress};
  Watch watch(clock);
  Figure whole = completed(graph, figure);
  UntangleOptions options = layout_options(whole);
  add_search(search, figure, options);
  // This search uses all the time that it gets, so some is kept for the curves.
  if (search.aim == Aim::fewest_crossings && options.time_limit) *options.time_limit *= 0.97;
  PageResult result{untangle_tuned(graph, options, {}, memory), {}};
  note_frame_ends(result.drawing, whole);
  if (is_draft && whole.edge_shape == EdgeShape::curved) whole.edge_shape = EdgeShape::polyline;
  result.page = page_of(graph, whole, result.drawing, figure.y_grows_down, watch);
  return result;
}

/// Only the first layout searches for the order, unless other gaps lead to other parts, as they do
/// with an aspect. Each layout may take half of the time that is left.
PageResult untangle_stretched(const Digraph& graph, const Figure& figure, SearchOptions search) {
  const auto start = std::chrono::steady_clock::now();
  const auto time_limit = search.time_limit;
  OrderMemory memory;
  return stretched_page(figure, [&](const Figure& changed, bool is_draft) {
    if (time_limit) {
      const auto left = *time_limit - (std::chrono::steady_clock::now() - start);
      search.time_limit = std::max(left, left.zero()) / (is_draft ? 2 : 1);
    }
    return untangle_once(graph, changed, search, figure.aspect ? nullptr : &memory, is_draft);
  });
}

}  // namespace
}  // namespace upward::layered

namespace upward {

PageResult untangle_page(const Digraph& graph, const Figure& figure, const SearchOptions& search) {
  if (figure.stretch.kind == Stretch::Kind::none)
    return layered::untangle_once(graph, figure, search);
  return layered::untangle_stretched(graph, figure, search);
}

PlanarPageResult layout_page(const Digraph& graph, const Figure& figure, const Options& options) {
  Watch watch(options);
  const Figure whole = layered::without_wishes(layered::completed(graph, figure));
  layered::PlanarLayout planar =
      layered::draw_planar(graph, layered::layout_options(whole), options);
  PlanarPageResult result{planar, std::move(planar.drawing), {}};
  if (result.verdict == Verdict::yes)
    result.page = layered::page_of(graph, whole, result.drawing, figure.y_grows_down, watch);
  return result;
}

}  // namespace upward
