#include "layout/p3_order/search/route_finder.hpp"

#include <algorithm>

namespace upward::layered {
namespace {

/// The cost of what no route reaches. A diagram's width can be added to it without overflow.
constexpr Index unreachable = 20'000;
/// Costs are cut off here before the lanes are added up.
constexpr Index costliest_route = 8'000;

/// Lets routes cross wires sideways: from `gap` on in the direction `way`, for as long as that
/// lowers a cost, and in any case up to `sure`. It stops at `last`. Two gaps are done in one step,
/// since each step must wait for the one before.
template <int way>
void spread_sideways(Lanes* gap, const Lanes* sure, const Lanes* last) {
  Lanes cost = *gap;
  for (; way * (last - gap) >= 2; gap += 2 * way) {
    const Lanes near = gap[way];
    if (way * (gap - sure) >= 0 && !any_of(cost + 1 < near)) return;
    gap[way] = least(cost + 1, near);
    gap[2 * way] = cost = least(cost + 2, least(near + 1, gap[2 * way]));
  }
  if (gap != last) gap[way] = least(cost + 1, gap[way]);
}

/// A wire crosses so many others in the direction `way`. Each crossing closes the gap between its
/// two wires and opens another, which a route reaches by crossing one of the two.
template <int way>
void follow_swerve(Lanes* gap, int crossed) {
  Lanes cost = gap[-way];
  for (; crossed >= 2; crossed -= 2, gap += 2 * way) {
    const Lanes near = gap[way] + 1;
    gap[0] = least(cost + 1, near);
    gap[way] = cost = least(cost + 2, least(near, gap[2 * way]) + 1);
  }
  if (crossed == 1) *gap = least(cost, gap[way]) + 1;
}

/// Adds the sum of each slot's lanes to its entry in `sums`.
void add_sums(const Lanes* slots, Index count, Lanes cutoff, Index* sums) {
  for (Index at = 0; at < count; at += word_count) {
    const auto cost = [&](Index offset) { return least(slots[at + offset], cutoff); };
    store_words(sums + at, load_words(sums + at) + sums_of(cost(0), cost(1), cost(2), cost(3)));
  }
}

}  // namespace

// A route may cross a wire, so the costs of neighbouring gaps must differ by at most 1. They did so
// in the band before. That can change only at a post: where it has fewer wires ahead than behind,
// or where the rules begin to charge for the slots.
void RouteFinder::spread_to_gaps(Index steps, Index wire_count) {
  const Diagram::Row& row = diagram_->row(layer_after(steps));
  const Diagram::Degree* const degrees = diagram_->degrees().data();
  const auto ahead = ahead_;
  Lanes* const gaps = scratch_->gaps.data();
  const Lanes* slot = &slots_[first_slot_[steps]];
  Lanes* gap = copy_lanes(slot, row.passing + 1, gaps) - 1;
  slot += row.passing;
  Lanes* first_steep = nullptr;
  Lanes* last_steep = nullptr;
  for (const auto [item, passing] : row.posts) {
    const Index wires = degrees[item].*ahead;
    const Lanes left = *gap;
    const Lanes right = *++slot;
    if (any_of(greatest(left - right, right - left) > all_lanes(wires))) {
      if (first_steep == nullptr) first_steep = gap;
      last_steep = gap + wires;
    }
    Lanes from_left = left;
    Lanes from_right = right + all_lanes(wires);
    for (Index inner = 1; inner < wires; ++inner)
      gap[inner] = least(from_left += 1, from_right -= 1);
    gap += wires;
    *gap = wires == 0 ? least(left, right) : right;
    gap = copy_lanes(slot + 1, passing, gap + 1) - 1;
    slot += passing;
  }
  if (first_steep == nullptr) return;
  spread_sideways<1>(first_steep, last_steep, gaps + wire_count);
  spread_sideways<-1>(last_steep, first_steep, gaps);
}

/// The gaps beside the wires of a route's first vertex cost nothing.
void RouteFinder::start_routes(Index steps, Index wire_count) {
  const Layer layer = layer_after(steps);
  const Diagram::Row& row = diagram_->row(layer);
  const auto degrees = diagram_->degrees();
  Lanes first_free = all_lanes(unreachable);
  Lanes last_free = first_free;
  for (Index lane = 0; lane < darts_.size(); ++lane) {
    Start& start = starts_[lane];
    if (start.layer != layer) continue;
    const VertexId vertex = diagram_->far_end(darts_[lane]);
    start.position = start.first_gap = row.passing;
    for (const Diagram::Post* post = row.posts.data(); post->item != vertex; ++post) {
      start.position += 1 + post->passing;
      start.first_gap += degrees[post->item].*ahead_ + post->passing;
    }
    start.last_gap = start.first_gap + degrees[vertex].*ahead_;
    if (diagram_->graph().has_ports) narrow_to_port(lane);
    const Lanes is_lane = lane_numbers == all_lanes(lane);
    first_free = is_lane ? all_lanes(start.first_gap) : first_free;
    last_free = is_lane ? all_lanes(start.last_gap) : last_free;
  }
  Lanes past_last = -last_free;
  for (Lanes& gap : std::span(scratch_->gaps).first(wire_count + 1)) {
    gap = least(gap, greatest(greatest(first_free, past_last), Lanes{}));
    first_free -= 1;
    past_last += 1;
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

void RouteFinder::cross_band(const Band& band) {
  Lanes* const gaps = scratch_->gaps.data();
  const auto swerves = band.swerves();
  if (step_ > 0) {
    for (const auto [wire, crossed] : swerves) follow_swerve<-1>(gaps + wire, crossed);
  } else {
    std::for_each(swerves.rbegin(), swerves.rend(), [&](Band::Swerve swerve) {
      follow_swerve<1>(gaps + swerve.wire - swerve.crossed + 1, swerve.crossed);
    });
  }
  scratch_->work += 32 + band.wire_count() + band.crossings() / 2;
}

/// A route cannot pass a vertex, so the gaps between its wires end at it.
void RouteFinder::gather_to_slots(Index steps) {
  const Diagram::Row& row = diagram_->row(layer_after(steps));
  const Diagram::Degree* const degrees = diagram_->degrees().data();
  const Lanes* gap = scratch_->gaps.data();
  Lanes* slot = copy_lanes(gap, row.passing + 1, &slots_[first_slot_[steps]]);
  gap += row.passing;
  for (const auto [item, passing] : row.posts) {
    gap += degrees[item].*behind_;
    slot = copy_lanes(gap, passing + 1, slot);
    gap += passing;
  }
}

void RouteFinder::prepare(std::span<const Dart> darts, LayerRange wanted) {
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
  first_slot_.resize(steps_to(end) + 2);
  for (Index steps = 0; steps + 1 < first_slot_.size(); ++steps)
    first_slot_[steps + 1] = first_slot_[steps] + diagram_->row(layer_after(steps)).slot_count;
  if (slots_.size() < first_slot_.back() + copy_overrun)
    slots_.resize(first_slot_.back() * 3 / 2 + copy_overrun);
  has_start_.assign(first_slot_.size(), 0);
  for (Index lane = 0; lane < darts.size(); ++lane) has_start_[steps_to(starts_[lane].layer)] = 1;
}

void RouteFinder::sweep(std::span<const Dart> darts, LayerRange wanted,
                        std::span<Index* const> sums) {
  prepare(darts, wanted);
  const Lanes cutoff = (lane_numbers < all_lanes(count_of(darts))) & all_lanes(costliest_route);
  std::fill_n(scratch_->gaps.begin(), band_after(origin_).wire_count() + 1, all_lanes(unreachable));
  for (Index steps = 1; steps + 1 < first_slot_.size(); ++steps) {
    const Layer layer = layer_after(steps);
    const Band& band = band_after(layer - step_);
    // A layer without a post leaves the gaps as they are.
    if (steps > 1 && !diagram_->row(layer - step_).posts.empty())
      spread_to_gaps(steps - 1, band.wire_count());
    if (has_start_[steps - 1] != 0) start_routes(steps - 1, band.wire_count());
    cross_band(band);
    gather_to_slots(steps);

    Lanes* const slots = &slots_[first_slot_[steps]];
    if (layer >= wanted.first && layer <= wanted.last) {
      add_sums(slots, diagram_->row(layer).slot_count, cutoff, sums[layer - wanted.first]);
    }
    if (rules_->apply()) rules_->charge_arcs(layer, darts, all_lanes(unreachable), slots);
  }
}

/// For each lane, the slot from which the gap `exits` on the far side of the band is cheapest to
/// reach. The scratch holds the exits of the band's wires.
Lanes RouteFinder::choose_slots(Index steps, Lanes exits, bool lean_left) const {
  const Diagram::Row& row = diagram_->row(layer_after(steps));
  const Diagram::Degree* const degrees = diagram_->degrees().data();
  const Short* wire_exit = scratch_->exits.data();
  const Lanes* slot_cost = &slots_[first_slot_[steps]];
  const Lanes tie = all_lanes(lean_left ? 0 : 1);
  Lanes crossings = exits;
  Lanes least_cost = *slot_cost + crossings;
  Lanes slot{};
  Lanes best{};
  // A comparison gives -1 for true, so this adds -1 or 1.
  const auto pass_wire = [&] { crossings += (all_lanes(*wire_exit++) < exits) | 1; };
  const auto try_slot = [&] {
    const Lanes cost = *++slot_cost + crossings;
    slot += 1;
    best = greatest(best, (cost - tie < least_cost) & slot);
    least_cost = least(least_cost, cost);
  };
  const auto pass_dummies = [&](Index count) {
    while (count-- > 0) pass_wire(), try_slot();
  };
  pass_dummies(row.passing);
  for (const auto [item, passing] : row.posts) {
    for (Index wires = degrees[item].*ahead_; wires > 0; --wires) pass_wire();
    try_slot();
    pass_dummies(passing);
  }
  return best;
}

RouteFinder::Gaps RouteFinder::gaps_at(Layer layer, Lanes slots) const {
  const Diagram::Row& row = diagram_->row(layer);
  Gaps gaps{slots, slots};
  Index position = row.passing;
  for (const auto [item, passing] : row.posts) {
    const Lanes is_right = slots > all_lanes(position);
    gaps.behind += is_right & all_lanes(diagram_->degrees()[item].*behind_ - 1);
    gaps.ahead += is_right & all_lanes(diagram_->degrees()[item].*ahead_ - 1);
    position += passing + 1;
  }
  return gaps;
}

/// The gap at the route's first vertex from which it crosses least on its way to `exit`.
Index RouteFinder::choose_entry(const Start& start, Index exit, bool lean_left) const {
  Index entry = start.first_gap;
  int excess = 0;
  for (Index gap = start.first_gap; gap < start.last_gap; ++gap) {
    excess += static_cast<Index>(scratch_->exits[gap]) < exit ? -1 : 1;
    if (excess >= !lean_left) continue;
    entry = gap + 1;
    excess = 0;
  }
  return entry;
}

void RouteFinder::trace_back(Layer layer, Index slot, bool lean_left, std::vector<Route>& routes) {
  const Index length = steps_to(layer);
  if (passages_.size() < length) passages_.resize(length);
  Passages* passages = passages_.data();
  Lanes exits = gaps_at(layer, all_lanes(slot)).behind;
  for (Index steps = length; steps-- > 0; ++passages) {
    const Layer here = layer_after(steps);
    const Band& band = band_after(here);
    (band.*(step_ > 0 ? &Band::list_arrivals : &Band::list_departures))(scratch_->exits.data());
    scratch_->work += 32 + band.wire_count();
    store_lanes(passages->exits.data(), exits);
    if (steps > 0) {
      const Lanes slots = choose_slots(steps, exits, lean_left);
      const Gaps gaps = gaps_at(here, slots);
      store_lanes(passages->entries.data(), gaps.ahead);
      store_lanes(passages->places.data(), slots + slots);
      exits = gaps.behind;
    }
    for (Index lane = 0; lane < darts_.size() && has_start_[steps] != 0; ++lane) {
      const Start& start = starts_[lane];
      if (start.layer != here) continue;
      passages->entries[lane] =
          static_cast<Short>(choose_entry(start, passages->exits[lane], lean_left));
      passages->places[lane] = static_cast<Short>(2 * start.position + 1);
    }
  }
  for (Index lane = 0; lane < darts_.size(); ++lane)
    routes.push_back(
        {darts_[lane], length - steps_to(starts_[lane].layer), lane, passages_.data()});
}

}  // namespace upward::layered
