// Finds the rectangles near a place.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "verify/boxes.hpp"

namespace upward::verifier {

/// Rectangles sorted along both axes, so that a query reads only the shorter of two strips.
class RectangleIndex {
 public:
  explicit RectangleIndex(std::span<const Rectangle> rectangles) : rectangles_(rectangles) {
    for (Axis& axis : axes_) {
      axis.sorted.resize(rectangles.size());
      std::iota(axis.sorted.begin(), axis.sorted.end(), 0);
      std::ranges::sort(axis.sorted, {}, start_along(axis));
      for (const auto& [low, high] : rectangles) {
        axis.longest = std::max(axis.longest, high.*axis.part - low.*axis.part);
      }
    }
  }

  /// The indices of all rectangles that touch `query`, and of some that do not.
  [[nodiscard]] std::span<const std::size_t> near(const Rectangle& query) const {
    std::span<const std::size_t> best = axes_[0].sorted;
    for (const Axis& axis : axes_) {
      const std::span<const std::size_t> strip(
          std::ranges::lower_bound(axis.sorted, query.low.*axis.part - axis.longest, {},
                                   start_along(axis)),
          std::ranges::upper_bound(axis.sorted, query.high.*axis.part, {}, start_along(axis)));
      if (strip.size() < best.size()) best = strip;
    }
    return best;
  }

 private:
  struct Axis {
    Coordinate Point::*part;
    std::vector<std::size_t> sorted{};
    Coordinate longest = 0;
  };
  struct Start {
    std::span<const Rectangle> rectangles;
    Coordinate Point::*part;

    Coordinate operator()(std::size_t index) const { return rectangles[index].low.*part; }
  };

  [[nodiscard]] Start start_along(const Axis& axis) const { return {rectangles_, axis.part}; }

  std::span<const Rectangle> rectangles_;
  std::array<Axis, 2> axes_{Axis{&Point::x}, Axis{&Point::y}};
};

}  // namespace upward::verifier
