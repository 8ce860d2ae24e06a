#include "layout/curves/scene.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace upward::layered {
namespace {

constexpr double least_cell_size = 48;
/// How many items all calls of `near` may list, for the whole scene and for each piece of a curve.
constexpr Work scene_work = 5'000'000;
constexpr Work scene_work_per_piece = 300;

double squared_gap(const Bounds& one, const Bounds& other) {
  const Spot gap{std::max({0.0, one.low.x - other.high.x, other.low.x - one.high.x}),
                 std::max({0.0, one.low.y - other.high.y, other.low.y - one.high.y})};
  return dot(gap, gap);
}

double squared_gap(Spot spot, Spot from, Spot to) {
  const Spot way = to - from;
  const double share = std::clamp(dot(spot - from, way) / std::max(dot(way, way), 1e-12), 0.0, 1.0);
  const Spot gap = spot - between(from, to, share);
  return dot(gap, gap);
}

}  // namespace

std::vector<Spot> flattened(const Curve& curve) {
  std::vector<Spot> line{curve.front()};
  for (std::size_t piece = 0; piece < piece_count(curve); ++piece) {
    const Spot* const at = &curve[3 * piece];
    const double bulge =
        std::sqrt(std::max(squared_gap(at[1], at[0], at[3]), squared_gap(at[2], at[0], at[3])));
    const int steps = static_cast<int>(std::min(24.0, std::ceil(std::sqrt(3 * bulge))));
    for (int step = 1; step < steps; ++step)
      line.push_back(point_on(curve, static_cast<double>(piece) + real(step) / steps));
    line.push_back(at[3]);
  }
  return line;
}

bool lines_cross(Spot from, Spot to, Spot other_from, Spot other_to) {
  const auto parts = [](Spot start, Spot end, Spot one, Spot other) {
    return (cross(end - start, one - start) < 0) != (cross(end - start, other - start) < 0);
  };
  return parts(from, to, other_from, other_to) && parts(other_from, other_to, from, to);
}

double Scene::Item::distance_to(const Bounds& bounds) const {
  if (!is_line()) return std::sqrt(squared_gap(bounds, {from, to}));
  const std::array<Spot, 4> corners{
      {bounds.low, {bounds.high.x, bounds.low.y}, bounds.high, {bounds.low.x, bounds.high.y}}};
  if (lines_cross(from, to, corners[0], corners[2]) ||
      lines_cross(from, to, corners[1], corners[3]))
    return 0;
  double least = std::min(squared_gap(bounds, {from, from}), squared_gap(bounds, {to, to}));
  for (const Spot corner : corners) least = std::min(least, squared_gap(corner, from, to));
  return std::sqrt(least);
}

// The cells are so large that there are only a few of them, and of entries in them, for each piece.
Scene::Scene(const Bounds& bounds, std::span<const Curve> curves) : origin_(bounds.low) {
  double pieces = 100;
  double length = 0;
  for (const Curve& curve : curves) {
    pieces += static_cast<double>(piece_count(curve));
    if (!curve.empty()) length += length_of(curve.back() - curve.front());
  }
  const Spot extent = bounds.high - bounds.low;
  cell_size_ = std::max({least_cell_size, std::sqrt(extent.x * extent.y / (8 * pieces)),
                         std::max({length, extent.x, extent.y}) / (32 * pieces)});
  columns_ = static_cast<Index>(extent.x / cell_size_) + 1;
  rows_ = static_cast<Index>(extent.y / cell_size_) + 1;
  cells_.resize(std::size_t{columns_} * rows_);
  work_left_ = scene_work + scene_work_per_piece * static_cast<Work>(pieces);
}

Index Scene::column_at(double x) const {
  return static_cast<Index>(std::clamp((x - origin_.x) / cell_size_, 0.0, columns_ - 1.0));
}

Index Scene::row_at(double y) const {
  return static_cast<Index>(std::clamp((y - origin_.y) / cell_size_, 0.0, rows_ - 1.0));
}

void Scene::add(const Item& item) {
  const auto [low, high] =
      item.from.y <= item.to.y ? std::pair(item.from, item.to) : std::pair(item.to, item.from);
  const Index first = row_at(low.y);
  const Index last = row_at(high.y);
  const auto x_below = [&](Index row) {
    return between(low, high, (origin_.y + row * cell_size_ - low.y) / (high.y - low.y)).x;
  };
  for (Index row = first; row <= last; ++row) {
    const double from = item.is_line() && row > first ? x_below(row) : low.x;
    const double to = item.is_line() && row < last ? x_below(row + 1) : high.x;
    for (Index column = column_at(std::min(from, to)); column <= column_at(std::max(from, to));
         ++column)
      cells_[std::size_t{row} * columns_ + column].push_back(count_of(items_));
  }
  items_.push_back(item);
  seen_.push_back(0);
}

Scene::Handle Scene::add(Item::Kind kind, Index owner, const Bounds& bounds) {
  const Index first = count_of(items_);
  const auto [low, high] = bounds;
  if (kind != Item::Kind::frame) {
    add({kind, owner, low, high});
  } else {
    for (const Spot corner : {Spot{low.x, high.y}, Spot{high.x, low.y}}) {
      add({kind, owner, low, corner});
      add({kind, owner, corner, high});
    }
  }
  return {first, count_of(items_)};
}

Scene::Handle Scene::add(EdgeId edge, const Curve& curve) {
  const Index first = count_of(items_);
  const std::vector<Spot> line = flattened(curve);
  for (std::size_t at = 1; at < line.size(); ++at)
    add({Item::Kind::edge, edge, line[at - 1], line[at]});
  return {first, count_of(items_)};
}

void Scene::remove(Handle handle) {
  for (Index id = handle.first; id < handle.end; ++id) items_[id].kind = Item::Kind::gone;
}

std::span<const Scene::Item> Scene::near(const Bounds& bounds) {
  found_.clear();
  ++calls_;
  for (Index row = row_at(bounds.low.y); row <= row_at(bounds.high.y); ++row) {
    for (Index column = column_at(bounds.low.x); column <= column_at(bounds.high.x); ++column) {
      const std::vector<Index>& cell = cells_[std::size_t{row} * columns_ + column];
      work_left_ -= 1 + std::ssize(cell);
      for (const Index id : cell) {
        const Item& item = items_[id];
        if (std::exchange(seen_[id], calls_) == calls_ || item.kind == Item::Kind::gone) continue;
        if (squared_gap(bounds, Bounds::between(item.from, item.to)) == 0) found_.push_back(item);
      }
    }
  }
  return found_;
}

}  // namespace upward::layered
