#include "layout/page/stretch.hpp"

#include <algorithm>
#include <cmath>

#include "layout/basics.hpp"
#include "layout/page/geometry.hpp"
#include "layout/page/page_maker.hpp"

namespace upward::layered {
namespace {

constexpr Coordinate tightest_gap = 4;
constexpr Coordinate widest_gap = 100'000;
/// For each of the two gaps.
constexpr int most_gap_trials = 6;
/// A larger `Figure::fit` counts as one of this size, so that coordinates keep their precision.
constexpr double largest_room = 1e6;

/// The size that the page should have.
Spot stretched_size(const Figure& figure, Spot size) {
  using Kind = Stretch::Kind;
  const Kind kind = figure.stretch.kind;
  if (kind != Kind::ratio && !figure.fit) return size;
  const Spot fit = figure.fit.value_or(Spot());
  const Spot room = fit * std::min(1.0, largest_room / std::max({fit.x, fit.y, 1.0}));
  if (kind == Kind::compress) return {std::min(size.x, room.x), std::min(size.y, room.y)};
  if (kind == Kind::expand) return size * std::max(1.0, std::min(room.x / size.x, room.y / size.y));
  if (kind == Kind::fill && room.x >= size.x && room.y >= size.y) return room;
  const double ratio =
      std::clamp(kind == Kind::ratio ? figure.stretch.ratio : room.y / room.x, 0.01, 100.0);
  return {std::max(size.x, size.y / ratio), std::max(size.y, size.x * ratio)};
}

/// The length of the page that a gap gives.
struct Trial {
  Coordinate gap;
  double length;
};

/// Finds the gap that gives a length, by the secant method. The length never falls as the gap
/// grows, but it may stay the same for long, since the layout adds room of its own to narrow gaps.
Coordinate find_gap(Trial last, double goal, const std::function<double(Coordinate)>& measure) {
  // What the page lacks is left blank, but too much makes all of it smaller.
  const auto miss = [&](Trial trial) {
    return std::max(goal - trial.length, 2 * (trial.length - goal));
  };
  Trial best = last;
  // The gap lies strictly between these.
  Coordinate low = std::min(last.gap, tightest_gap) - 1;
  Coordinate high = std::max(last.gap, widest_gap) + 1;
  // At first it is as if the gaps were all of the length, which never goes too far.
  double slope = last.length / real(std::max<Coordinate>(last.gap, 1));
  for (int round = 0; round < most_gap_trials && miss(best) > 0.01 * goal; ++round) {
    (last.length < goal ? low : high) = last.gap;
    if (high - low < 2) break;
    // A page that has a gap at all grows by at least as much as that does.
    auto gap = last.gap + std::llround((goal - last.length) / std::max(slope, 1.0));
    if (high <= widest_gap && low >= tightest_gap && (gap < low || gap > high))
      gap = (low + high) / 2;
    gap = std::clamp<Coordinate>(gap, low + 1, high - 1);
    const Trial next{gap, measure(gap)};
    slope = (next.length - last.length) / real(next.gap - last.gap);
    last = next;
    if (miss(last) < miss(best)) best = last;
  }
  return best.gap;
}

}  // namespace

PageResult stretched_page(const Figure& figure, const LayOut& lay_out) {
  const auto along_flow = [&](Spot size) {
    return is_sideways(figure.direction) ? Spot{size.y, size.x} : size;
  };
  const auto size_of = [](const Page& page) { return extent_of(page.size) + page_margin * 2; };
  Figure changed = figure;
  const auto measure = [&] { return along_flow(size_of(lay_out(changed, true).page)); };
  const auto set_gap = [&](Coordinate Figure::*gap, double length, double goal,
                           double Spot::*axis) {
    changed.*gap = find_gap({figure.*gap, length}, goal, [&](Coordinate value) {
      changed.*gap = value;
      return measure().*axis;
    });
  };
  const bool compresses = figure.stretch.kind == Stretch::Kind::compress;
  Spot size = measure();
  const Spot goal = along_flow(stretched_size(figure, along_flow(size)));
  set_gap(&Figure::box_gap, size.x, goal.x, &Spot::x);
  // The gaps between layers must hold arrowheads, so they never shrink. They come second, as
  // edges that run farther sideways get more height anyway.
  if (!compresses && goal.y > size.y) {
    if (changed.box_gap != figure.box_gap) size = measure();
    if (goal.y > size.y) set_gap(&Figure::layer_gap, size.y, goal.y, &Spot::y);
  }
  PageResult result = lay_out(changed, false);
  if (compresses || result.page.vertices.empty()) return result;
  const Spot lack = stretched_size(figure, size_of(result.page)) - size_of(result.page);
  add_blank(figure, {std::llround(lack.x), std::llround(lack.y)}, result.page);
  return result;
}

}  // namespace upward::layered
