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

/// How the routes of all lanes cross one band, in the direction of the sweep.
struct Passages {
  /// The gaps in which they enter and leave the band.
  std::array<Short, lane_count> entries;
  std::array<Short, lane_count> exits;
  /// In the layer that they come from: twice the slot, or for the vertex at which a route starts,
  /// twice its position plus 1.
  std::array<Short, lane_count> places;
};

/// A route for one dart of a vertex. Its bands are numbered from that vertex outward. It holds
/// until its finder's next sweep.
struct Route {
  Dart dart;
  Index length;
  Index lane;
  const Passages* bands;

  [[nodiscard]] Index entry(Index band) const { return bands[band].entries[lane]; }
  [[nodiscard]] Index exit(Index band) const { return bands[band].exits[lane]; }
  [[nodiscard]] Index place(Index band) const { return bands[band].places[lane]; }
};

class RouteFinder {
 public:
  /// Buffers that all finders of a search share.
  struct Scratch {
    std::vector<Lanes> gaps;
    /// For each wire in the order in which the sweep meets it, its number on the band's far side.
    std::vector<Short> exits;

    Work work = 0;
  };

  RouteFinder(const Diagram& diagram, SlotRules& rules, Scratch& scratch)
      : diagram_(&diagram), rules_(&rules), scratch_(&scratch) {}

  /// Starts from the far ends of `darts`, which all lie below `wanted` or all above it. For each
  /// layer of `wanted`, it adds the routes' crossings to `sums[layer - wanted.first][slot]`, which
  /// must have room for whole `Words`.
  void sweep(std::span<const Dart> darts, LayerRange wanted, std::span<Index* const> sums);

  /// After a sweep, appends the cheapest route of each dart from the given slot back to its start.
  /// Ties all go to one side, so that the routes do not cross each other.
  void trace_back(Layer layer, Index slot, bool lean_left, std::vector<Route>& routes);

  [[nodiscard]] bool sweeps_up() const { return step_ > 0; }

 private:
  /// Where the route of one lane starts.
  struct Start {
    Layer layer;
    Index position;
    Index first_gap;
    Index last_gap;
  };

  /// For each lane, the gaps that its slot opens into.
  struct Gaps {
    Lanes behind;
    Lanes ahead;
  };

  /// The layer that the sweep reaches after so many bands, and the reverse.
  [[nodiscard]] Layer layer_after(Index steps) const { return origin_ + step_ * Layer{steps}; }
  [[nodiscard]] Index steps_to(Layer layer) const {
    return static_cast<Index>(step_ * (layer - origin_));
  }
  [[nodiscard]] const Band& band_after(Layer layer) const {
    return diagram_->row(step_ > 0 ? layer : layer - 1).band;
  }

  void prepare(std::span<const Dart> darts, LayerRange wanted);
  void spread_to_gaps(Index steps, Index wire_count);
  void start_routes(Index steps, Index wire_count);
  void narrow_to_port(Index lane);
  void cross_band(const Band& band);
  void gather_to_slots(Index steps);

  [[nodiscard]] Lanes choose_slots(Index steps, Lanes exits, bool lean_left) const;
  [[nodiscard]] Gaps gaps_at(Layer layer, Lanes slots) const;
  [[nodiscard]] Index choose_entry(const Start& start, Index exit, bool lean_left) const;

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

  std::array<Start, lane_count> starts_{};
  /// Per layer passed, whether a route starts there.
  std::vector<std::uint8_t> has_start_;

  /// The cost of each slot of each layer passed, and where each layer's slots begin.
  std::vector<Lanes> slots_;
  std::vector<Index> first_slot_;
  std::vector<Passages> passages_;
};

}  // namespace upward::layered
