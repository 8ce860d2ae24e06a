#include "layout/page/figure.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "layout/curve.hpp"

namespace upward::layered {
namespace {

void expect(bool holds, const char* message) {
  if (!holds) throw std::invalid_argument(message);
}

void expect_length(double length) {
  expect(length >= 0 && length <= LayoutStyle::max_length,
         "a length is negative, or past LayoutStyle::max_length");
}

void expect_extent(Spot extent) {
  expect_length(extent.x);
  expect_length(extent.y);
}

void expect_offset(Spot offset) { expect_extent({std::abs(offset.x), std::abs(offset.y)}); }

void expect_size(std::optional<Size> size) { expect_extent(extent_of(size.value_or(Size()))); }

void check_vertex(const FigureVertex& vertex) {
  const Outline& outline = vertex.outline;
  expect_extent(outline.radii.value_or(Spot()));
  expect_length(outline.corner_radius);
  expect(outline.kind != Outline::Kind::polygon || outline.corners.size() >= 3,
         "a polygon needs at least three corners");
  std::ranges::for_each(outline.corners, expect_offset);
}

void check_end(const FigureEnd& end, const Figure& figure) {
  expect_length(end.arrow);
  expect_size(end.label);
  expect_offset(end.label_offset.value_or(Spot()));
  if (end.port) {
    expect_offset(spot_at(end.port->area.center));
    expect_offset(end.port->heading.value_or(Spot()));
  }
  expect(!end.cluster || *end.cluster < figure.clusters.size(),
         "an edge ends at a cluster that is not in the figure");
}

void check_figure(const Figure& figure) {
  std::ranges::for_each(figure.vertices, check_vertex);
  for (const FigureEdge& edge : figure.edges) {
    check_end(edge.tail, figure);
    check_end(edge.head, figure);
    expect_size(edge.label);
    expect_size(edge.second_label);
  }
  for (const FigureCluster& cluster : figure.clusters) {
    if (cluster.title) expect_size(cluster.title->size);
  }
  if (figure.title) expect_size(figure.title->size);
  expect_length(static_cast<double>(figure.box_gap));
  expect_length(static_cast<double>(figure.layer_gap));
  expect(figure.stretch.ratio > 0, "the ratio must be positive");
  expect(!figure.fit || (figure.fit->x > 0 && figure.fit->y > 0), "fit must be positive");
}

void make_y_grow_upward(Figure& figure) {
  for (FigureVertex& vertex : figure.vertices) {
    for (Spot& corner : vertex.outline.corners) corner.y = -corner.y;
  }
  for (FigureEdge& edge : figure.edges) {
    for (FigureEnd* const end : {&edge.tail, &edge.head}) {
      if (!end->port) continue;
      FigurePort& port = *end->port;
      port.area.center.y = -port.area.center.y;
      if (port.heading) port.heading->y = -port.heading->y;
    }
  }
  figure.y_grows_down = false;
}

}  // namespace

Figure completed(const Digraph& graph, Figure figure) {
  expect(figure.vertices.empty() || figure.vertices.size() == graph.vertex_count(),
         "vertices must be empty, or hold one entry per vertex");
  expect(figure.edges.empty() || figure.edges.size() == graph.edge_count(),
         "edges must be empty, or hold one entry per edge");
  check_figure(figure);
  if (figure.vertices.empty()) figure.vertices.resize(graph.vertex_count());
  figure.edges.resize(graph.edge_count());
  if (figure.y_grows_down) make_y_grow_upward(figure);
  return figure;
}

void expect_place(Point place) {
  constexpr double farthest = 1e15;
  expect(length_of(spot_at(place)) <= farthest, "an earlier place lies past 10^15");
}

}  // namespace upward::layered
