// How the edges leave their vertices at right angles.
//
// Each end of an edge runs from its box to a *pin*, from where it goes straight up or down. At a
// vertex without ports the pins may still slide along the box. Loops, labels and the hooks of
// edges whose ports face away lie beside the box.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/frames.hpp"
#include "layout/p4_placement/placement.hpp"

namespace upward::layered {

/// Between a box and the first stretch that runs along it. It has room for an arrowhead.
inline constexpr Coordinate arrow_room = 14;

/// Lengths are from the centre of the box.
struct Pin {
  VertexId vertex;
  Coordinate x;
  /// How far it may slide from the centre; 0 if it is fixed.
  Coordinate range = 0;
  /// The least distance from the pin before it in the list, or 0 if that is no neighbour.
  Coordinate gap = 0;
  /// How many ends meet in it.
  Index end_count = 1;
};

struct Surroundings {
  /// A box that is too small for all its edges has grown.
  Size size;
  /// To the left and to the right.
  std::array<Coordinate, 2> reach{};
  BelowAndAbove extent{};
};

struct Pins {
  /// Per vertex.
  std::vector<Surroundings> around;
  std::vector<Pin> pins;
  /// Per dart: its pin, or `absent` for a loop beside its box and for a straight flat edge.
  std::vector<Index> pin_of;
  /// Per dart: the way from the box to below or above its pin. It is empty if the pin slides.
  std::vector<std::vector<Point>> stubs;
  /// The flat edges and loops that run below their layer, and those that run above it.
  std::array<std::vector<EdgeId>, 2> arches;
  std::vector<Attached<Box>> edge_labels;
  std::vector<Attached<Box>> outside_labels;
};

/// Ends with a joint share a pin, if they leave by the same side.
[[nodiscard]] Pins find_pins(const Model& model, const Placement& placement,
                             std::span<const Link> links);

}  // namespace upward::layered
