#include "layout/curves/edge_labels.hpp"

#include <algorithm>
#include <limits>

#include "layout/curves/label_spots.hpp"

namespace upward::layered {
namespace {

/// A label moves along its edge by steps of this length, and no farther than this.
constexpr double label_step = 5;
constexpr double label_range = 200;
/// The room that is kept for a label is this much wider than it needs, and it stands this far off.
constexpr Coordinate spare_width = 4;
constexpr double label_distance = 2;
/// What the other side of the edge costs, beside the way to it.
constexpr double cost_of_other_side = 70;

struct Choice {
  Spot center;
  double cost;
};

/// The places beside the line, with the cheapest first.
std::vector<Choice> list_choices(const std::vector<Spot>& line, const Box& room, bool on_the_left) {
  const Spot home = spot_at(room.center);
  const double length = length_along(line);
  const std::vector<Station> rough = stations_along(line, 0, length, std::max(2.0, length / 400));
  if (rough.empty()) return {};
  // The curve may have moved sideways, but hardly along the flow.
  const Station middle = *std::ranges::min_element(rough, {}, [&](const Station& station) {
    return 4 * std::abs(station.at.y - home.y) + std::abs(station.at.x - home.x) / 2;
  });
  const bool is_rising = std::abs(line.back().y - line.front().y) > 1;
  const double own_side =
      cross(middle.way, on_the_left ? Spot{-1, 0} : home - middle.at) > 0 ? 1 : -1;
  std::vector<Choice> choices;
  const double steps = std::floor(std::min(middle.distance, label_range) / label_step);
  for (const Station& station : stations_along(line, middle.distance - steps * label_step,
                                               middle.distance + label_range, label_step)) {
    for (const double side : {1, -1}) {
      choices.push_back({spot_beside(station, room.size, side, label_distance),
                         std::abs(station.distance - middle.distance) * (is_rising ? 0.7 : 1) +
                             (side == own_side ? 0 : cost_of_other_side)});
    }
  }
  std::ranges::stable_sort(choices, {}, &Choice::cost);
  return choices;
}

Choice choose_place(Scene& scene, EdgeId edge, const Curve& curve, const Box& room,
                    bool on_the_left) {
  std::vector<Choice> choices = list_choices(flattened(curve), room, on_the_left);
  choices.push_back({spot_at(room.center), label_fault / 2});
  Choice best{choices.front().center, std::numeric_limits<double>::infinity()};
  for (const auto [center, cost] : choices) {
    if (cost >= best.cost || scene.is_exhausted()) break;
    const double all = cost + label_cost(scene, edge, Bounds::around(center, room.size));
    if (all < best.cost) best = {center, all};
  }
  return best;
}

}  // namespace

// A label may have taken the only good place of a later one, so all get a second choice.
LabelPlaces place_edge_labels(const UntangledDrawing& drawing, std::span<const Curve> curves,
                              bool on_the_left, Scene& scene) {
  LabelPlaces places{std::vector<std::optional<Spot>>(curves.size()), {}};
  std::vector<Scene::Handle> handles(curves.size());
  for (int round = 0; round < 2 && (round == 0 || !places.crowded.empty()); ++round) {
    places.crowded.clear();
    for (EdgeId edge = 0; edge < curves.size(); ++edge) {
      std::optional<Box> room = drawing.edge_labels[edge];
      if (!room) continue;
      room->size.width = std::max<Coordinate>(0, room->size.width - spare_width);
      const bool rises =
          drawing.flows[edge] == Flow::forward || drawing.flows[edge] == Flow::backward;
      scene.remove(handles[edge]);
      const auto [center, cost] =
          choose_place(scene, edge, curves[edge], *room, on_the_left && rises);
      places.centers[edge] = center;
      handles[edge] = scene.add(Scene::Item::Kind::label, edge, Bounds::around(center, room->size));
      if (cost >= label_fault) places.crowded.push_back(edge);
    }
  }
  return places;
}

}  // namespace upward::layered
