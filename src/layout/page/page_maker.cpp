#include "layout/page/page_maker.hpp"

#include <algorithm>
#include <utility>

#include "layout/page/floating_labels.hpp"
#include "layout/page/label_sides.hpp"
#include "layout/page/outline.hpp"

namespace upward::layered {
namespace {

/// Around the label of the graph or of a cluster.
constexpr Spot title_padding{8, 4};

Box box_on_page(const Box& box, PageDirection direction) {
  return {to_page(box.center, direction), turned(box.size, direction)};
}

void cut_at_vertex(Curve& curve, Spot center, const FigureVertex& vertex,
                   const std::optional<FigurePort>& port) {
  if (port) {
    // The layout rounds a port to whole points.
    const Bounds area = Bounds::around(center + spot_at(port->area.center), port->area.size);
    if (area.grown(2).holds(curve.back())) {
      return cut_end(curve, [&area](Spot spot) { return area.holds(spot); });
    }
  }
  // A route may end in a corner of the box that the outline does not fill.
  if (!covers(vertex, curve.back() - center)) line_to(curve, center);
  cut_end(curve, [&](Spot spot) { return covers(vertex, spot - center); });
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

/// The x of a title between two sides.
double aligned(const Title& title, const Bounds& within, double otherwise) {
  const double inset = extent_of(title.size).x / 2 + title_padding.x;
  if (2 * inset > within.high.x - within.low.x) return otherwise;
  if (title.alignment == Title::Alignment::left) return within.low.x + inset;
  return title.alignment == Title::Alignment::right ? within.high.x - inset : otherwise;
}

double scale_to_fit(const Figure& figure, Size page) {
  if (!figure.fit) return 1;
  const Spot extent = extent_of(page) + page_margin * 2;
  return std::clamp(std::min(figure.fit->x / extent.x, figure.fit->y / extent.y), 0.01,
                    figure.may_grow ? 100.0 : 1.0);
}

void move_page(Page& page, Point shift) {
  const Spot offset = spot_at(shift);
  const auto move_point = [shift](Point& point) { point = {point.x + shift.x, point.y + shift.y}; };
  const auto move = [offset](auto&... spots) {
    ((spots ? void(*spots = *spots + offset) : void()), ...);
  };
  for (VertexOnPage& vertex : page.vertices) {
    move_point(vertex.box.center);
    move(vertex.outside_label);
  }
  for (EdgeOnPage& edge : page.edges) {
    std::ranges::for_each(edge.route, move_point);
    for (Spot& spot : edge.curve) spot = spot + offset;
    move(edge.tail.tip, edge.tail.label, edge.head.tip, edge.head.label, edge.label,
         edge.second_label);
  }
  for (ClusterOnPage& cluster : page.clusters) {
    move_point(cluster.frame.center);
    move(cluster.title);
  }
  move(page.title);
}

/// Works around the origin of the turned drawing, and moves all to the page's origin at the end.
class PageMaker {
 public:
  PageMaker(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing)
      : graph_(graph), figure_(figure), drawing_(drawing) {}

  Page make(Lines lines, Watch& watch) && {
    if (!drawing_.boxes.empty())
      bounds_ = Bounds::of(box_on_page(drawing_.boxes[0], figure_.direction));
    add_vertices();
    add_clusters();
    page_.edges.reserve(lines.curves.size());
    for (EdgeId edge = 0; edge < lines.curves.size(); ++edge)
      add_edge(edge, std::move(lines.curves[edge]), lines.labels[edge]);
    for (const Bounds& label : move_labels_to_their_sides(figure_, bounds_, page_))
      bounds_.include(label);
    for (const Bounds& label : place_floating_labels(figure_, bounds_, page_, watch))
      bounds_.include(label);
    add_title();
    move_to_origin();
    page_.scale = scale_to_fit(figure_, page_.size);
    return std::move(page_);
  }

 private:
  /// The centre of the room that the layout has kept, if it has.
  [[nodiscard]] std::optional<Spot> center_of(const std::vector<std::optional<Box>>& rooms,
                                              std::size_t index) const {
    const std::optional<Box> room = index < rooms.size() ? rooms[index] : std::nullopt;
    if (!room) return std::nullopt;
    return spot_at(to_page(room->center, figure_.direction));
  }

  void add_vertices() {
    page_.vertices.reserve(drawing_.boxes.size());
    for (VertexId vertex = 0; vertex < drawing_.boxes.size(); ++vertex) {
      page_.vertices.push_back({box_on_page(drawing_.boxes[vertex], figure_.direction),
                                center_of(drawing_.outside_labels, vertex)});
      const auto& [box, label] = page_.vertices.back();
      bounds_.include(Bounds::of(box));
      if (label)
        bounds_.include(
            Bounds::around(*label, figure_.vertices[vertex].outside_label.value_or(Size())));
    }
  }

  void add_clusters() {
    for (std::size_t index = 0; index < figure_.clusters.size(); ++index) {
      ClusterOnPage cluster{box_on_page(drawing_.frames[index].value_or(Box()), figure_.direction)};
      const std::optional<Title>& title = figure_.clusters[index].title;
      if (const auto room = center_of(drawing_.cluster_labels, index); title && room)
        cluster.title = {aligned(*title, Bounds::of(cluster.frame), room->x), room->y};
      if (drawing_.frames[index]) bounds_.include(Bounds::of(cluster.frame));
      page_.clusters.push_back(cluster);
    }
  }

  /// The curve runs toward that end.
  void cut_at(VertexId vertex, const FigureEnd& end, Curve& curve) const {
    if (end.cluster || !end.clip) return;
    cut_at_vertex(curve, spot_at(page_.vertices[vertex].box.center), figure_.vertices[vertex],
                  end.port);
  }

  void add_edge(EdgeId id, Curve curve, std::optional<Spot> label) {
    const FigureEdge& measured = figure_.edges[id];
    EdgeOnPage& edge = page_.edges.emplace_back();
    edge.route = drawing_.routes[id];
    if (!drawing_.bundles.empty()) edge.bundle = drawing_.bundles[id];
    for (Point& point : edge.route) {
      point = to_page(point, figure_.direction);
      bounds_.include({spot_at(point), spot_at(point)});
    }
    for (Spot& spot : curve) spot = to_page(spot, figure_.direction);
    if (curve.size() < 4) curve.resize(4, curve.back());

    cut_at(graph_.edges()[id].target, measured.head, curve);
    std::ranges::reverse(curve);
    cut_at(graph_.edges()[id].source, measured.tail, curve);
    edge.tail.tip = cut_for_arrow(curve, measured.tail.arrow);
    std::ranges::reverse(curve);
    edge.head.tip = cut_for_arrow(curve, measured.head.arrow);
    edge.curve = std::move(curve);
    include(edge.curve);

    if (!label) return;
    const Spot room = to_page(*label, figure_.direction);
    const auto half_height = [](std::optional<Size> size) {
      return Spot{0, extent_of(size.value_or(Size())).y / 2};
    };
    bounds_.include(Bounds::around(room, measured.label.value_or(Size())));
    if (measured.label) edge.label = room + half_height(measured.second_label);
    if (measured.second_label) edge.second_label = room - half_height(measured.label);
  }

  /// A curve may swing out beyond its route. Graphviz wants its control points on the page too, so
  /// such a piece is cut into shorter ones, whose control points are nearer to it.
  void include(Curve& curve) {
    const auto is_outside = [&](Spot spot) { return !bounds_.grown(1).holds(spot); };
    for (int round = 0; round < 2 && std::ranges::any_of(curve, is_outside); ++round) {
      Curve cut{curve.front()};
      for (std::size_t at = 1; at < curve.size(); at += 3) {
        cut.insert(cut.end(), &curve[at], &curve[at] + 3);
        if (is_outside(curve[at]) || is_outside(curve[at + 1])) halve_last_piece(cut);
      }
      curve = std::move(cut);
    }
    for (const Spot spot : curve) bounds_.include({spot, spot});
  }

  void add_title() {
    if (!figure_.title) return;
    const Title& title = *figure_.title;
    const Spot half = extent_of(title.size) * 0.5 + title_padding;
    const Spot center{aligned(title, bounds_, bounds_.center().x),
                      title.on_top ? bounds_.high.y + half.y + title_padding.y
                                   : bounds_.low.y - half.y - title_padding.y};
    page_.title = center;
    bounds_.include({center - half, center + half});
  }

  void move_to_origin() {
    const Point shift{-std::llround(std::floor(bounds_.low.x)),
                      -std::llround(std::floor(bounds_.low.y))};
    const Spot offset = spot_at(shift);
    page_.size = {std::llround(std::ceil(bounds_.high.x + offset.x)),
                  std::llround(std::ceil(bounds_.high.y + offset.y))};
    move_page(page_, shift);
  }

  const Digraph& graph_;
  const Figure& figure_;
  const UntangledDrawing& drawing_;
  Page page_;
  Bounds bounds_;
};

}  // namespace

Page make_page(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing,
               Lines lines, Watch& watch) {
  return PageMaker(graph, figure, drawing).make(std::move(lines), watch);
}

void add_blank(const Figure& figure, Size blank, Page& page) {
  move_page(page, {blank.width / 2, blank.height / 2});
  page.size = {page.size.width + blank.width, page.size.height + blank.height};
  page.scale = scale_to_fit(figure, page.size);
}

}  // namespace upward::layered
