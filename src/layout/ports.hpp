// Where an edge leaves the box of its vertex.
#pragma once

#include "layout/model.hpp"

namespace upward::layered {

/// One end of an edge. Offsets are from the centre of the box.
struct Exit {
  enum class Way : std::uint8_t {
    ahead,  ///< straight toward the band in which the edge goes on
    left,   ///< out by that side, and then along it
    right,
    sideways,  ///< by the side that is nearer to the edge's other end
    behind,    ///< out by the far side, and then around the box
  };
  Way way = Way::ahead;
  /// The edge starts at this height, and at an x from `left` to `right`. Those two differ only if
  /// the way is `sideways`.
  Coordinate y = 0;
  Coordinate left = 0;
  Coordinate right = 0;
  /// How far the start lies from the centre toward the band.
  Coordinate advance = 0;

  /// Edges that leave toward one band do not cross if they come in this order. Ways that are still
  /// open count as the centre.
  [[nodiscard]] Coordinate order() const;
};

/// The exit at the vertex that `dart` leaves, toward the band above it or the one below.
[[nodiscard]] Exit find_exit(const Model& model, Dart dart, bool is_upward);

/// Where a flat edge can leave sideways, to the right or to the left, without going around the box.
[[nodiscard]] std::optional<Point> find_flat_exit(const Model& model, Dart dart, bool to_right);

/// Where a loop can leave by that side of the box.
[[nodiscard]] std::optional<Point> find_loop_exit(const Model& model, Dart dart, Port::Side side);

}  // namespace upward::layered
