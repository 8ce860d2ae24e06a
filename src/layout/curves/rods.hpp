// Edges as elastic *rods*. An edge that goes on rising is a function x(y). All rods are sampled on
// the same horizontal lines, the *levels*, so two of them cross just where they change places from
// one level to the next.
#pragma once

#include <array>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "graph/groups.hpp"
#include "layout/page/geometry.hpp"

namespace upward::layered {

struct RodEnd {
  /// The box of the vertex.
  Bounds box;
  bool is_round = false;
  /// It lies at a port or a frame. Any other end lies hidden in the middle of its box.
  bool is_pinned = false;
  /// The rod leaves it vertically.
  bool is_upright = false;
  /// At a hook, it may slide away from the box, and is drawn this far to the right.
  double outward = 0;
  bool has_arrow = false;
  /// How many rods leave the box by the same side.
  Index fan = 1;
};

struct Rod {
  EdgeId edge = 0;
  /// The polyline to start from. It rises.
  std::vector<Spot> route;
  /// The lower end, and the upper.
  std::array<RodEnd, 2> ends{};
  /// The room that the layout has kept for its label.
  std::optional<Bounds> label{};
  /// Unless it is tied, the label rides on this side.
  bool has_label_on_right = true;
  /// The label stays in that room, and the rod beside it.
  bool is_tied_to_label = false;

  Index first_level = 0;
  Index first_sample = 0;
  Index sample_count = 0;
};

/// A rod passes this far above and below the corners of a box, if it can.
inline constexpr double brim = 8;

/// Something that rods keep their side of.
struct Wall {
  enum class Kind : std::uint8_t { box, round_box, label, frame, line };

  Kind kind;
  /// Two opposite corners, or the two ends of a line. The lower comes first.
  Spot from;
  Spot to;
};

/// A rod on one level. The arrays have an entry for the left and one for the right.
struct Sample {
  static constexpr double far = std::numeric_limits<double>::infinity();

  double x = 0;
  /// The nearest walls, and how far from them a rod looks best.
  std::array<double, 2> walls{-far, far};
  std::array<float, 2> clearances{};
  /// The room that its label takes.
  std::array<float, 2> reaches{};
  /// How far from other rods it looks best. It is 0 where the box of an end hides the rod.
  float room = 0;
  Index rod = 0;
  /// Its index in `RodField::orders`, or `absent` for a hidden end.
  Index place = absent;
};

struct RodField {
  std::vector<Rod> rods;
  /// The y of each level. A wall begins and ends on a level, and so does a rod.
  std::vector<double> levels{};
  std::vector<Sample> samples{};
  /// Per level, its samples from left to right.
  Groups<Index> orders{};
  /// Per rod, the rods that it crosses.
  Groups<Index> crossed{};

  [[nodiscard]] std::span<Sample> samples_of(const Rod& rod) {
    return std::span(samples).subspan(rod.first_sample, rod.sample_count);
  }
  [[nodiscard]] std::span<const Sample> samples_of(const Rod& rod) const {
    return std::span(samples).subspan(rod.first_sample, rod.sample_count);
  }
};

/// Samples the rods along their routes. Returns nothing if that would take too many samples.
[[nodiscard]] std::optional<RodField> sample_rods(std::vector<Rod> rods,
                                                  std::span<const Wall> walls);

}  // namespace upward::layered
