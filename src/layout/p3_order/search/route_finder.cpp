#include "layout/p3_order/search/route_finder.hpp"

#include <algorithm>

namespace upward::layered {
namespace {

/// The cost of what no route reaches. A diagram's width can be added to it without overflow.
constexpr Index unreachable = 20'000;
/// Costs are cut off here before the lanes are added up.
constexpr Index costliest_route = 8'000;

}  // namespace

/// For each wire in the order in which the sweep meets it, its number on the far side of the band.
const Short* RouteFinder::exits_of(const Diagram::Row& band) {
  if (step_ > 0) return band.arrivals.data();
  Short* const exits = scratch_->exits.data();
  const Short* const arrivals = band.arrivals.data();
  for (Index wire = 0, count = band.wire_count(); wire < count; ++wire) {
    exits[arrivals[wire]] = static_cast<Short>(wire);
  }
  return exits;
}

// A route may cross a wire, so the costs of neighbouring gaps differ by at most 1. One pass to the
// right and one to the left see to that.
void RouteFinder::spread_to_gaps(Layer layer, const Lanes* slots, Index wire_count) {
  Lanes* const gaps = scratch_->gaps.data();
  Index* const gap_before = scratch_->gap_before.data();
  const Diagram::Degree* const degrees = diagram_->degrees().data();
  const auto ahead = ahead_;
  Index gap = 0;
  Lanes cost = gaps[0] = *slots;
  for (const Item item : diagram_->row(layer).items) {
    gap_before[item] = gap;
    const Index wires = degrees[item].*ahead;
    for (Index inner = 1; inner < wires; ++inner) gaps[gap + inner] = cost + all_lanes(inner);
    gap += wires;
    gaps[gap] = cost = least(cost + all_lanes(wires), *++slots);
  }

  Lanes first_free = all_lanes(unreachable);
  Lanes last_free = first_free;
  for (Index lane = 0; lane < darts_.size(); ++lane) {
    Start& start = starts_[lane];
    if (start.layer != layer) continue;
    const VertexId vertex = diagram_->far_end(darts_[lane]);
    start.first_gap = gap_before[vertex];
    start.last_gap = start.first_gap + degrees[vertex].*ahead;
    if (diagram_->graph().has_ports) narrow_to_port(lane);
    const Lanes is_lane = lane_numbers == all_lanes(lane);
    first_free = is_lane ? all_lanes(start.first_gap) : first_free;
    last_free = is_lane ? all_lanes(start.last_gap) : last_free;
  }
  Lanes too_far_left = first_free - all_lanes(wire_count);
  Lanes too_far_right = all_lanes(wire_count) - last_free;
  for (gap = wire_count + 1; gap-- > 0; too_far_left += 1, too_far_right -= 1) {
    const Lanes from_start = greatest(greatest(too_far_left, too_far_right), Lanes{});
    gaps[gap] = cost = least(cost + 1, least(gaps[gap], from_start));
  }
}

/// The route must start right of the wires of earlier ports, and left of those of later ones.
void RouteFinder::narrow_to_port(Index lane) {
  const LevelGraph& graph = diagram_->graph();
  const auto port = [&](ArcId arc) {
    return step_ > 0 ? graph.arcs[arc].lower_port : graph.arcs[arc].upper_port;
  };
  const Index own = port(edge_of(darts_[lane]));
  for (const Dart dart : diagram_->darts(diagram_->far_end(darts_[lane]))) {
    if (is_forward(dart) != (step_ > 0) || !diagram_->holds(graph.arc_item(edge_of(dart))))
      continue;
    starts_[lane].first_gap += port(edge_of(dart)) < own;
    starts_[lane].last_gap -= port(edge_of(dart)) > own;
  }
}

// Sorts the wires by insertion. Each swap of two neighbours closes the gap between them and opens
// another, which a route reaches by crossing one of the two.
void RouteFinder::cross_band(const Diagram::Row& band) {
  const Short* const exits = exits_of(band);
  Lanes* const gaps = scratch_->gaps.data();
  Short* const sorted = scratch_->sorted.data();  // Wire i is at i + 1, after a sentinel.
  sorted[0] = -1;
  Short greatest_exit = -1;
  Work swaps = 0;
  const Index count = band.wire_count();
  for (Index wire = 0; wire < count; ++wire) {
    const Short exit = exits[wire];
    if (exit > greatest_exit) {
      sorted[wire + 1] = greatest_exit = exit;
      continue;
    }
    Lanes right = gaps[wire + 1];
    Index gap = wire;
    do {
      gaps[gap] = right = least(gaps[gap - 1], right) + 1;
      sorted[gap + 1] = sorted[gap];
    } while (sorted[--gap] > exit);
    sorted[gap + 1] = exit;
    swaps += wire - gap;
  }
  scratch_->work += 32 + count + swaps / 4;
}

void RouteFinder::sweep(std::span<const Dart> darts, LayerRange wanted,
                        std::span<Index* const> sums) {
  darts_ = darts;
  step_ = is_forward(darts.front()) ? -1 : 1;
  behind_ = step_ > 0 ? &Diagram::Degree::below : &Diagram::Degree::above;
  ahead_ = step_ > 0 ? &Diagram::Degree::above : &Diagram::Degree::below;
  const Layer end = step_ > 0 ? wanted.last : wanted.first;
  origin_ = end;
  for (Index lane = 0; lane < darts.size(); ++lane) {
    starts_[lane].layer = diagram_->layers()[diagram_->far_end(darts[lane])];
    if (step_ * starts_[lane].layer < step_ * origin_) origin_ = starts_[lane].layer;
  }
  first_slot_.assign(1, 0);
  for (Layer layer = origin_; layer != end + step_; layer += step_) {
    first_slot_.push_back(first_slot_.back() + count_of(diagram_->row(layer).items) + 1);
  }
  if (slots_.size() < first_slot_.back()) slots_.resize(first_slot_.back() * 3 / 2);
  std::fill_n(slots_.begin(), first_slot_[1], all_lanes(unreachable));

  const Lanes cutoff = (lane_numbers < all_lanes(count_of(darts))) & all_lanes(costliest_route);
  const Diagram::Degree* const degrees = diagram_->degrees().data();
  const auto behind = behind_;
  for (Index steps = 1; steps + 1 < first_slot_.size(); ++steps) {
    const Layer layer = layer_after(steps);
    const Diagram::Row& band = band_after(layer - step_);
    spread_to_gaps(layer - step_, &slots_[first_slot_[steps - 1]], band.wire_count());
    cross_band(band);

    Lanes* const slots = &slots_[first_slot_[steps]];
    const Lanes* gap = scratch_->gaps.data();
    Lanes* slot = slots;
    *slot++ = *gap;
    for (const Item item : diagram_->row(layer).items) *slot++ = *(gap += degrees[item].*behind);
    if (layer >= wanted.first && layer <= wanted.last) {
      Index* sum = sums[layer - wanted.first];
      for (const Lanes* each = slots; each != slot; ++each) *sum++ += sum_of(least(*each, cutoff));
    }
    if (rules_->apply()) rules_->charge_arcs(layer, darts, all_lanes(unreachable), slots);
  }
}

// Returns, for each lane, the slot of the layer after `steps` bands from which the gap `exits` on
// the far side of the next band is reached most cheaply. Leaves in the scratch's gaps how many
// wires lie between each gap and that exit.
Lanes RouteFinder::choose_slots(Index steps, Lanes exits, bool lean_left) {
  const Layer layer = layer_after(steps);
  const Diagram::Row& band = band_after(layer);
  const Short* const wire_exits = exits_of(band);
  Lanes* const crossings = scratch_->gaps.data();
  Lanes running = crossings[0] = exits;
  for (Index wire = 0, count = band.wire_count(); wire < count; ++wire) {
    // A comparison gives -1 for true, so this adds -1 or 1.
    crossings[wire + 1] = running += (all_lanes(wire_exits[wire]) < exits) | 1;
  }
  scratch_->work += 32 + band.wire_count();

  const std::vector<Item>& items = diagram_->row(layer).items;
  if (gap_of_slot_.size() <= items.size()) gap_of_slot_.resize(2 * items.size() + 1);
  const Diagram::Degree* const degrees = diagram_->degrees().data();
  const auto ahead = ahead_;
  const Lanes* slot_cost = &slots_[first_slot_[steps]];
  const Lanes tie = all_lanes(lean_left ? 0 : 1);
  Index* gap_of_slot = gap_of_slot_.data();
  Index gap = *gap_of_slot++ = 0;
  Lanes least_cost = *slot_cost++ + crossings[0];
  Lanes slot{};
  Lanes best{};
  for (const Item item : items) {
    *gap_of_slot++ = gap += degrees[item].*ahead;
    const Lanes cost = *slot_cost++ + crossings[gap];
    slot += 1;
    best = greatest(best, (cost - tie < least_cost) & slot);
    least_cost = least(least_cost, cost);
  }
  return best;
}

void RouteFinder::trace_back(Layer layer, Index slot, bool lean_left,
                             std::span<std::vector<Passage>> routes) {
  const auto gap_behind = [&](Layer at, Index slot_there) {
    Index gap = 0;
    for (const Item item : std::span(diagram_->row(at).items).first(slot_there)) {
      gap += diagram_->degrees()[item].*behind_;
    }
    return gap;
  };
  Lanes exits = all_lanes(gap_behind(layer, slot));
  for (auto steps = static_cast<Index>(step_ * (layer - origin_)); steps-- > 0;) {
    const Layer here = layer_after(steps);
    const Lanes slots = choose_slots(steps, exits, lean_left);
    const std::vector<Item>& items = diagram_->row(here).items;
    for (Index lane = 0; lane < darts_.size(); ++lane) {
      const Start& start = starts_[lane];
      const auto exit = static_cast<Index>(exits[lane]);
      if (start.layer == here) {
        const auto crossings = [&](Index gap) { return scratch_->gaps[gap][lane]; };
        Index entry = start.first_gap;
        for (Index gap = entry + 1; gap <= start.last_gap; ++gap) {
          if (crossings(gap) < crossings(entry) + !lean_left) entry = gap;
        }
        const auto at = std::ranges::find(items, diagram_->far_end(darts_[lane])) - items.begin();
        routes[lane].push_back({entry, exit, static_cast<Index>(2 * at + 1)});
      } else if (step_ * start.layer < step_ * here) {
        const auto chosen = static_cast<Index>(slots[lane]);
        routes[lane].push_back({gap_of_slot_[chosen], exit, 2 * chosen});
        exits[lane] = static_cast<Short>(gap_behind(here, chosen));
      }
    }
  }
}

}  // namespace upward::layered
