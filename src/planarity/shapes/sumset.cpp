#include "planarity/shapes/sumset.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "graph/assert.hpp"
#include "graph/ids.hpp"
#include "planarity/shapes/bit_kernel.hpp"
#include "planarity/shapes/convolution.hpp"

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

std::size_t width_of(Range range) { return static_cast<std::size_t>(range.high - range.low) + 1; }

double cost_by_product(Range all) {
  const int levels = floor_log2(all.high - all.low + 1) + 1;
  return std::ldexp(levels, levels);
}

/// The polynomial with the term x^i for each member that lies i above the start of the range.
Coefficients as_polynomial(const IntSet& set) {
  Coefficients coefficients(width_of(set.range()));
  set.for_each([&](int value) { coefficients[value - set.range().low] = 1; });
  return coefficients;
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
  const Coefficients ways = convolution(as_polynomial(one), as_polynomial(other));
  std::vector<Word> bits(sums.word_count());
  for (int sum = sums.low; sum <= sums.high; ++sum) {
    if (ways[sum - all.low] != 0) {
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
  if (width_of(all) <= longest_convolution &&
      methods.tuning.product_cost * cost_by_product(all) < std::min(runs_cost, words_cost)) {
    ++methods.counts.product_sumsets;
    return sumset_by_product(one, other, sums);
  }
  ++methods.counts.run_sumsets;
  return words_cost < runs_cost ? sumset_by_words(shifts, shifted, sums)
                                : sumset_by_runs(shifts, shifted, sums);
}

}  // namespace upward
