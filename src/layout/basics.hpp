// The small types and functions that every phase of the layout uses.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "graph/assert.hpp"
#include "graph/ids.hpp"
#include "upward/drawing.hpp"

namespace upward::layered {

/// Layers are numbered from 0, along the flow. Between layer i and layer i + 1 lies *band* i.
using Layer = std::int64_t;
/// The layer of each vertex.
using Layers = std::vector<Layer>;

/// Steps of an inner loop. Limits are set in these, never in seconds, so that results repeat.
using Work = std::int64_t;

constexpr double real(Coordinate coordinate) { return static_cast<double>(coordinate); }

/// Rounds up, so that a box of odd size stays inside.
constexpr Coordinate half(Coordinate length) { return (length + 1) / 2; }

constexpr Point operator+(Point one, Point other) { return {one.x + other.x, one.y + other.y}; }
constexpr Point operator-(Point one, Point other) { return {one.x - other.x, one.y - other.y}; }

/// A seeded generator (SplitMix64) that gives the same numbers on every platform.
class Random {
 public:
  explicit Random(std::uint64_t seed = 0) : state_(seed) {}

  std::uint32_t next() {
    std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
    mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
    return static_cast<std::uint32_t>(mixed >> 32);
  }
  Index below(std::size_t bound) { return static_cast<Index>(std::uint64_t{next()} * bound >> 32); }
  bool coin() { return below(2) == 0; }

  template <class Items>
  void shuffle(Items&& items) {
    for (std::size_t count = items.size(); count > 1; --count) {
      std::swap(items[count - 1], items[below(count)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace upward::layered
