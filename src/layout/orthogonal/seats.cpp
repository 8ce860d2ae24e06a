#include "layout/orthogonal/seats.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <tuple>
#include <utility>

namespace upward::layered {
namespace {

constexpr Coordinate widest_seat_gap = 12;
/// Two lines that are closer look like one.
constexpr Coordinate clear_seat_gap = 4;

/// Seats with one wish: those with a port lie around it, and the others to both sides of them.
void spread_around_wish(std::span<Seat> seats, Coordinate reach) {
  const Coordinate count = std::ssize(seats);
  const Coordinate roomy = std::clamp<Coordinate>(2 * reach / (count + 1), 1, widest_seat_gap);
  const auto first = std::ranges::find_if(seats, &Seat::has_port);
  if (first == seats.end()) {
    for (Coordinate at = 0; at < count; ++at)
      seats[at].at = seats[at].wish + (2 * at + 1 - count) * roomy / 2;
    return;
  }
  const Coordinate ported = std::ranges::count_if(seats, &Seat::has_port);
  const Coordinate gap = 2 * first->slack >= ported ? std::min(roomy, 2 * first->slack / ported)
                                                    : std::min(roomy, clear_seat_gap);
  const Coordinate width = (ported - 1) * gap;
  Coordinate next = first->wish - width / 2;
  Coordinate outside = next - (first - seats.begin()) * roomy;
  for (auto seat = seats.begin(); seat != seats.end(); ++seat) {
    if (seat == first) outside = next + width + roomy;
    seat->at =
        seat->has_port ? std::exchange(next, next + gap) : std::exchange(outside, outside + roomy);
  }
}

std::optional<Coordinate> nearest_free(const std::set<Coordinate>& taken, Coordinate wish,
                                       Coordinate gap, Coordinate reach) {
  const auto is_free = [&](Coordinate at) {
    const auto next = taken.lower_bound(at - gap + 1);
    return std::abs(at) <= reach && (next == taken.end() || *next >= at + gap);
  };
  if (std::ssize(taken) > 2 * reach) return std::nullopt;
  wish = std::clamp(wish, -reach, reach);
  const Coordinate farthest = std::min(2 * reach, 2 * gap * (std::ssize(taken) + 1));
  for (Coordinate distance = 0; distance <= farthest; ++distance) {
    if (is_free(wish + distance)) return wish + distance;
    if (is_free(wish - distance)) return wish - distance;
  }
  return std::nullopt;
}

Coordinate past_all(const std::set<Coordinate>& taken) {
  return *taken.rbegin() < -*taken.begin() ? *taken.rbegin() + 1 : *taken.begin() - 1;
}

}  // namespace

void take_seats(std::span<Seat> seats, Coordinate reach, std::set<Coordinate> taken) {
  std::ranges::sort(seats, {},
                    [](const Seat& seat) { return std::tuple(seat.wish, seat.rank, seat.owner); });
  for (auto first = seats.begin(); first != seats.end();) {
    const auto last = std::ranges::upper_bound(seats, first->wish, {}, &Seat::wish);
    spread_around_wish({std::exchange(first, last), last}, reach);
  }
  const Coordinate gap = std::clamp<Coordinate>(reach / (std::ssize(seats) + 1), 1, clear_seat_gap);
  for (const bool has_port : {true, false}) {
    for (Seat& seat : seats) {
      if (seat.has_port != has_port) continue;
      std::optional<Coordinate> free = nearest_free(taken, seat.at, has_port ? 1 : gap, reach);
      if (!free) free = nearest_free(taken, seat.at, 1, reach);
      seat.at = free ? *free : past_all(taken);
      taken.insert(seat.at);
    }
  }
}

}  // namespace upward::layered
