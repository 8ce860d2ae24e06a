// A drawing in which no two edges share a stretch. The routes of each bundle are cut at its
// junctions into *branches*, each of which is one edge, however many run along it.
#pragma once

#include <map>
#include <vector>

#include "layout/curves/curves.hpp"

namespace upward::layered {

class Branches {
 public:
  Branches(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing);

  [[nodiscard]] const Digraph& graph() const { return graph_; }
  [[nodiscard]] const Figure& figure() const { return figure_; }
  [[nodiscard]] const UntangledDrawing& drawing() const { return drawing_; }

  /// From the lines of the branches to those of the edges.
  [[nodiscard]] Lines joined(const Lines& lines) const;

 private:
  struct Path {
    std::vector<EdgeId> branches;
    /// They run from the edge's target.
    bool is_reversed = false;
  };

  /// A point of a bundle's routes, as a node of the tree that they form.
  struct Knot {
    std::map<std::pair<Coordinate, Coordinate>, std::size_t> next{};
    /// The branch that ends here, once it is made.
    std::optional<EdgeId> branch{};
  };

  void add_bundle(const Digraph& graph, const Figure& figure, const UntangledDrawing& drawing,
                  const std::vector<EdgeId>& edges);
  EdgeId add_branch(Edge ends, const FigureEdge& edge, std::vector<Point> route, Flow flow,
                    std::optional<Box> label);
  /// Returns the vertex.
  VertexId add_junction(Point point);

  Digraph graph_;
  std::vector<Edge> ends_;
  Figure figure_;
  UntangledDrawing drawing_;
  /// One per edge.
  std::vector<Path> paths_;
};

}  // namespace upward::layered
