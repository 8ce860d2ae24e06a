// In a band, a link runs up, then sideways on a *track*, and then up again. Tracks are numbered
// from the bottom, and from 0.
#pragma once

#include <span>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

struct Wire {
  /// Its x at the bottom of the band, and at the top. Wires that have either in common form a
  /// *net*, and take one track. They must all have the same one in common.
  Coordinate from;
  Coordinate to;

  /// The results. The wire leaves its track at `turn`. If that is not `to`, it takes a second one.
  Index track = 0;
  Coordinate turn = 0;
  Index second_track = 0;
};

/// Returns the number of tracks. Wires of different nets share no stretch, and two that keep their
/// order do not meet.
Index assign_tracks(std::span<Wire> wires);

/// The same for arches, whose two ends both lie on one side. Short ones get the first tracks.
Index assign_arch_tracks(std::span<Wire> arches);

}  // namespace upward::layered
