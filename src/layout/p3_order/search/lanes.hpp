// Eight 16-bit numbers in one vector register. Every processor that we build for has these: SSE2,
// NEON, or else plain code that the compiler writes.
#pragma once

#include <cstdint>
#include <cstring>

#include "graph/ids.hpp"

namespace upward::layered {

using Short = std::int16_t;
using Lanes [[gnu::vector_size(16)]] = Short;
inline constexpr Index lane_count = 8;
inline constexpr Lanes lane_numbers{0, 1, 2, 3, 4, 5, 6, 7};

inline Lanes all_lanes(Index value) { return Lanes{} + static_cast<Short>(value); }
inline Lanes least(Lanes one, Lanes other) { return one < other ? one : other; }
inline Lanes greatest(Lanes one, Lanes other) { return one > other ? one : other; }

inline Lanes load_lanes(const Short* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}
inline void store_lanes(Short* to, Lanes lanes) { std::memcpy(to, &lanes, sizeof lanes); }

inline bool any_of(Lanes lanes) {
  std::uint64_t halves[2];
  std::memcpy(halves, &lanes, sizeof lanes);
  return (halves[0] | halves[1]) != 0;
}

/// No lane may be negative, and the sum must be less than 2^16.
inline Index sum_of(Lanes lanes) {
  std::uint64_t halves[2];
  std::memcpy(halves, &lanes, sizeof lanes);
  return static_cast<Index>((halves[0] + halves[1]) * 0x0001'0001'0001'0001 >> 48);
}

}  // namespace upward::layered
