// Eight bytes of text at a time, in an ordinary register.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace upward::io {

/// The first byte of the text is the lowest.
using Word = std::uint64_t;

template <class Unsigned = Word>
[[nodiscard]] Word load_word(const char* bytes) {
  Unsigned word = 0;
  std::memcpy(&word, bytes, sizeof word);
  if constexpr (std::endian::native == std::endian::little) return word;
  return __builtin_bswap64(word) >> 8 * (sizeof(Word) - sizeof word);
}

/// `text` has at most eight bytes, and none past it is read.
[[nodiscard]] inline Word word_of(std::string_view text) {
  if (text.size() >= 4) {
    const std::size_t last = text.size() - 4;
    return load_word<std::uint32_t>(text.data()) | load_word<std::uint32_t>(text.data() + last)
                                                       << 8 * last;
  }
  Word word = 0;
  for (std::size_t index = text.size(); index-- > 0;)
    word = word << 8 | static_cast<unsigned char>(text[index]);
  return word;
}

[[nodiscard]] constexpr Word repeated(unsigned char byte) {
  return Word{0x0101010101010101} * byte;
}

// These set the top bit of the first byte that matches, and of no byte before it. Later bytes may
// be marked wrongly, so only the lowest set bit counts.

[[nodiscard]] constexpr Word bytes_below(Word word, unsigned char bound) {
  return (word - repeated(bound)) & ~word & repeated(0x80);
}

[[nodiscard]] constexpr Word bytes_equal(Word word, unsigned char byte) {
  return bytes_below(word ^ repeated(byte), 1);
}

}  // namespace upward::io
