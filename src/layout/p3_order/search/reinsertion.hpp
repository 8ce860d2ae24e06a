// The move of the search: take some vertices out, and put each back where it costs least.
//
// The place of one vertex is the best possible, given the rest. It is a layer and a slot together,
// and the vertex's arcs get new routes along with it. Layer sweeps do neither.
#pragma once

#include <array>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "layout/p3_order/search/free_ranges.hpp"
#include "layout/p3_order/search/wire_laying.hpp"

namespace upward::layered {

class Reinserter {
 public:
  /// As in a `Schedule`.
  struct Costs {
    Work span = 0;
    Work disorder = 0;
  };

  Reinserter(Diagram& diagram, SlotRules& rules, Costs costs, Random& random);

  /// Removes the vertices, and puts them back in the given order, each at most `reach` layers from
  /// where it was. Returns how much the cost of crossings, lengths and disorder has grown. It gives
  /// up, and returns nothing, once the crossings alone have grown by more than `allowance`.
  /// `Diagram::undo` takes the move back in either case.
  std::optional<Work> move(std::span<const VertexId> vertices, Layer reach, Work allowance);

  /// The two steps of a move. After a false from the second, only `Diagram::undo` is left.
  void take_out(std::span<const VertexId> vertices, Layer reach);
  [[nodiscard]] bool put_back(VertexId vertex,
                              Work most_crossings = std::numeric_limits<Work>::max());

  [[nodiscard]] Work work() const { return scratch_.work + wire_layer_.work(); }

 private:
  /// A layer for the vertex at hand: what its arcs' lengths cost there, and the least that they and
  /// their crossings do.
  struct Offer {
    Layer layer;
    Work length;
    Work least_cost;
  };

  [[nodiscard]] Work span_of(std::span<const VertexId> vertices) const;
  [[nodiscard]] Work count_disorder(std::span<const VertexId> vertices) const;
  void charge_disorder(Layer layer, VertexId vertex);
  void insert(VertexId vertex, Layer layer, Index slot);
  void list_darts(VertexId vertex);
  void sweep_all(LayerRange range);
  std::pair<Work, Index> choose_slot(VertexId vertex, Layer layer, const Index* sums);
  void list_offers(VertexId vertex, LayerRange range);
  void drop_hopeless_offers();
  std::pair<Layer, Index> choose_place(VertexId vertex, LayerRange range);

  Diagram& diagram_;
  const LevelGraph& graph_;
  SlotRules& rules_;
  Work span_cost_;
  Work disorder_cost_;
  Random& random_;
  WireLayer wire_layer_;
  RouteFinder::Scratch scratch_;
  std::vector<RouteFinder> finders_;
  Index finders_in_use_ = 0;

  FreeRanges ranges_;

  /// The darts of the vertex at hand that need a route: first those that lead down, then the
  /// others.
  std::vector<Dart> darts_;
  Index downward_count_ = 0;
  /// The routes from below, and those from above.
  std::array<std::vector<Route>, 2> routes_;
  /// For each slot that the vertex may take, the crossings of its arcs; and where each layer's
  /// begin.
  std::vector<Index> sums_;
  std::vector<Index*> sums_by_layer_;
  std::vector<Work> costs_;
  std::vector<Offer> offers_;
};

}  // namespace upward::layered
