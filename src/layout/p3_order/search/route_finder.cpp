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

// A route may cross a wire, so the costs of neighbouring gaps must differ by at most 1. They did so
// in the band before. That can change only where a vertex has fewer wires ahead than behind, or
// where the rules charge for a slot.
void RouteFinder::spread_to_gaps(Index steps, Index wire_count) {
  const Layer layer = layer_after(steps);
  const Lanes* slot = &slots_[first_slot_[steps]];
  Gaps* beside = &gaps_of_slots_[first_slot_[steps]];
  Lanes* const gaps = scratch_->gaps.data();
  const Diagram::Degree* const degrees = diagram_->degrees().data();
  const auto ahead = ahead_;
  Index gap = beside->ahead = 0;
  Lanes cost = gaps[0] = *slot;
  Lanes too_steep{};
  for (const Item item : diagram_->row(layer).items) {
    const Index wires = degrees[item].*ahead;
    const Lanes next = *++slot;
    if (wires == 1) [[likely]] {
      too_steep |= (next > cost + 1) | (cost > next + 1);
    } else {
      too_steep |= (next > cost + all_lanes(wires)) | (cost > next + all_lanes(wires));
      for (Index inner = 1; inner < wires; ++inner) {
        gaps[gap + inner] = least(cost + all_lanes(inner), next + all_lanes(wires - inner));
      }
    }
    (++beside)->ahead = gap += wires;
    gaps[gap] = cost = wires == 0 ? least(cost, next) : next;
  }
  if (any_of(too_steep)) {
    // The two directions do not wait for each other, so the processor works on both at once.
    Lanes from_left = gaps[0];
    Lanes from_right = gaps[wire_count];
    for (Lanes *left = gaps, *right = gaps + wire_count; right != gaps;) {
      ++left;
      *left = from_left = least(from_left + 1, *left);
      --right;
      *right = from_right = least(from_right + 1, *right);
    }
  }
  start_routes(steps, wire_count);
}

