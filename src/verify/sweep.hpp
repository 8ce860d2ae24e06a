// Finds where rising segments meet each other or horizontal probes, by exact arithmetic.
#pragma once

#include <optional>
#include <vector>

#include "upward/drawing.hpp"
#include "upward/graph.hpp"

namespace upward::verifier {

/// Positive if `c` lies left of the line from `a` to `b`, negative if right, 0 if on it.
[[nodiscard]] int turn(Point a, Point b, Point c);

/// A piece of an edge, with `low.y < high.y`.
struct Segment {
  Point low;
  Point high;
  EdgeId edge = 0;
};

/// A horizontal side of a vertex's box.
struct Probe {
  Coordinate y = 0;
  Coordinate left = 0;
  Coordinate right = 0;
  VertexId vertex = 0;
};

struct Collision {
  enum class With { edge, vertex };
  EdgeId edge = 0;
  With with = With::edge;
  std::uint32_t other = 0;
};

/// Two segments that share a point other than an end of both, or a segment that touches the probe
/// of a vertex at which its edge does not end.
[[nodiscard]] std::optional<Collision> sweep(const Digraph& graph,
                                             const std::vector<Segment>& segments,
                                             const std::vector<Probe>& probes);

}  // namespace upward::verifier
