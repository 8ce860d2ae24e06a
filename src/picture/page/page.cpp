#include "picture/page/page.hpp"

#include <algorithm>
#include <utility>

#include "io/text/ascii.hpp"
#include "layout/smoothing.hpp"
#include "picture/page/floating_labels.hpp"
#include "picture/page/layout_options.hpp"

namespace upward::render {
namespace {

using layered::extent_of;
using layered::spot_at;

/// Around the label of the graph or of a cluster.
constexpr Spot title_padding{8, 4};

Box box_on_page(const Box& box, PageDirection direction) {
  return {to_page(box.center, direction), turned(box.size, direction)};
}

void cut_at_vertex(Curve& curve, Spot center, const Outline& outline,
                   const std::optional<PortMeasurements>& port) {
  if (port) {
    // The layout rounds a port to whole points.
    const Bounds area = Bounds::around(center + spot_at(port->area.center), port->area.size);
    if (area.grown(2).holds(curve.back())) {
      return cut_end(curve, [&area](Spot spot) { return area.holds(spot); });
    }
  }
  // A route may end in a corner of the box that the outline does not fill.
  if (!outline.covers(curve.back() - center)) line_to(curve, center);
  cut_end(curve, [&](Spot spot) { return outline.covers(spot - center); });
}

/// Returns the tip.
std::optional<Spot> cut_for_arrow(Curve& curve, double length) {
  if (length <= 0) return std::nullopt;
  const Spot tip = curve.back();
  const double reach =
      std::max(length_of(curve.front() - tip),
               length_of(point_on(curve, 0.5 * static_cast<double>(piece_count(curve))) - tip));
  length = std::min(length, 0.9 * reach);
  cut_end(curve, [&](Spot spot) { return length_of(spot - tip) < length; });
  return tip;
}

/// The x of a label of that width between two sides, as `labeljust` says.
double justified(const Attributes& attributes, const Bounds& within, Size label, double otherwise) {
  const double inset = extent_of(label).x / 2 + title_padding.x;
  const std::string_view side = attribute_value(attributes, "labeljust");
  if (2 * inset > within.high.x - within.low.x) return otherwise;
  if (side.starts_with('l')) return within.low.x + inset;
  return side.starts_with('r') ? within.high.x - inset : otherwise;
}

/// From `size="width,height"` in inches. A picture grows to that size only if it ends in `!`.
double scale_to_fit(std::string_view size, Size page) {
  const bool may_grow = size.ends_with('!');
  const double width = leading_number(io::take_until(size, ',')).value_or(0);
  const double height = leading_number(size).value_or(width);
  if (width <= 0 || height <= 0) return 1;
  const Spot inches = (extent_of(page) + Page::margin * 2) * (1 / points_per_inch);
  return std::clamp(std::min(width / inches.x, height / inches.y), 0.01, may_grow ? 100.0 : 1.0);
}

/// Works around the origin of the turned drawing, and moves all to the page's origin at the end.
class PageMaker {
 public:
  PageMaker(const Digraph& graph, const Style& style, const Measurements& measurements,
            const UntangledDrawing& drawing)
      : graph_(graph), style_(style), measurements_(measurements), drawing_(drawing) {}

  Page make(std::vector<Curve> curves) && {
    const Spot corner = to_page(extent_of(drawing_.size), style_.direction);
    bounds_.include({corner, corner});
    add_vertices();
    add_clusters();
    page_.edges.reserve(curves.size());
    for (EdgeId edge = 0; edge < curves.size(); ++edge) add_edge(edge, std::move(curves[edge]));
    for (const Bounds& label : place_floating_labels(style_, measurements_, page_))
      bounds_.include(label);
    add_graph_label();
    move_to_origin();
    page_.scale = scale_to_fit(attribute_value(style_.graph, "size"), page_.size);
    return std::move(page_);
  }

 private:
  /// The centre of the room that the layout has kept, if it has.
  [[nodiscard]] std::optional<Spot> center_of(const std::vector<std::optional<Box>>& rooms,
                                              std::size_t index) const {
    const std::optional<Box> room = index < rooms.size() ? rooms[index] : std::nullopt;
    if (!room) return std::nullopt;
    return spot_at(to_page(room->center, style_.direction));
  }

  void add_vertices() {
    page_.vertices.reserve(drawing_.boxes.size());
    for (VertexId vertex = 0; vertex < drawing_.boxes.size(); ++vertex) {
      page_.vertices.push_back({box_on_page(drawing_.boxes[vertex], style_.direction),
                                center_of(drawing_.outside_labels, vertex)});
    }
  }

  void add_clusters() {
    for (std::size_t index = 0; index < style_.clusters.size(); ++index) {
      const Box frame = box_on_page(drawing_.frames[index].value_or(Box()), style_.direction);
      ClusterOnPage cluster{Bounds::of(frame)};
      const std::optional<Size>& size = measurements_.cluster_labels[index];
      if (const auto room = center_of(drawing_.cluster_labels, index); size && room) {
        cluster.label = {
            justified(style_.clusters[index].attributes, cluster.frame, *size, room->x), room->y};
      }
      page_.clusters.push_back(cluster);
    }
  }