/// The gaps beside the wires of a route's first vertex cost nothing.
void RouteFinder::start_routes(Index steps, Index wire_count) {
  const Layer layer = layer_after(steps);
  Lanes first_free = all_lanes(unreachable);
  Lanes last_free = first_free;
  bool any_starts = false;
  for (Index lane = 0; lane < darts_.size(); ++lane) {
    Start& start = starts_[lane];
    if (start.layer != layer) continue;
    const std::vector<Item>& items = diagram_->row(layer).items;
    start.position = static_cast<Index>(std::ranges::find(items, diagram_->far_end(darts_[lane])) -
                                        items.begin());
    start.first_gap = gaps_of_slots_[first_slot_[steps] + start.position].ahead;
    start.last_gap = gaps_of_slots_[first_slot_[steps] + start.position + 1].ahead;
    if (diagram_->graph().has_ports) narrow_to_port(lane);
    const Lanes is_lane = lane_numbers == all_lanes(lane);
    first_free = is_lane ? all_lanes(start.first_gap) : first_free;
    last_free = is_lane ? all_lanes(start.last_gap) : last_free;
    any_starts = true;
  }
  if (!any_starts) return;
  for (Lanes& gap : std::span(scratch_->gaps).first(wire_count + 1)) {
    gap = least(gap, greatest(greatest(first_free, -last_free), Lanes{}));
    first_free -= 1;
    last_free -= 1;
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
  if (slots_.size() < first_slot_.back()) {
    slots_.resize(first_slot_.back() * 3 / 2);
    gaps_of_slots_.resize(slots_.size());
  }
  std::fill_n(slots_.begin(), first_slot_[1], all_lanes(unreachable));

  const Lanes cutoff = (lane_numbers < all_lanes(count_of(darts))) & all_lanes(costliest_route);
  const Diagram::Degree* const degrees = diagram_->degrees().data();
  const auto behind = behind_;
  for (Index steps = 1; steps + 1 < first_slot_.size(); ++steps) {
    const Layer layer = layer_after(steps);
    const Diagram::Row& band = band_after(layer - step_);
    spread_to_gaps(steps - 1, band.wire_count());
    cross_band(band);

    Lanes* const slots = &slots_[first_slot_[steps]];
    const Lanes* const gaps = scratch_->gaps.data();
    Gaps* beside = &gaps_of_slots_[first_slot_[steps]];
    Lanes* slot = slots;
    Index gap = beside->behind = 0;
    *slot++ = gaps[0];
    for (const Item item : diagram_->row(layer).items) {
      (++beside)->behind = gap += degrees[item].*behind;
      *slot++ = gaps[gap];
    }
    if (layer >= wanted.first && layer <= wanted.last) {
      Index* sum = sums[layer - wanted.first];
      for (const Lanes* each = slots; each != slot; ++each) *sum++ += sum_of(least(*each, cutoff));
    }
    if (rules_->apply()) rules_->charge_arcs(layer, darts, all_lanes(unreachable), slots);
  }
}

/// Leaves in the scratch's gaps how many wires a route crosses from each gap to the gap `exits` on
/// the far side of the band.
void RouteFinder::count_crossings_to(Index steps, Lanes exits) {
  const Diagram::Row& band = band_after(layer_after(steps));
  const Short* const wire_exits = exits_of(band);
  Lanes* const crossings = scratch_->gaps.data();
  Lanes running = crossings[0] = exits;
  for (Index wire = 0, count = band.wire_count(); wire < count; ++wire) {
    // A comparison gives -1 for true, so this adds -1 or 1.
    crossings[wire + 1] = running += (all_lanes(wire_exits[wire]) < exits) | 1;
  }
  scratch_->work += 32 + band.wire_count();
}

/// After `count_crossings_to`: for each lane, the slot from which its exit is cheapest to reach.
Lanes RouteFinder::choose_slots(Index steps, bool lean_left) const {
  const Lanes* const crossings = scratch_->gaps.data();

  const Lanes* const slot_costs = slots_.data();
  const Gaps* const beside = gaps_of_slots_.data();
  const Lanes tie = all_lanes(lean_left ? 0 : 1);
  Lanes least_cost = slot_costs[first_slot_[steps]] + crossings[0];
  Lanes slot{};
  Lanes best{};
  for (Index at = first_slot_[steps] + 1, end = first_slot_[steps + 1]; at < end; ++at) {
    const Lanes cost = slot_costs[at] + crossings[beside[at].ahead];
    slot += 1;
    best = greatest(best, (cost - tie < least_cost) & slot);
    least_cost = least(least_cost, cost);
  }
  return best;
}

void RouteFinder::trace_back(Layer layer, Index slot, bool lean_left,
                             std::span<std::vector<Passage>> routes) {
  auto steps = static_cast<Index>(step_ * (layer - origin_));
  std::array<Short, lane_count> exits{};
  exits.fill(static_cast<Short>(gaps_of_slots_[first_slot_[steps] + slot].behind));
  while (steps-- > 0) {
    const Layer here = layer_after(steps);
    count_crossings_to(steps, load_lanes(exits.data()));
    const Lanes slots = steps > 0 ? choose_slots(steps, lean_left) : Lanes{};
    for (Index lane = 0; lane < darts_.size(); ++lane) {
      const Start& start = starts_[lane];
      const auto exit = static_cast<Index>(exits[lane]);
      if (start.layer == here) {
        const auto crossings = [&](Index gap) { return scratch_->gaps[gap][lane]; };
        Index entry = start.first_gap;
        for (Index gap = entry + 1; gap <= start.last_gap; ++gap) {
          if (crossings(gap) < crossings(entry) + !lean_left) entry = gap;
        }
        routes[lane].push_back({entry, exit, 2 * start.position + 1});
      } else if (step_ * start.layer < step_ * here) {
        const auto chosen = static_cast<Index>(slots[lane]);
        const Gaps beside = gaps_of_slots_[first_slot_[steps] + chosen];
        routes[lane].push_back({beside.ahead, exit, 2 * chosen});
        exits[lane] = static_cast<Short>(beside.behind);
      }
    }
  }
}

}  // namespace upward::layered
