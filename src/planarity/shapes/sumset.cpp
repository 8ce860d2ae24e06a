#include "planarity/shapes/sumset.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "graph/assert.hpp"
#include "graph/ids.hpp"
#include "planarity/shapes/bit_kernel.hpp"
#include "planarity/shapes/long_product.hpp"

namespace upward {
namespace {

Range all_sums(const IntSet& one, const IntSet& other) {
  if (one.empty() || other.empty()) return {};
  return {one.range().low + other.range().low, one.range().high + other.range().high};
}

int floor_log2(int value) { return 31 - std::countl_zero(static_cast<unsigned>(value)); }

/// The costs below are rough counts of word operations.
double cost_of_shift(const IntSet& set, Range sums) {
  return 16.0 + std::min(set.range().word_count(), sums.word_count());
}

double cost_by_runs(const IntSet& one, const IntSet& other, Range sums) {
  int runs = 0;
  Word before = 0;
  for (const Word word : one.words()) {
    runs += std::popcount(word & ~(word << 1 | before >> (word_bits - 1)));
    before = word;
  }
  return runs * cost_of_shift(other, sums);
}

/// For each word that occurs in a set, the numbers that its lowest bit stands for.
using WordPlaces = std::unordered_map<Word, std::vector<int>>;

WordPlaces find_words(const IntSet& set) {
  WordPlaces places;
  int first = set.range().low;
  for (const Word word : set.words()) {
    if (word != 0) places[word].push_back(first);
    first += word_bits;
  }
  return places;
}

double cost_by_words(const IntSet& one, const IntSet& other, Range sums) {
  double cost = 0;
  for (const auto& [word, places] : find_words(one)) {
    const int runs = std::popcount(word & ~(word << 1));
    cost += (runs + 8) * cost_of_shift(other, other.range());
    cost += count_of(places) * cost_of_shift(other, sums);
  }
  return cost;
}

/// Bits per coefficient of the product, so that none overflows into the next.
int coefficient_bits(const IntSet& one, const IntSet& other) {
  return floor_log2(std::min(one.size(), other.size())) + 1;
}

double cost_by_product(const IntSet& one, const IntSet& other) {
  const int words = all_sums(one, other).word_count();
  return 1.0 * words * coefficient_bits(one, other) * (floor_log2(words) + 1);
}

/// The set as a long integer, with `stride` bits for each value of its range. On a 32-bit target,
/// the place of a bit may not fit a `size_t`.
std::vector<mp_limb_t> pack(const IntSet& set, std::uint64_t stride) {
  const auto place = [&](int value) { return stride * (value - set.range().low); };
  const auto limb = [&](int value) {
    return static_cast<std::size_t>(place(value) / GMP_NUMB_BITS);
  };
  std::vector<mp_limb_t> limbs(limb(set.range().high) + 1);
  set.for_each(
      [&](int value) { limbs[limb(value)] |= mp_limb_t{1} << place(value) % GMP_NUMB_BITS; });
  return limbs;
}

}  // namespace

IntSet sumset_by_runs(const IntSet& one, const IntSet& other, Range window) {
  const Range sums = all_sums(one, other).intersect(window);
  if (sums.empty()) return {};
  // Two stretches whose length is a power of 2 cover any run. For each such length, `other` is
  // widened once, and then shifted to the start of each stretch.
  std::vector<std::vector<int>> starts_by_level;
  one.for_each_run([&](Range run) {
    const int level = floor_log2(run.high - run.low + 1);
    if (level >= std::ssize(starts_by_level)) starts_by_level.resize(level + 1);
    starts_by_level[level].push_back(run.low);
    const int second = run.high + 1 - (1 << level);
    if (second != run.low) starts_by_level[level].push_back(second);
  });
  std::vector<Word> bits(sums.word_count());
  IntSet widened = other;
  for (int level = 0; level < std::ssize(starts_by_level); ++level) {
    if (level > 0) widened.unite(widened, 1 << (level - 1));
    for (const int start : starts_by_level[level]) {
      or_shifted(bits, widened.words(), start + widened.range().low - sums.low);
    }
  }
  return IntSet(sums.low, bits).within(sums);
}

IntSet sumset_by_words(const IntSet& one, const IntSet& other, Range window) {
  const Range sums = all_sums(one, other).intersect(window);
  if (sums.empty()) return {};
  std::vector<Word> bits(sums.word_count());
  for (const auto& [word, places] : find_words(one)) {
    const IntSet piece(0, word);
    const IntSet part = sumset_by_runs(piece, other, all_sums(piece, other));
    for (const int first : places) {
      or_shifted(bits, part.words(), first + part.range().low - sums.low);
    }
  }
  return IntSet(sums.low, bits).within(sums);
}

IntSet sumset_by_product(const IntSet& one, const IntSet& other, Range window) {
  const Range all = all_sums(one, other);
  const Range sums = all.intersect(window);
  if (sums.empty()) return {};
  const std::uint64_t stride = coefficient_bits(one, other);
  std::vector<mp_limb_t> product = long_product(pack(one, stride), pack(other, stride));
  product.push_back(0);  // Each coefficient is read from two limbs.

  std::vector<Word> bits(sums.word_count());
  for (int sum = sums.low; sum <= sums.high; ++sum) {
    const std::uint64_t place = stride * (sum - all.low);
    const auto limb = static_cast<std::size_t>(place / GMP_NUMB_BITS);
    const auto bit = static_cast<int>(place % GMP_NUMB_BITS);
    const mp_limb_t from_next = product[limb + 1] << 1 << (GMP_NUMB_BITS - 1 - bit);
    const mp_limb_t from_here = product[limb] >> bit | from_next;
    if ((from_here & ((mp_limb_t{1} << stride) - 1)) != 0) {
      bits[(sum - sums.low) / word_bits] |= Word{1} << (sum - sums.low) % word_bits;
    }
  }
  return {sums.low, bits};
}

IntSet sumset(const IntSet& one, const IntSet& other, Range window, Methods& methods) {
  const Range all = all_sums(one, other);
  const Range sums = all.intersect(window);
  if (sums.empty()) return {};
  if (all.high - all.low < methods.tuning.widest_word_sumset) {
    ++methods.counts.word_sumsets;
    UPWARD_ASSERT(all.word_count() == 1);
    Word bits = 0;
    for_each_bit(one.words()[0], [&](int bit) { bits |= other.words()[0] << bit; });
    return IntSet(all.low, bits).within(sums);
  }
  const double one_cost = cost_by_runs(one, other, sums);
  const double other_cost = cost_by_runs(other, one, sums);
  const double runs_cost = std::min(one_cost, other_cost);
  const auto [shifts, shifted] =
      one_cost <= other_cost ? std::tie(one, other) : std::tie(other, one);
  // Looking for equal words has a cost of its own, which only a costly sumset can repay.
  const bool is_costly = runs_cost > 256.0 * (shifts.range().word_count() + 16);
  const double words_cost = is_costly ? cost_by_words(shifts, shifted, sums) : runs_cost;
  if (methods.tuning.product_cost * cost_by_product(one, other) < std::min(runs_cost, words_cost)) {
    ++methods.counts.product_sumsets;
    return sumset_by_product(one, other, sums);
  }
  ++methods.counts.run_sumsets;
  return words_cost < runs_cost ? sumset_by_words(shifts, shifted, sums)
                                : sumset_by_runs(shifts, shifted, sums);
}

}  // namespace upward
