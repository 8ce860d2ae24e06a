// The *halo* of a vertex is the room around its box that only its own edges enter. It holds the
// vertex's loops, its labels, and the hooks of edges whose ports do not face their way.
#pragma once

#include <array>
#include <vector>

#include "layout/arrangement.hpp"
#include "layout/model.hpp"

namespace upward::layered {

enum Hand : std::uint8_t { left_hand, right_hand };

/// Lengths are from the centre of the box.
struct Halo {
  /// To either side: the box, or more if that is too narrow for all of its edges.
  Coordinate core = 0;
  std::array<Coordinate, 2> reach{};
  Coordinate below = 0;
  Coordinate above = 0;
  /// How far up or down the loops and labels on each side go; 0 if there are none.
  std::array<Coordinate, 2> side_height{};
  /// An arch leaves the vertex toward that side.
  std::array<bool, 2> has_arch{};
  /// Some edge has a port here. All edges then leave through the top or the bottom of the halo.
  bool has_ports = false;
};

/// The first hook runs this far from the core, which leaves room for an arrowhead.
inline constexpr Coordinate first_hook_gap = 17;

/// An edge between two vertices of one layer.
struct FlatEdge {
  EdgeId edge;
  /// The dart that leaves the left end.
  Dart left_dart;
  /// 0 for a straight line. Otherwise the edge arches over the layer, on this track.
  Index track;
  /// A straight line that has others beside it runs this far above the centres.
  Coordinate lift = 0;
};

/// How far above the halos of its layer an arch runs.
constexpr Coordinate arch_height(Index track) {
  return track == 0 ? 0 : 8 + 11 * Coordinate{track};
}

/// Something that moves with a vertex, and is given relative to its centre.
template <class Shape>
struct Attached {
  /// The edge or the vertex that it belongs to.
  Index owner;
  VertexId vertex;
  Shape shape;
};

struct Halos {
  std::vector<Halo> of_vertex;
  std::vector<FlatEdge> flat_edges;
  std::vector<Attached<std::vector<Point>>> loops;
  /// Those of loops and flat edges.
  std::vector<Attached<Box>> edge_labels;
  std::vector<Attached<Box>> outside_labels;
};

[[nodiscard]] Halos find_halos(const Model& model, const Arrangement& arrangement);

}  // namespace upward::layered
