// A set of integers, as bits from its minimum on. One that fits a word needs no heap.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace upward {

using Word = std::uint64_t;
inline constexpr int word_bits = 64;

/// The integers from `low` to `high`, both included.
struct Range {
  int low = 0;
  int high = -1;

  [[nodiscard]] constexpr bool empty() const { return low > high; }
  [[nodiscard]] constexpr int word_count() const { return (high - low) / word_bits + 1; }
  [[nodiscard]] constexpr Range shifted(int by) const { return {low + by, high + by}; }
  [[nodiscard]] constexpr bool covers(Range other) const {
    return low <= other.low && other.high <= high;
  }
  [[nodiscard]] constexpr Range intersect(Range other) const {
    return {low > other.low ? low : other.low, high < other.high ? high : other.high};
  }
  [[nodiscard]] constexpr Range hull(Range other) const {
    if (empty() || other.empty()) return empty() ? other : *this;
    return {low < other.low ? low : other.low, high > other.high ? high : other.high};
  }

  friend bool operator==(const Range&, const Range&) = default;
};

/// Calls `visit(position)` for each set bit, from the lowest.
template <class Visit>
constexpr void for_each_bit(Word bits, const Visit& visit) {
  for (; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
}

class IntSet {
 public:
  IntSet() = default;
  /// Bit `i` stands for `first + i`.
  IntSet(int first, Word bits);
  IntSet(int first, std::span<const Word> bits);

  [[nodiscard]] bool empty() const { return range_.empty(); }
  /// From the minimum to the maximum.
  [[nodiscard]] Range range() const { return range_; }
  [[nodiscard]] int size() const;
  [[nodiscard]] bool has_gap() const { return size() != range_.high - range_.low + 1; }
  [[nodiscard]] bool contains(int value) const { return (word_at(value) & 1) != 0; }

  /// Bit `i` stands for `range().low + i`.
  [[nodiscard]] std::span<const Word> words() const {
    return wide_.empty() ? std::span(&narrow_, 1) : std::span(wide_);
  }
  /// Bit `i` stands for `first + i`.
  [[nodiscard]] Word word_at(int first) const;

  template <class Visit>
  void for_each(const Visit& visit) const {
    int first = range_.low;
    for (const Word word : words()) {
      for_each_bit(word, [&](int bit) { visit(first + bit); });
      first += word_bits;
    }
  }

  /// Calls `visit(range)` for each maximal run of consecutive members.
  template <class Visit>
  void for_each_run(const Visit& visit) const {
    int low = 0;
    for (int first = range_.low; first <= range_.high; first += word_bits) {
      const Word bits = word_at(first);
      const Word starts = bits & ~word_at(first - 1);
      const Word ends = bits & ~word_at(first + 1);
      for_each_bit(starts | ends, [&](int bit) {
        if ((starts >> bit & 1) != 0) low = first + bit;
        if ((ends >> bit & 1) != 0) visit(Range{low, first + bit});
      });
    }
  }

  /// Adds each member of `other`, plus `shift`.
  void unite(const IntSet& other, int shift = 0);
  [[nodiscard]] IntSet within(Range range) const;
  [[nodiscard]] IntSet negated() const;

  friend bool operator==(const IntSet&, const IntSet&) = default;

 private:
  Range range_;
  Word narrow_ = 0;
  std::vector<Word> wide_;
};

}  // namespace upward
