// The inner loop of all work on wide sets.
#pragma once

#include <span>

#include "planarity/shapes/int_set.hpp"

namespace upward {

/// The 64 bits from position `first` on. Bits outside `words` are 0.
inline Word bits_from(std::span<const Word> words, int first) {
  const auto at = [&](int word) {
    return static_cast<std::size_t>(word) < words.size() ? words[word] : Word{0};
  };
  const int word = first >> 6;
  const int bit = first & (word_bits - 1);
  return at(word) >> bit | at(word + 1) << 1 << (word_bits - 1 - bit);
}

/// Sets bit `i + shift` of `target` for each bit `i` of `source`, as far as `target` reaches.
/// The two must not overlap.
void or_shifted(std::span<Word> target, std::span<const Word> source, int shift);

}  // namespace upward
