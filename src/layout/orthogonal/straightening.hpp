// The x-coordinates for right angles. Every link that is not exactly vertical costs two bends, so
// the nodes and the pins move once more, to make as many links vertical as they can.
#pragma once

#include <span>
#include <vector>

#include "graph/watch.hpp"
#include "layout/orthogonal/pins.hpp"

namespace upward::layered {

/// A link with the pins at its ends. A dummy has none.
struct PinnedLink : Link {
  Index lower_pin = absent;
  Index upper_pin = absent;
};

/// Moves the placement's nodes and the pins, and keeps the order of both. Once the watch's time is
/// up, only the pins move.
void straighten(const Model& model, std::span<const PinnedLink> links, Placement& placement,
                Pins& pins, Watch& watch);

}  // namespace upward::layered
