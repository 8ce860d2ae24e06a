// A loop at a vertex with ports leaves its port, runs along a *ring* around the box, and returns.
#pragma once

#include <array>
#include <vector>

#include "layout/model.hpp"

namespace upward::layered {

/// The sides of a box, in their order around it.
enum BoxSide : std::uint8_t { left_side, bottom_side, right_side, top_side };

/// How a loop runs, before it has lengths.
struct LoopWay {
  /// At the source and at the target, from the centre of the box.
  std::array<Point, 2> ports;
  /// The sides that it runs along, from the source on.
  std::vector<BoxSide> sides;
};

/// The way with the fewest corners. Of equal ones it takes that along the sides with the fewest
/// other edges, of which `edges_below` and `edges_above` leave the vertex.
[[nodiscard]] LoopWay choose_loop_way(const Model& model, EdgeId loop, Index edges_below,
                                      Index edges_above);

/// The polyline along a ring that lies so far from the centre on each side. An outer loop has a
/// greater `lean`, which keeps its legs outside. Those of a loop that turns a corner meet the ring
/// within `limits` of the centre.
[[nodiscard]] std::vector<Point> trace_loop(const LoopWay& way,
                                            const std::array<Coordinate, 4>& ring, Coordinate lean,
                                            Point limits);

}  // namespace upward::layered
