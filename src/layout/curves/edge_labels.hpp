// Puts the label of each edge beside its finished curve.
#pragma once

#include <optional>
#include <vector>

#include "layout/curves/scene.hpp"

namespace upward::layered {

struct LabelPlaces {
  /// Per edge, the centre of its label.
  std::vector<std::optional<Spot>> centers;
  /// The edges whose labels have found no clear place.
  std::vector<EdgeId> crowded;
};

/// Each label stays as near to the room that the drawing has kept for it as it can. The scene holds
/// all but these labels, and gets them too. With `on_the_left`, a label prefers that side of a
/// rising edge.
[[nodiscard]] LabelPlaces place_edge_labels(const UntangledDrawing& drawing,
                                            std::span<const Curve> curves, bool on_the_left,
                                            Scene& scene);

}  // namespace upward::layered
