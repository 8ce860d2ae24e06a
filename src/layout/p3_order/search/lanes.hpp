// Eight 16-bit numbers in one vector register. Every processor that we build for has these: SSE2,
// NEON, or else plain code that the compiler writes.
#pragma once

#include <bit>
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

/// `copy_lanes` may read and write so many vectors past the end.
inline constexpr Index copy_overrun = 4;

/// Returns the end of the copy. Most runs are short, and this way few need a branch of their own.
inline Lanes* copy_lanes(const Lanes* from, Index count, Lanes* to) {
  Lanes* const end = to + count;
  do {
    std::memcpy(to, from, copy_overrun * sizeof(Lanes));
    from += copy_overrun;
    to += copy_overrun;
  } while (to < end);
  return end;
}

inline bool any_of(Lanes lanes) {
  std::uint64_t halves[2];
  std::memcpy(halves, &lanes, sizeof lanes);
  return (halves[0] | halves[1]) != 0;
}

/// Four 32-bit numbers in a register of the same size.
using Words [[gnu::vector_size(16)]] = Index;
inline constexpr Index word_count = 4;

inline Words load_words(const Index* from) {
  Words words;
  std::memcpy(&words, from, sizeof words);
  return words;
}
inline void store_words(Index* to, Words words) { std::memcpy(to, &words, sizeof words); }

/// The sum of the lanes of each. No lane may be negative, and each sum must be less than 2^16.
inline Words sums_of(Lanes first, Lanes second, Lanes third, Lanes fourth) {
  const auto fold = [](Lanes one, Lanes other) {
    const auto a = std::bit_cast<Words>(one);
    const auto b = std::bit_cast<Words>(other);
    return __builtin_shufflevector(a, b, 0, 4, 1, 5) + __builtin_shufflevector(a, b, 2, 6, 3, 7);
  };
  const Words low = fold(first, second);
  const Words high = fold(third, fourth);
  const Words pairs = __builtin_shufflevector(low, high, 0, 1, 4, 5) +
                      __builtin_shufflevector(low, high, 2, 3, 6, 7);
  return (pairs & 0xffff) + (pairs >> 16);
}

}  // namespace upward::layered