  /// The curve runs toward that end.
  void cut_at(EdgeId id, End end, Curve& curve) const {
    const bool is_head = end == End::head;
    const VertexId vertex = is_head ? graph_.edges()[id].target : graph_.edges()[id].source;
    if (const auto found = style_.frame_ends.find({id, end}); found != style_.frame_ends.end()) {
      const Bounds& frame = page_.clusters[found->second].frame;
      return cut_end(curve, [&frame](Spot spot) { return frame.holds(spot); });
    }
    if (!style_.edges.empty() &&
        !flag_of(style_.edges[id], is_head ? "headclip" : "tailclip", true)) {
      return;
    }
    const EdgeMeasurements& edge = measurements_.edges[id];
    cut_at_vertex(curve, spot_at(page_.vertices[vertex].box.center),
                  measurements_.vertices[vertex].outline, (is_head ? edge.head : edge.tail).port);
  }

  void add_edge(EdgeId id, Curve curve) {
    const EdgeMeasurements& measured = measurements_.edges[id];
    EdgeOnPage& edge = page_.edges.emplace_back();
    edge.route = drawing_.routes[id];
    for (Point& point : edge.route) point = to_page(point, style_.direction);
    for (Spot& spot : curve) spot = to_page(spot, style_.direction);
    if (curve.size() < 4) curve.resize(4, curve.back());

    cut_at(id, End::head, curve);
    std::ranges::reverse(curve);
    cut_at(id, End::tail, curve);
    edge.tail.tip = cut_for_arrow(curve, measured.tail.arrow);
    std::ranges::reverse(curve);
    edge.head.tip = cut_for_arrow(curve, measured.head.arrow);
    edge.curve = std::move(curve);
    // The marked edge of an obstruction has no route, and may leave the drawing.
    if (edge.route.empty()) {
      for (const Spot spot : edge.curve) bounds_.include({spot, spot});
    }

    const std::optional<Spot> room = center_of(drawing_.edge_labels, id);
    if (!room) return;
    const auto half_height = [](std::optional<Size> label) {
      return Spot{0, extent_of(label.value_or(Size())).y / 2};
    };
    bounds_.include(Bounds::around(*room, measured.label.value_or(Size())));
    if (measured.label) edge.label = *room + half_height(measured.xlabel);
    if (measured.xlabel) edge.xlabel = *room - half_height(measured.label);
  }

  void add_graph_label() {
    if (!measurements_.graph_label) return;
    const Size size = *measurements_.graph_label;
    const Spot half = extent_of(size) * 0.5 + title_padding;
    const Spot center{justified(style_.graph, bounds_, size, bounds_.center().x),
                      label_is_on_top(style_.graph, false)
                          ? bounds_.high.y + half.y + title_padding.y
                          : bounds_.low.y - half.y - title_padding.y};
    page_.label = center;
    bounds_.include({center - half, center + half});
  }

  void move_to_origin() {
    const Point shift{-std::llround(std::floor(bounds_.low.x)),
                      -std::llround(std::floor(bounds_.low.y))};
    const Spot offset = spot_at(shift);
    page_.size = {std::llround(std::ceil(bounds_.high.x + offset.x)),
                  std::llround(std::ceil(bounds_.high.y + offset.y))};
    const auto move_point = [shift](Point& point) {
      point = {point.x + shift.x, point.y + shift.y};
    };
    const auto move = [offset](auto&... spots) {
      ((spots ? void(*spots = *spots + offset) : void()), ...);
    };
    for (VertexOnPage& vertex : page_.vertices) {
      move_point(vertex.box.center);
      move(vertex.xlabel);
    }
    for (EdgeOnPage& edge : page_.edges) {
      std::ranges::for_each(edge.route, move_point);
      for (Spot& spot : edge.curve) spot = spot + offset;
      move(edge.tail.tip, edge.tail.label, edge.head.tip, edge.head.label, edge.label, edge.xlabel);
    }
    for (ClusterOnPage& cluster : page_.clusters) {
      cluster.frame = {cluster.frame.low + offset, cluster.frame.high + offset};
      move(cluster.label);
    }
    move(page_.label);
  }

  const Digraph& graph_;
  const Style& style_;
  const Measurements& measurements_;
  const UntangledDrawing& drawing_;
  Page page_;
  Bounds bounds_;
};

}  // namespace

Page make_page(const Digraph& graph, const Style& style, const Measurements& measurements,
               const UntangledDrawing& drawing, std::vector<Curve> curves) {
  return PageMaker(graph, style, measurements, drawing).make(std::move(curves));
}

std::vector<Curve> curves_of(const Digraph& graph, const Style& style,
                             const UntangledDrawing& drawing) {
  if (!io::is_one_of(attribute_value(style.graph, "splines"),
                     {"false", "no", "line", "polyline"})) {
    return layered::smooth(graph, drawing);
  }
  std::vector<Curve> curves;
  for (const std::vector<Point>& route : drawing.routes) {
    Curve& curve = curves.emplace_back(1, spot_at(route.front()));
    for (const Point point : route) line_to(curve, spot_at(point));
  }
  return curves;
}

}  // namespace upward::render
