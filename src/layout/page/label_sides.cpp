#include "layout/page/label_sides.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/curves/label_spots.hpp"
#include "layout/page/floating_labels.hpp"

namespace upward::layered {
namespace {

struct SidePlace {
  Spot center;
  /// In points along the edge.
  double cost;
};

/// The best come first. They lie near `label`, and a label on a short edge goes to its middle.
std::vector<SidePlace> places_on(LabelSide side, const Curve& curve, Spot label, Size size,
                                 PageDirection direction) {
  constexpr double step = 4;
  constexpr double range = 160;
  constexpr double clearance = 5;
  constexpr double cost_of_leaning = 150;
  const std::vector<Spot> line = flattened(curve);
  const double length = length_along(line);
  const std::vector<Station> rough = stations_along(line, 0, length, std::max(step, length / 400));
  if (rough.empty()) return {};
  const Station foot = *std::ranges::min_element(rough, {}, [&](const Station& station) {
    const Spot offset = to_flow(station.at - label, direction);
    return std::abs(offset.x) + 4 * std::abs(offset.y);
  });
  const Spot off_foot = foot.at - label;
  // The router of right angles has kept the label's room on the edge.
  if (side == LabelSide::center && std::abs(cross(foot.way, off_foot)) < 0.01 &&
      length_of(off_foot) < 2 * step)
    return {{label, 0}};
  const double home = length < range ? length / 2 : foot.distance;
  const double first = home - step * std::floor(std::min(home, range) / step);

  std::vector<SidePlace> places;
  for (const Station& station : stations_along(line, first, home + range, step)) {
    const double moved = std::abs(station.distance - home);
    if (side == LabelSide::center) places.push_back({station.at, moved});
    for (const double hand : {1, -1}) {
      const Spot beside =
          spot_beside(station, size, hand, side == LabelSide::center ? 0 : clearance);
      const double across = to_flow(beside - station.at, direction).x;
      if (side == LabelSide::center) {
        for (const double lean : {0.25, 0.5, 0.75})
          places.push_back({between(station.at, beside, lean), moved + cost_of_leaning * lean});
      } else if (side == LabelSide::left ? across < -clearance : across > clearance) {
        places.push_back({beside, moved});
      }
    }
  }
  std::ranges::stable_sort(places, {}, &SidePlace::cost);
  return places;
}

/// The edge `under` may pass through it.
bool is_vacant(Scene& scene, const Bounds& place, EdgeId under) {
  const Bounds room = place.grown(2);
  return std::ranges::none_of(scene.near(room), [&](const Scene::Item& item) {
    const bool is_under = item.kind == Scene::Item::Kind::edge && item.owner == under;
    return !is_under && item.distance_to(room) == 0;
  });
}

}  // namespace

std::vector<Bounds> move_labels_to_their_sides(const Figure& figure, const Bounds& bounds,
                                               Page& page) {
  using Kind = Scene::Item::Kind;
  struct Moving {
    EdgeId edge;
    Spot center;
    Size size;
    Scene::Handle handle{};
    bool is_settled = false;
  };
  std::vector<Moving> labels;
  for (EdgeId id = 0; id < page.edges.size(); ++id) {
    const FigureEdge& given = figure.edges[id];
    std::optional<Spot>& label = page.edges[id].label;
    if (given.label_side != LabelSide::any && label && !given.second_label)
      labels.push_back({id, *std::exchange(label, std::nullopt), *given.label});
  }
  if (labels.empty()) return {};

  Scene scene = scene_of_page(figure, bounds, page);
  for (std::size_t index = 0; index < page.clusters.size(); ++index) {
    const auto& [frame, title] = page.clusters[index];
    scene.add(Kind::frame, absent, Bounds::of(frame));
    if (title)
      scene.add(Kind::label, absent, Bounds::around(*title, figure.clusters[index].title->size));
  }
  const auto put = [&scene](Moving& label) {
    label.handle = scene.add(Kind::label, absent, Bounds::around(label.center, label.size));
  };
  std::ranges::for_each(labels, put);

  // A label may have been in the way of an earlier one, so all get a second choice.
  for (int round = 0; round < 2; ++round) {
    for (Moving& label : labels) {
      if (label.is_settled || scene.is_exhausted()) continue;
      scene.remove(label.handle);
      const LabelSide side = figure.edges[label.edge].label_side;
      const std::vector<SidePlace> places =
          places_on(side, page.edges[label.edge].curve, label.center, label.size, figure.direction);
      const auto found = std::ranges::find_if(places, [&](const SidePlace& place) {
        return is_vacant(scene, Bounds::around(place.center, label.size),
                         side == LabelSide::center ? label.edge : absent);
      });
      if (found != places.end()) label.center = found->center;
      label.is_settled = found == places.begin();
      put(label);
    }
  }

  std::vector<Bounds> taken;
  taken.reserve(labels.size());
  for (const Moving& label : labels) {
    page.edges[label.edge].label = label.center;
    taken.push_back(Bounds::around(label.center, label.size));
  }
  return taken;
}

}  // namespace upward::layered
