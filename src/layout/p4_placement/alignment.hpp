// The x-coordinates as a problem of their own: keep nodes apart, and bring linked ones in line.
#pragma once

#include <array>
#include <vector>

#include "graph/watch.hpp"
#include "layout/arrangement.hpp"

namespace upward::layered {

struct AlignmentProblem {
  /// `right` is the greater id, and stays at least `distance` past `left`.
  struct Separation {
    NodeId left;
    NodeId right;
    Coordinate distance;
    /// How strongly the two are drawn together, as an edge of that weight would.
    Work weight;
    bool is_between_neighbors;
  };

  /// A link, which is vertical if `upper` lies `offset` right of `lower`.
  struct Pull {
    NodeId lower;
    NodeId upper;
    Layer band;
    Coordinate offset;
    Work weight;
    bool crosses_column;
  };

  std::span<const Node> nodes;
  /// Per node, how far it reaches to the left and to the right.
  std::vector<std::array<Coordinate, 2>> reaches{};
  std::vector<Separation> separations{};
  std::vector<Pull> pulls{};
  /// A wider drawing would have smaller text.
  bool is_width_dear = true;
};

/// With more nodes, a drawing with many crossings is aligned only roughly.
inline constexpr Work most_exact_nodes = 3'000;

/// One x per node, such that the leftmost reaches to 0.
[[nodiscard]] std::vector<Coordinate> align(AlignmentProblem problem, Work budget, Watch& watch);

}  // namespace upward::layered
