#include "layout/curves/label_spots.hpp"

#include <algorithm>

namespace upward::layered {

std::vector<Station> stations_along(std::span<const Spot> line, double first, double last,
                                    double step) {
  std::vector<Station> stations;
  double passed = 0;
  double next = first;
  for (std::size_t at = 1; at < line.size() && next <= last; ++at) {
    const double length = length_of(line[at] - line[at - 1]);
    if (length == 0) continue;
    const Spot way = (line[at] - line[at - 1]) * (1 / length);
    while (next <= std::min(last, passed + length)) {
      stations.push_back({line[at - 1] + way * (next - passed), way, next});
      next += step;
    }
    passed += length;
  }
  return stations;
}

double length_along(std::span<const Spot> line) {
  double length = 0;
  for (std::size_t at = 1; at < line.size(); ++at) length += length_of(line[at] - line[at - 1]);
  return length;
}

Spot spot_beside(const Station& station, Size size, double side, double clearance) {
  const Spot across = Spot{-station.way.y, station.way.x} * side;
  const Spot half = extent_of(size) * 0.5;
  // The label touches the station with the middle of a side, or with a corner if the line slants.
  const auto share = [](double part) { return std::clamp(4 * part, -1.0, 1.0); };
  const Spot offset{half.x * share(across.x), half.y * share(across.y)};
  const double reach = std::abs(across.x) * half.x + std::abs(across.y) * half.y;
  return station.at + offset + across * (reach - dot(offset, across) + clearance);
}

double label_cost(Scene& scene, EdgeId edge, const Bounds& label) {
  using Kind = Scene::Item::Kind;
  constexpr double sight = 14;
  constexpr double cost_of_nearness = 6;
  double own = sight;
  double other = sight;
  double solid = sight;
  double cost = 0;
  for (const Scene::Item& item : scene.near(label.grown(sight))) {
    double& least = item.kind != Kind::edge ? solid : item.owner == edge ? own : other;
    const double distance = item.distance_to(label);
    least = std::min(least, distance);
    // Of two bad places, the one that covers less is better.
    if (distance == 0 && item.distance_to(label.grown(-1.5)) == 0)
      cost += label_fault * (item.is_line() ? 1 : 4);
  }
  if (edge != absent && other < own + 2) cost += label_fault;
  return cost + cost_of_nearness * (sight - other + std::max(0.0, sight / 2 - solid));
}

}  // namespace upward::layered
