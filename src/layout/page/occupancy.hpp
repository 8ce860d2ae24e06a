// What is already on the page, in a grid that has cells only where labels could go.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "layout/page/geometry.hpp"

namespace upward::layered {

/// Curves are followed in steps of about this length.
inline constexpr double sample_step = 3;

/// How many such steps one piece of a curve takes.
[[nodiscard]] std::size_t count_samples(const Curve& curve, std::size_t piece);

class Occupancy {
 public:
  /// Only places that are watched keep track of what is added later.
  void watch(const Bounds& bounds);

  void add(const Bounds& bounds);
  /// The time depends on how much of the curve is watched, and hardly on its length.
  void add(const Curve& curve);

  [[nodiscard]] double area_covered_by(const Bounds& bounds) const;

 private:
  using Cell = std::pair<Coordinate, Coordinate>;
  using Cells = std::map<Cell, std::vector<Bounds>>;

  /// The first watched cell within `bounds` that is not before `from`, or else the end.
  [[nodiscard]] Cells::const_iterator next_cell(const Bounds& bounds, Cell from) const;
  void for_cells(const Bounds& bounds, auto visit) const;

  Cells cells_;
};

}  // namespace upward::layered
