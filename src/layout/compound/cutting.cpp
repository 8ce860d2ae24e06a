#include "layout/compound/cutting.hpp"

#include <algorithm>
#include <cmath>

namespace upward::layered {

void RouteCutter::cut_start(std::vector<Point>& route, const Rectangle& frame) {
  const auto outside =
      std::ranges::find_if(route, [&](Point point) { return !frame.holds(point); });
  UPWARD_ASSERT(outside != route.begin() && outside != route.end());
  const Point from = outside[-1];
  const Point next = *outside;
  const Point step = next - from;
  const auto share = [&](Coordinate Point::*axis) {
    if (step.*axis == 0) return 1.0;
    return real((step.*axis < 0 ? frame.low : frame.high).*axis - from.*axis) / real(step.*axis);
  };
  const double inside = std::min(share(&Point::x), share(&Point::y));
  Point cut =
      from + Point{std::llround(inside * real(step.x)), std::llround(inside * real(step.y))};

  const auto along = share(&Point::x) < share(&Point::y) ? &Point::y : &Point::x;
  if (inside > 0 && step.*along != 0) {
    if (cut.*along == next.*along) cut.*along -= step.*along < 0 ? -1 : 1;
    const auto other = taken_.find({cut.x, cut.y});
    if (other != taken_.end() && other->second != next) {
      const Coordinate away = next.*along < other->second.*along ? -1 : 1;
      while (taken_.contains({cut.x, cut.y})) cut.*along += away;
    }
    cut.*along = std::clamp(cut.*along, frame.low.*along, frame.high.*along);
  }
  taken_.try_emplace({cut.x, cut.y}, next);
  outside[-1] = cut;
  route.erase(route.begin(), outside - 1);
}

}  // namespace upward::layered
