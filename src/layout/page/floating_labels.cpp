#include "layout/page/floating_labels.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

#include "layout/curves/label_spots.hpp"

namespace upward::layered {
namespace {

/// A label moves from the end of its edge by steps of this length, and no farther than this.
constexpr double end_label_step = 4;
constexpr double end_label_range = 80;

struct FloatingLabel {
  std::optional<Spot>* place;
  Size size;
  /// The best come first.
  std::vector<Spot> candidates;
  EdgeId edge = absent;
  /// Of a title.
  std::optional<Bounds> frame;
};

FloatingLabel end_label(EdgeId id, EdgeOnPage& edge, EndOnPage& end, const FigureEnd& given) {
  constexpr double clearance = 3;
  std::vector<Spot> line = flattened(edge.curve);
  if (&end == &edge.head) std::ranges::reverse(line);
  if (end.tip) line.insert(line.begin(), *end.tip);
  FloatingLabel label{&end.label, given.label.value_or(Size()), {}, id, {}};
  // Past the middle of its edge, a label would seem to belong to the other end.
  const double range = std::min(end_label_range, length_along(line) / 2);
  for (const Station& station : stations_along(line, 0, range, end_label_step)) {
    if (const std::optional<Spot> offset = given.label_offset; offset && label.candidates.empty()) {
      label.candidates.push_back(station.at + station.way * offset->x +
                                 Spot{-station.way.y, station.way.x} * offset->y);
    }
    for (const double side : {1, -1}) {
      const Spot spot = spot_beside(station, label.size, side, clearance);
      if (station.distance == 0 ||
          length_of(spot - line.front()) + 12 < length_of(spot - line.back()))
        label.candidates.push_back(spot);
    }
  }
  if (label.candidates.empty()) label.candidates.push_back(line[0] + extent_of(label.size) * 0.5);
  return label;
}

FloatingLabel cluster_label(ClusterOnPage& cluster, Spot preferred, const Title& title) {
  constexpr double clearance = 3;
  constexpr double most_slides = 40;
  const Bounds frame = Bounds::of(cluster.frame);
  FloatingLabel label{&cluster.title, title.size, {preferred}, absent, frame};
  if (title.alignment != Title::Alignment::free) return label;
  const double reach = extent_of(title.size).x / 2 + clearance;
  const double step = std::max(6.0, (frame.high.x - frame.low.x) / most_slides);
  for (int slides = 1; slides < most_slides; ++slides) {
    for (const double x : {preferred.x - slides * step, preferred.x + slides * step}) {
      if (x - reach < frame.low.x || x + reach > frame.high.x) continue;
      label.candidates.push_back({x, preferred.y});
    }
  }
  // The layout may have widened the frame just enough for one of its corners.
  const double inset = reach + clearance;
  if (2 * inset < frame.high.x - frame.low.x) {
    label.candidates.push_back({frame.low.x + inset, preferred.y});
    label.candidates.push_back({frame.high.x - inset, preferred.y});
  }
  return label;
}

/// What stays outside the frame, like an edge that ends on it, does not disturb its title.
bool is_undisturbed(const Bounds& title, const Bounds& frame, Scene& scene) {
  const Bounds inside = frame.grown(-1);
  Bounds room = title.grown(10);
  room.low = {std::max(room.low.x, inside.low.x), std::max(room.low.y, inside.low.y)};
  room.high = {std::min(room.high.x, inside.high.x), std::min(room.high.y, inside.high.y)};
  return std::ranges::none_of(scene.near(title.grown(10)), [&](const Scene::Item& item) {
    return item.distance_to(item.is_line() ? room : title) == 0;
  });
}

Spot choose_spot(const FloatingLabel& label, Scene& scene) {
  // What a later candidate must gain.
  const double cost_of_moving = label.edge == absent ? 2 : 4;
  Spot best = label.candidates.front();
  if (label.frame && is_undisturbed(Bounds::around(best, label.size), *label.frame, scene))
    return best;
  double least = std::numeric_limits<double>::infinity();
  double moved = 0;
  for (const Spot spot : label.candidates) {
    if (moved >= least || scene.is_exhausted()) break;
    const double cost = moved + label_cost(scene, label.edge, Bounds::around(spot, label.size));
    if (cost < least) std::tie(least, best) = std::pair(cost, spot);
    moved += cost_of_moving;
  }
  return best;
}

}  // namespace

Scene scene_of_page(const Figure& figure, const Bounds& bounds, const Page& page) {
  using Kind = Scene::Item::Kind;
  std::vector<Curve> curves;
  curves.reserve(page.edges.size());
  for (const EdgeOnPage& edge : page.edges) curves.push_back(edge.curve);
  Scene scene(bounds, curves);
  const auto add_label = [&scene](std::optional<Spot> center, std::optional<Size> size) {
    if (center && size) scene.add(Kind::label, absent, Bounds::around(*center, *size));
  };
  for (VertexId vertex = 0; vertex < page.vertices.size(); ++vertex) {
    scene.add(Kind::box, vertex, Bounds::of(page.vertices[vertex].box));
    add_label(page.vertices[vertex].outside_label, figure.vertices[vertex].outside_label);
  }
  for (EdgeId id = 0; id < page.edges.size(); ++id) {
    const EdgeOnPage& edge = page.edges[id];
    add_label(edge.label, figure.edges[id].label);
    add_label(edge.second_label, figure.edges[id].second_label);
    Curve& curve = curves[id];
    for (const std::optional<Spot>& tip : {edge.head.tip, edge.tail.tip}) {
      if (tip) {
        add_label(between(*tip, curve.back(), 0.6), Size{6, 6});
        line_to(curve, *tip);
      }
      std::ranges::reverse(curve);
    }
    scene.add(id, curve);
  }
  return scene;
}

std::vector<Bounds> place_floating_labels(const Figure& figure, const Bounds& bounds, Page& page,
                                          Watch& watch) {
  std::vector<FloatingLabel> labels;
  for (std::size_t index = 0; index < page.clusters.size(); ++index) {
    const std::optional<Spot> preferred = page.clusters[index].title;
    const std::optional<Title>& title = figure.clusters[index].title;
    if (preferred && title)
      labels.push_back(cluster_label(page.clusters[index], *preferred, *title));
  }
  for (EdgeId id = 0; id < page.edges.size(); ++id) {
    const FigureEdge& given = figure.edges[id];
    EdgeOnPage& edge = page.edges[id];
    if (given.tail.label) labels.push_back(end_label(id, edge, edge.tail, given.tail));
    if (given.head.label) labels.push_back(end_label(id, edge, edge.head, given.head));
  }
  if (labels.empty()) return {};

  Scene scene = scene_of_page(figure, bounds, page);
  std::vector<Bounds> placed;
  for (const FloatingLabel& label : labels) {
    watch.spend_regardless(200);
    const Spot spot = watch.is_over() ? label.candidates.front() : choose_spot(label, scene);
    *label.place = spot;
    scene.add(Scene::Item::Kind::label, absent,
              placed.emplace_back(Bounds::around(spot, label.size)));
  }
  return placed;
}

}  // namespace upward::layered
