// The cheapest routes from up to eight vertices at once, through a diagram that stays as it is.
//
// A sweep goes from band to band and keeps, for each gap, the fewest crossings with which a route
// can reach it. Each route has one lane of a vector register. On a layer a route must pass through
// a slot, so the gaps inside the fan of a vertex end there.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/p3_order/search/diagram.hpp"
#include "layout/p3_order/search/slot_rules.hpp"

namespace upward::layered {

/// How a route crosses one band, in the direction of the sweep.
struct Passage {
  /// The gaps in which it enters and leaves the band.
  Index entry;
  Index exit;
  /// In the layer that it comes from: twice its slot, or for the vertex at which the route starts,
  /// twice its position plus 1.
  Index place;
};

class RouteFinder {
 public:
  /// Buffers that all finders of a search share.
  struct Scratch {
    std::vector<Lanes> gaps;
    std::vector<Short> exits;
    std::vector<Short> sorted;

    Work work = 0;
  };

  RouteFinder(const Diagram& diagram, SlotRules& rules, Scratch& scratch)
      : diagram_(&diagram), rules_(&rules), scratch_(&scratch) {}

  /// Starts from the far ends of `darts`, which all lie below `wanted` or all above it. For each
  /// layer of `wanted`, it adds the routes' crossings to `sums[layer - wanted.first][slot]`.
  void sweep(std::span<const Dart> darts, LayerRange wanted, std::span<Index* const> sums);

  /// After a sweep, appends the cheapest route of each dart to `routes[lane]`, from the given slot
  /// back to its start. Ties all go to one side, so that the routes do not cross each other.
  void trace_back(Layer layer, Index slot, bool lean_left, std::span<std::vector<Passage>> routes);

  [[nodiscard]] std::span<const Dart> darts() const { return darts_; }

 private:
  /// The layer that the sweep reaches after so many bands.
  [[nodiscard]] Layer layer_after(Index steps) const { return origin_ + step_ * Layer{steps}; }
  [[nodiscard]] const Diagram::Row& band_after(Layer layer) const {
    return diagram_->row(step_ > 0 ? layer : layer - 1);
  }
  const Short* exits_of(const Diagram::Row& band);
  void spread_to_gaps(Index steps, Index wire_count);
  void start_routes(Index steps, Index wire_count);
  void narrow_to_port(Index lane);
  void cross_band(const Diagram::Row& band);
  void count_crossings_to(Index steps, Lanes exits);
  [[nodiscard]] Lanes choose_slots(Index steps, bool lean_left) const;

  const Diagram* diagram_;
  SlotRules* rules_;
  Scratch* scratch_;

  std::span<const Dart> darts_;
  /// 1 for a sweep up, -1 for a sweep down.
  Layer step_ = 1;
  Layer origin_ = 0;
  /// An item's wires on the side that the sweep comes from, and on the other.
  Index Diagram::Degree::*behind_ = nullptr;
  Index Diagram::Degree::*ahead_ = nullptr;

  /// Where the route of one lane starts.
  struct Start {
    Layer layer;
    Index position;
    Index first_gap;
    Index last_gap;
  };
  std::array<Start, lane_count> starts_{};

  /// The gaps that a slot opens into.
  struct Gaps {
    Index behind;
    Index ahead;
  };

  /// The cost and the gaps of each slot of each layer passed, and where each layer's slots begin.
  std::vector<Lanes> slots_;
  std::vector<Gaps> gaps_of_slots_;
  std::vector<Index> first_slot_;
};

}  // namespace upward::layered
