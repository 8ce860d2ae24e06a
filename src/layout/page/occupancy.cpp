#include "layout/page/occupancy.hpp"

#include <algorithm>
#include <cmath>

namespace upward::layered {
namespace {

constexpr double cell_size = 128;
/// A stretch of a curve with more samples is looked at as a whole first.
constexpr std::size_t few_samples = 16;

std::pair<Coordinate, Coordinate> cell_at(Spot spot) {
  return {static_cast<Coordinate>(std::floor(spot.x / cell_size)),
          static_cast<Coordinate>(std::floor(spot.y / cell_size))};
}

Bounds common_part(const Bounds& one, const Bounds& other) {
  return {{std::max(one.low.x, other.low.x), std::max(one.low.y, other.low.y)},
          {std::min(one.high.x, other.high.x), std::min(one.high.y, other.high.y)}};
}

}  // namespace

std::size_t count_samples(const Curve& curve, std::size_t piece) {
  const Spot* const points = &curve[3 * piece];
  const double length = length_of(points[1] - points[0]) + length_of(points[2] - points[1]) +
                        length_of(points[3] - points[2]);
  return static_cast<std::size_t>(std::ceil(length / sample_step));
}

Occupancy::Cells::const_iterator Occupancy::next_cell(const Bounds& bounds, Cell from) const {
  const Coordinate bottom = cell_at(bounds.low).second;
  const auto [right, top] = cell_at(bounds.high);
  auto found = cells_.lower_bound(from);
  while (found != cells_.end() && found->first.first <= right) {
    const auto [x, y] = found->first;
    if (bottom <= y && y <= top) return found;
    found = cells_.lower_bound({y < bottom ? x : x + 1, bottom});
  }
  return cells_.end();
}

/// Calls `visit(cell, contents)` for each watched cell within `bounds`.
void Occupancy::for_cells(const Bounds& bounds, auto visit) const {
  for (auto found = next_cell(bounds, cell_at(bounds.low)); found != cells_.end();
       found = next_cell(bounds, {found->first.first, found->first.second + 1})) {
    visit(found->first, found->second);
  }
}

void Occupancy::watch(const Bounds& bounds) {
  const auto [left, bottom] = cell_at(bounds.low);
  const auto [right, top] = cell_at(bounds.high);
  for (Coordinate x = left; x <= right; ++x) {
    for (Coordinate y = bottom; y <= top; ++y) cells_.try_emplace({x, y});
  }
}

void Occupancy::add(const Bounds& bounds) {
  for_cells(bounds, [&](Cell cell, const std::vector<Bounds>& /*contents*/) {
    const Spot low = spot_at(cell.first, cell.second) * cell_size;
    cells_[cell].push_back(common_part(bounds, {low, low + Spot{cell_size, cell_size}}));
  });
}

void Occupancy::add(const Curve& curve) {
  const auto around = [](Spot spot, double reach) { return Bounds{spot, spot}.grown(reach); };
  add(around(curve.front(), sample_step / 2));
  std::vector<std::pair<std::size_t, std::size_t>> stretches;
  for (std::size_t piece = 0; piece < piece_count(curve); ++piece) {
    const std::size_t count = count_samples(curve, piece);
    const auto sample = [&](std::size_t step) {
      return point_on(curve, static_cast<double>(piece) +
                                 static_cast<double>(step) / static_cast<double>(count));
    };
    for (stretches.emplace_back(1, count + 1); !stretches.empty();) {
      const auto [first, end] = stretches.back();
      stretches.pop_back();
      if (end - first <= few_samples) {
        for (std::size_t step = first; step < end; ++step)
          add(around(sample(step), sample_step / 2));
        continue;
      }
      // A cubic piece nowhere moves more than three times as fast as its control polygon is long.
      const std::size_t middle = (first + end) / 2;
      const Bounds all =
          around(sample(middle), 3 * sample_step * static_cast<double>(end - middle));
      if (next_cell(all, cell_at(all.low)) != cells_.end())
        stretches.insert(stretches.end(), {{middle, end}, {first, middle}});
    }
  }
}

double Occupancy::area_covered_by(const Bounds& bounds) const {
  double area = 0;
  for_cells(bounds, [&](Cell /*cell*/, const std::vector<Bounds>& contents) {
    for (const Bounds& other : contents) {
      const auto [low, high] = common_part(bounds, other);
      area += std::max(0.0, high.x - low.x) * std::max(0.0, high.y - low.y);
    }
  });
  return area;
}

}  // namespace upward::layered
