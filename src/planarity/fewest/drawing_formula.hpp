// The upward drawings of a kernel, as the models of a formula.
//
// A model says which vertex lies below which, and on which side of each vertex an edge passes. That
// settles the crossings. Every clause holds for some drawing of least cost: see docs/fewest.md.
#pragma once

#include <vector>

#include "graph/groups.hpp"
#include "planarity/fewest/kernel.hpp"
#include "planarity/rigid/formula.hpp"

namespace upward::fewest {

class DrawingFormula {
 public:
  /// Two edges without a common end, of which neither must lie above the other.
  struct Pair {
    EdgeId one;
    EdgeId other;
    /// Holds if they cross, and may hold otherwise too.
    Literal crosses;
  };

  /// Adds its clauses to `formula`. The kernel has no parallel edges. Both must outlive this.
  DrawingFormula(const Kernel& kernel, Formula& formula);

  [[nodiscard]] const std::vector<Pair>& pairs() const { return pairs_; }

  /// The drawing that the formula's model describes. If two edges cross in it just once, their
  /// literal holds.
  [[nodiscard]] Crossings read_drawing();

  /// There are too many clauses against crossing twice to add them all beforehand. This adds those
  /// that the last drawing read breaks. False if it breaks none.
  bool forbid_double_crossings();

 private:
  /// Whether one edge is left of the other, at the lowest and at the highest level that they share.
  struct Sides {
    Literal at_bottom = 0;
    Literal at_top = 0;
  };
  using Clause = std::vector<Literal>;

  void order_vertices();
  void compare_edges(EdgeId one, EdgeId other);
  Literal compare_at(VertexId end, EdgeId one, VertexId other_end, EdgeId other);
  void order_edges_at(std::span<const EdgeId> edges);
  void keep_apart(EdgeId one, EdgeId other);
  void break_symmetries();
  void break_mirror_symmetry(const std::vector<bool>& may_move);
  void sort_twins(std::span<const VertexId> twins, const std::vector<bool>& may_move);

  [[nodiscard]] Literal is_below(VertexId one, VertexId other) const {
    return below_[one * kernel_.vertex_count + other];
  }
  [[nodiscard]] std::size_t degree(VertexId vertex) const {
    return leaving_[vertex].size() + arriving_[vertex].size();
  }
  /// It has a meaning only if the edge passes the level of the vertex.
  Literal passes_left(EdgeId edge, VertexId vertex);
  [[nodiscard]] Sides sides(EdgeId one, EdgeId other) const;
  /// Adds to the clause that the vertex does not lie between these edges, in this order. It may be
  /// the end of one.
  void deny_between(EdgeId left, VertexId vertex, EdgeId right, Clause& clause);
  void require(Clause clause);

  const Kernel& kernel_;
  Formula& formula_;
  Groups<EdgeId> leaving_;
  Groups<EdgeId> arriving_;
  std::vector<Literal> below_;
  std::vector<Literal> passes_left_;
  std::vector<Sides> sides_;
  std::vector<Pair> pairs_;

  /// The last drawing read, and for each of its crossings the vertex that forced it.
  Crossings drawing_;
  std::vector<VertexId> forced_by_;
};

}  // namespace upward::fewest
