// What clusters and flat edges mean for the search: which slots are open to a vertex or an arc, and
// what each costs beyond its crossings.
#pragma once

#include <span>
#include <vector>

#include "layout/p3_order/search/diagram.hpp"
#include "layout/p3_order/tuning.hpp"

namespace upward::layered {

class SlotRules {
 public:
  /// Added to the cost of a slot that a vertex must not take.
  static constexpr Work closed = Work{1} << 38;

  explicit SlotRules(const Diagram& diagram);

  /// False if there are no clusters and no pairs. The other calls then change nothing.
  [[nodiscard]] bool apply() const { return applies_; }

  /// The layers that the vertex may take, if its arcs allow it.
  [[nodiscard]] LayerRange range(VertexId vertex) const { return ranges_[vertex]; }

  /// Raises the cost, in crossings, of passing each slot. Lane `i` is the arc of `darts[i]`. An arc
  /// keeps out of the clusters that hold neither of its ends, and within those that hold both.
  void charge_arcs(Layer layer, std::span<const Dart> darts, Lanes far, Lanes* costs);

  /// Raises the cost of putting the vertex into each slot.
  void charge_vertex(Layer layer, VertexId vertex, Work* costs);

  /// What the pairs of the layer cost as it is, and the arcs that pass through frames above it.
  [[nodiscard]] Work cost_of_wishes(Layer layer);

  /// *Mates* stay in one layer: those of a rank group, and the peers that share one to begin with.
  /// They form a ring.
  [[nodiscard]] VertexId next_mate(VertexId vertex) const { return next_mates_[vertex]; }

  [[nodiscard]] Work work() const { return work_; }

 private:
  /// Of a vertex in its layer. The costs are what all items up to it would cost under an arch:
  /// without the vertex, and with it.
  struct Place {
    Index position;
    Work cost_before;
    Work cost_after;
  };

  [[nodiscard]] static Work cost_of(const SideBySide& pair, bool is_turned, Work between);

  void link_mates(const VertexSets& sets);
  [[nodiscard]] Work cost_of_pairs(Layer layer);
  [[nodiscard]] Work count_trespasses(Layer band);
  void read_positions(Layer layer);
  void for_each_stretch(Layer layer, auto visit);
  int count_new_arches(Layer layer, VertexId vertex);
  void charge_pair(const Diagram::Row& row, const SideBySide& pair, VertexId other, Work* costs);
  [[nodiscard]] bool is_in(Layer layer, VertexId vertex) const;

  const Diagram& diagram_;
  const LevelGraph& graph_;
  bool applies_;
  Work work_ = 0;
  std::vector<LayerRange> ranges_;
  std::vector<VertexId> next_mates_;
  /// Per vertex, the indices of its pairs.
  Groups<Index> pairs_;

  // Of the layer at hand.
  std::vector<Place> places_;
  /// Counts the passes through a layer; and per vertex, the last one that met it.
  Work visits_ = 1;
  std::vector<Work> last_visits_;
  /// Per border, the wires that leave the layer left of it.
  std::vector<Work> wires_before_;
};

}  // namespace upward::layered
