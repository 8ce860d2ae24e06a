// Where beside a curve a label is read best.
#pragma once

#include <vector>

#include "layout/curves/scene.hpp"

namespace upward::layered {

/// A point of a line, and the way in which the line goes on.
struct Station {
  Spot at;
  Spot way;
  /// From the start of the line.
  double distance;
};

/// The stations every `step` points along a line, from the distance `first` up to `last`.
[[nodiscard]] std::vector<Station> stations_along(std::span<const Spot> line, double first,
                                                  double last, double step);

[[nodiscard]] double length_along(std::span<const Spot> line);

/// The centre of a label that just clears the line, on its left (1) or its right (-1).
[[nodiscard]] Spot spot_beside(const Station& station, Size size, double side, double clearance);

/// From this cost on, a label covers something or seems to belong to another edge.
inline constexpr double label_fault = 1'000;

/// What speaks against a label of `edge` in that place; `absent` stands for no edge. Anything that
/// comes near costs a little. The unit is a point of distance from the best place.
[[nodiscard]] double label_cost(Scene& scene, EdgeId edge, const Bounds& label);

}  // namespace upward::layered
