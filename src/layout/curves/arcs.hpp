// The parts of edges that do not go on rising: loops, arches over a layer, and the *hooks* by which
// an edge reaches a port that faces away. Each gets the most open curve that there is room for.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "layout/curves/scene.hpp"

namespace upward::layered {

/// An edge in its parts, from its source to its target.
struct EdgeParts {
  /// The curve of its rod; empty if it has none.
  Curve rod;
  /// Per end, the polyline from it to the rod, or none. Without a rod, the first is the whole edge.
  std::array<std::vector<Spot>, 2> hooks{};
  /// Per end, the way in which the edge should leave it.
  std::array<std::optional<Spot>, 2> headings{};

  [[nodiscard]] bool has_hooks() const { return !hooks[0].empty() || !hooks[1].empty(); }
};

/// With the corners of the hooks rounded a little, which always fits.
[[nodiscard]] Curve tight_curve(const EdgeParts& parts);

/// With open arcs, as far as they hit nothing in the scene and cross no more than the tight curve.
/// The scene must not hold the edge itself.
[[nodiscard]] Curve open_curve(const EdgeParts& parts, EdgeId edge, Edge ends, Scene& scene);

}  // namespace upward::layered
