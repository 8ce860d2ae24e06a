// The ends of edges on one side of a box with ports. Each gets a whole coordinate of its own.
#pragma once

#include <set>
#include <span>

#include "layout/basics.hpp"

namespace upward::layered {

struct Seat {
  /// The middle of its port, and how far the port reaches from there.
  Coordinate wish = 0;
  Coordinate slack = 0;
  bool has_port = false;
  /// Orders the seats that have the same wish.
  Work rank = 0;
  /// The caller's own.
  Index owner = 0;
  /// The result.
  Coordinate at = 0;
};

/// The side reaches `reach` from 0, and has no room at `taken`. An end that is alone at its port
/// stays there, and several stay within it if they can. A seat lies past the side only if that is
/// full.
void take_seats(std::span<Seat> seats, Coordinate reach, std::set<Coordinate> taken);

}  // namespace upward::layered
