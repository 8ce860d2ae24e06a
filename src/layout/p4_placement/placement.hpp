// Phase 4: the x-coordinates.
//
// Needs: an arrangement.
// Leaves: the same order with nodes for the edges' labels, a halo around each vertex, and an x for
// each node. Neighbours keep their distance, and each frame is wide enough for its label.
// Undone by: routing, which turns label nodes into boxes, and borders into frames.
#pragma once

#include <vector>

#include "graph/watch.hpp"
#include "layout/arrangement.hpp"
#include "layout/frames.hpp"
#include "layout/model.hpp"
#include "layout/p4_placement/halos.hpp"

namespace upward::layered {

struct Placement {
  Arrangement arrangement;
  Halos halos;
  /// One per node.
  std::vector<Coordinate> x;
};

/// How far a node reaches to one side of its x-coordinate.
[[nodiscard]] Coordinate reach_of(const Model& model, const Halos& halos, const Node& node,
                                  Hand hand);

/// Long edges may slant, as far as that takes no more than `most_nodes` nodes. The longest others
/// stay vertical. Once the watch's time is up, all do, and the nodes are aligned only roughly.
[[nodiscard]] Placement place(const Model& model, Arrangement arrangement, Work most_nodes,
                              Watch& watch);

}  // namespace upward::layered
