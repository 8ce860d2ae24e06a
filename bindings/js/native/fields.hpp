// The order of the fields in a request, as src/request.ts writes it, and in a reply, as
// src/reply.ts reads it.
#pragma once

#include "numbers.hpp"
#include "upward/page.hpp"

namespace upward::js {

inline void fields(NumberReader& in, Edge& edge) { in(edge.source, edge.target); }
inline void fields(NumberReader& in, Point& point) { in(point.x, point.y); }
inline void fields(NumberReader& in, Spot& spot) { in(spot.x, spot.y); }
inline void fields(NumberReader& in, Size& size) { in(size.width, size.height); }
inline void fields(NumberReader& in, RankGroup& rank) { in(rank.vertices, rank.kind); }

inline void fields(NumberReader& in, FigureVertex& vertex) {
  Outline& outline = vertex.outline;
  in(vertex.size, outline.kind, outline.radii, outline.corner_radius, outline.corners,
     vertex.outside_label, vertex.ordered_in, vertex.ordered_out);
}

inline void fields(NumberReader& in, FigurePort& port) {
  in(port.area.center, port.area.size, port.heading);
}

inline void fields(NumberReader& in, FigureEnd& end) {
  in(end.arrow, end.label, end.joint, end.port, end.cluster);
}

inline void fields(NumberReader& in, FigureEdge& edge) {
  in(edge.tail, edge.head, edge.label, edge.label_side, edge.weight, edge.min_length,
     edge.constraint);
}

inline void fields(NumberReader& in, Title& title) {
  in(title.size, title.on_top, title.alignment);
}

inline void fields(NumberReader& in, Padding& padding) {
  in(padding.left, padding.right, padding.bottom, padding.top);
}

inline void fields(NumberReader& in, FramePort& port) { in(port.vertex, port.side); }

inline void fields(NumberReader& in, FigureCluster& cluster) {
  in(cluster.vertices, cluster.parent, cluster.title, cluster.margin, cluster.padding,
     cluster.direction, cluster.ports, cluster.ordered_ports);
}

inline void fields(NumberReader& in, Figure& figure) {
  in(figure.vertices, figure.edges, figure.clusters, figure.ranks, figure.direction,
     figure.edge_shape, figure.box_gap, figure.layer_gap, figure.edge_gap, figure.concentrate,
     figure.balanced, figure.aspect, figure.pack);
}

inline void fields(NumberReader& in, SearchOptions& search) {
  in(search.aim, search.fewest_layers, search.effort, search.like);
}

inline void fields(NumberWriter& out, Point point) { out(point.x, point.y); }
inline void fields(NumberWriter& out, Spot spot) { out(spot.x, spot.y); }
inline void fields(NumberWriter& out, Size size) { out(size.width, size.height); }

inline void fields(NumberWriter& out, const VertexOnPage& vertex) {
  out(vertex.box.center, vertex.outside_label);
}

inline void fields(NumberWriter& out, const EdgeOnPage& edge) {
  out(edge.route, edge.curve, edge.label, edge.tail.tip, edge.head.tip, edge.tail.label,
      edge.head.label, edge.bundle);
}

inline void fields(NumberWriter& out, const ClusterOnPage& cluster) {
  out(cluster.frame.center, cluster.frame.size, cluster.title);
}

inline void fields(NumberWriter& out, const PageResult& result) {
  const Page& page = result.page;
  out(page.size, result.verdict, result.drawing.crossings, result.lower_bound, result.warnings,
      page.vertices, result.drawing.flows, page.edges, page.clusters);
}

}  // namespace upward::js
