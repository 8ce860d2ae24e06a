#include "planarity/shapes/int_set.hpp"

#include <algorithm>

#include "planarity/shapes/bit_kernel.hpp"

namespace upward {
namespace {

int highest_bit(Word bits) { return word_bits - 1 - std::countl_zero(bits); }

Word reverse_bits(Word bits) {
  bits = (bits & 0x5555555555555555) << 1 | (bits >> 1 & 0x5555555555555555);
  bits = (bits & 0x3333333333333333) << 2 | (bits >> 2 & 0x3333333333333333);
  bits = (bits & 0x0F0F0F0F0F0F0F0F) << 4 | (bits >> 4 & 0x0F0F0F0F0F0F0F0F);
  return __builtin_bswap64(bits);
}

/// The members in `range` of a set whose bits from `first` on are `word_at(first)`.
template <class WordAt>
IntSet collect(Range range, const WordAt& word_at) {
  if (range.empty()) return {};
  const Word last_mask = ~Word{0} >> (word_bits - 1 - (range.high - range.low) % word_bits);
  if (range.word_count() == 1) return {range.low, word_at(range.low) & last_mask};
  std::vector<Word> bits(range.word_count());
  for (int word = 0; word < range.word_count(); ++word) {
    bits[word] = word_at(range.low + word * word_bits);
  }
  bits.back() &= last_mask;
  return {range.low, bits};
}

}  // namespace

IntSet::IntSet(int first, Word bits) {
  if (bits == 0) return;
  range_ = {first + std::countr_zero(bits), first + highest_bit(bits)};
  narrow_ = bits >> std::countr_zero(bits);
}

IntSet::IntSet(int first, std::span<const Word> bits) {
  while (!bits.empty() && bits.back() == 0) bits = bits.first(bits.size() - 1);
  if (bits.empty()) return;
  for (; bits.front() == 0; first += word_bits) bits = bits.subspan(1);
  const int skipped = std::countr_zero(bits.front());
  range_ = {first + skipped,
            first + word_bits * (static_cast<int>(bits.size()) - 1) + highest_bit(bits.back())};
  if (range_.word_count() > 1) wide_.resize(range_.word_count());
  or_shifted(wide_.empty() ? std::span(&narrow_, 1) : std::span(wide_), bits, -skipped);
}

int IntSet::size() const {
  int count = 0;
  for (const Word word : words()) count += std::popcount(word);
  return count;
}

Word IntSet::word_at(int first) const { return bits_from(words(), first - range_.low); }

void IntSet::unite(const IntSet& other, int shift) {
  if (other.empty()) return;
  if (empty()) {
    *this = other;
    range_ = range_.shifted(shift);
    return;
  }
  *this = collect(range_.hull(other.range_.shifted(shift)),
                  [&](int first) { return word_at(first) | other.word_at(first - shift); });
}

IntSet IntSet::within(Range range) const {
  return collect(range_.intersect(range), [&](int first) { return word_at(first); });
}

IntSet IntSet::negated() const {
  return collect({-range_.high, -range_.low},
                 [&](int first) { return reverse_bits(word_at(-first - (word_bits - 1))); });
}

}  // namespace upward
