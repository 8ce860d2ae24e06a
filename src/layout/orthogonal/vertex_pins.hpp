// The pins, stubs and loops of one vertex.
#pragma once

#include <array>
#include <set>
#include <tuple>
#include <vector>

#include "layout/orthogonal/pins.hpp"
#include "layout/ports.hpp"

namespace upward::layered {

inline constexpr Coordinate widest_pin_gap = 10;

struct PinEnd {
  Dart dart;
  /// For an end that has a pin, where it goes on from there.
  bool is_upward = false;
  /// From left to right: arches to the left, links by their next node, and arches to the right.
  std::tuple<int, Work, Coordinate, Work> order{};
  Exit exit{};
  /// The side of the box that it runs along, if it does not go straight ahead.
  Hand hand = right_hand;
  bool is_loop = false;
  /// Ends that share its pin.
  std::vector<Dart> joined{};
};

constexpr Coordinate sign_of(bool is_positive) { return is_positive ? 1 : -1; }

/// For each side of a box, the heights at which straight flat edges leave it.
using FlatLines = std::array<std::set<Coordinate>, 2>;

/// Adds all that belongs to the vertex to `pins`, but for its labels.
void pin_vertex(const Model& model, VertexId vertex, std::vector<PinEnd> ends,
                const FlatLines& lines, Pins& pins);

}  // namespace upward::layered
