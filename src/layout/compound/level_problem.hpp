// One level as a graph for the five phases, in the level's own coordinates.
//
// An edge that must reach the frame gets a *gate*: a vertex in the first or the last layer, from
// which its route is later drawn on to the frame. A port on one of those two sides is a vertex of
// that layer itself. A port on the left or the right gets a tall gate for each of its edges, and
// these go on sideways, each at a height of its own.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "layout/compound/nesting.hpp"
#include "layout/part.hpp"

namespace upward::layered {

/// What the levels that have been drawn show to those around them, turned as in the whole drawing.
struct Outsides {
  /// Per cluster.
  std::vector<Size> sizes;
  /// Per dart, the port at its item.
  std::vector<std::optional<Port>> ports;
};

/// -1 stands for the first layer of a level, and 1 for the last.
using Extreme = Coordinate;

struct LevelProblem {
  /// A port of the level's cluster.
  struct Stand {
    VertexId original;
    Point heading;
    Size size;
    /// The vertex itself; or, on the left or the right, a gate that keeps the room.
    VertexId vertex = absent;
    Extreme extreme = -1;
    /// On the left or the right: how far inward from the middle of its layer its box starts.
    Coordinate inset = 0;
    Index edge_count = 0;
  };

  /// The part of an edge that lies in this level. It runs from where `dart` starts.
  struct Piece {
    Dart dart;
    bool is_passing;
    /// The edge of the part, and whether that runs the other way.
    EdgeId edge = absent;
    bool is_reversed = false;
    /// For its start and its finish: the layer of its gate, or 0.
    std::array<Extreme, 2> gates{};
    /// The same for the stand that the gate leads to, or `absent` for the frame.
    std::array<Index, 2> stands{absent, absent};
  };

  Part part;
  /// The first vertices of the part are the level's items, in their order. Ports on the left or
  /// the right keep their place with a gate.
  std::map<Item, VertexId> vertex_of{};
  std::vector<Stand> stands{};
  std::vector<Piece> pieces{};
};

/// `gates` has an entry for each passing end. With 0, the end is left out.
[[nodiscard]] LevelProblem state_level(const Model& model, const Nesting& nesting, ClusterId level,
                                       const Outsides& outsides, UntangleOptions settings,
                                       std::span<const Extreme> gates);

/// Between the edges at one port of a cluster.
inline constexpr Coordinate stand_gap = 4;

}  // namespace upward::layered
