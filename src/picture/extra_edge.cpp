// The shortest path among rectangles bends only at their corners. An A* search finds it in the
// graph of the corners that can see each other.

#include "picture/extra_edge.hpp"

#include <algorithm>
#include <limits>
#include <vector>

namespace upward::render {
namespace {

using layered::bend_to;
using layered::between;
using layered::Bounds;
using layered::length_of;
using layered::line_to;

constexpr std::size_t most_boxes_to_avoid = 200;
/// The path bends this far from a box, which is about half as far as other edges pass it.
constexpr double bend_margin = 4;
/// It never comes nearer than this.
constexpr double least_margin = 2;
/// A rounded bend begins at most this far from its corner.
constexpr double widest_bend = 10;

/// From `spots[1]` back to `spots[0]`; straight if there is no way.
std::vector<Spot> shortest_path(const std::vector<Spot>& spots,
                                const std::vector<Bounds>& obstacles) {
  std::vector distance(spots.size(), std::numeric_limits<double>::infinity());
  std::vector<std::size_t> previous(spots.size(), 0);
  std::vector<std::size_t> open;
  for (std::size_t index = 1; index < spots.size(); ++index) open.push_back(index);
  distance[0] = 0;
  for (std::size_t at = 0; at != 1;) {
    for (const std::size_t next : open) {
      const double through = distance[at] + length_of(spots[next] - spots[at]);
      const auto is_in_the_way = [&](const Bounds& box) {
        return length_within(box, spots[at], spots[next]) > 0;
      };
      if (through >= distance[next] || std::ranges::any_of(obstacles, is_in_the_way)) continue;
      distance[next] = through;
      previous[next] = at;
    }
    const auto nearest = std::ranges::min_element(open, {}, [&](std::size_t index) {
      return distance[index] + length_of(spots[1] - spots[index]);
    });
    at = *nearest;
    open.erase(nearest);
  }
  std::vector<Spot> path;
  for (std::size_t at = 1; at != 0; at = previous[at]) path.push_back(spots[at]);
  path.push_back(spots[0]);
  return path;
}

}  // namespace

Curve lead_extra_edge(std::span<const Box> boxes, VertexId source, VertexId target) {
  std::vector<Spot> spots{layered::spot_at(boxes[target].center),
                          layered::spot_at(boxes[source].center)};
  std::vector<Bounds> obstacles;
  for (VertexId vertex = 0; vertex < boxes.size() && boxes.size() <= most_boxes_to_avoid;
       ++vertex) {
    if (vertex == source || vertex == target) continue;
    obstacles.push_back(Bounds::of(boxes[vertex]).grown(least_margin));
    const auto [low, high] = Bounds::of(boxes[vertex]).grown(bend_margin);
    spots.insert(spots.end(), {low, {high.x, low.y}, high, {low.x, high.y}});
  }
  const std::vector<Spot> path = shortest_path(spots, obstacles);

  Curve curve{path.front()};
  for (std::size_t index = 1; index + 1 < path.size(); ++index) {
    const Spot corner = path[index];
    const auto toward = [corner](Spot other) {
      return between(corner, other, std::min(0.5, widest_bend / length_of(other - corner)));
    };
    line_to(curve, toward(path[index - 1]));
    bend_to(curve, corner, toward(path[index + 1]));
  }
  line_to(curve, path.back());
  return curve;
}

}  // namespace upward::render
