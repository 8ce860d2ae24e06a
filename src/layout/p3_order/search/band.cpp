#include "layout/p3_order/search/band.hpp"

#include <algorithm>
#include <utility>

namespace upward::layered {
namespace {

Band::Swerve swerve_of(int wire, int crossed) {
  return {static_cast<Short>(wire), static_cast<Short>(crossed)};
}

}  // namespace

Band::Band(std::span<const Short> arrivals) : wire_count_(count_of(arrivals)) {
  std::vector<Short> sorted;
  sorted.reserve(arrivals.size());
  for (const Short arrival : arrivals) {
    if (sorted.empty() || sorted.back() < arrival) {
      sorted.push_back(arrival);
      continue;
    }
    const auto place = std::ranges::lower_bound(sorted, arrival);
    swerves_.push_back(
        {static_cast<Short>(sorted.size()), static_cast<Short>(sorted.end() - place)});
    crossings_ += swerves_.back().crossed;
    sorted.insert(place, arrival);
  }
}

void Band::number_wires(Short* numbers) const {
  Lanes next = lane_numbers;
  for (Index wire = 0; wire < wire_count_; wire += lane_count, next += Short{lane_count})
    store_lanes(numbers + wire, next);
}

void Band::list_arrivals(Short* arrivals) const {
  number_wires(arrivals);
  std::for_each(swerves_.rbegin(), swerves_.rend(), [&](Swerve swerve) {
    Short* const place = arrivals + swerve.wire - swerve.crossed;
    const Short own = std::exchange(place[0], place[1]);
    std::copy_n(place + 2, swerve.crossed - 1, place + 1);
    arrivals[swerve.wire] = own;
  });
}

void Band::list_departures(Short* departures) const {
  number_wires(departures);
  for (const auto [wire, crossed] : swerves_) {
    departures[wire] = departures[wire - 1];
    std::copy_backward(departures + wire - crossed, departures + wire - 1, departures + wire);
    departures[wire - crossed] = wire;
  }
}

// Follows the gap in which the new wire arrives down through the swerves of the later wires.
void Band::insert(Index departure, Index arrival) {
  const auto own = static_cast<int>(departure);
  auto gap = static_cast<int>(arrival);
  auto later = swerves_.end();
  while (later != swerves_.begin() && later[-1].wire >= std::max(own, gap)) {
    const auto [wire, crossed] = *--later;
    const int crosses = wire - crossed < gap;
    *later = swerve_of(wire + 1, crossed + crosses);
    gap -= crosses;
  }
  ++wire_count_;
  crossings_ += arrival - gap + std::abs(gap - own);
  if (gap < own) swerves_.insert(later, swerve_of(own, own - gap));
  if (gap <= own) return;

  // Every wire from the new one up to that gap crosses it, and so needs a swerve.
  auto first = later;
  while (first != swerves_.begin() && first[-1].wire >= own) --first;
  auto known = later - first;
  first = swerves_.insert(later, gap - own - known, {}) - known;
  for (int wire = gap; wire-- > own;) {
    const bool has_swerve = known > 0 && first[known - 1].wire == wire;
    first[wire - own] = swerve_of(wire + 1, has_swerve ? first[--known].crossed + 1 : 1);
  }
}

// Follows the wire up through the swerves of the later wires.
Index Band::erase(Index departure) {
  const auto own = static_cast<int>(departure);
  int place = own;
  auto kept = swerves_.end();
  while (kept != swerves_.begin() && kept[-1].wire >= own) --kept;
  auto next = kept;
  if (next != swerves_.end() && next->wire == own) place -= next++->crossed;
  const int leftmost = place;
  for (; next != swerves_.end(); ++next) {
    const auto [wire, crossed] = *next;
    const int crosses = wire - crossed <= place;
    place += crosses;
    *kept = swerve_of(wire - 1, crossed - crosses);
    kept += crossed > crosses;
  }
  swerves_.erase(kept, swerves_.end());
  --wire_count_;
  crossings_ -= own + place - 2 * leftmost;
  return place;
}

}  // namespace upward::layered
