#include "shapes/sumset.hpp"

#include <algorithm>
#include <utility>

#include "graph/assert.hpp"
#include "shapes/bit_kernel.hpp"
#include "shapes/long_product.hpp"

namespace upward {
namespace {

Range all_sums(const IntSet& one, const IntSet& other) {
  if (one.empty() || other.empty()) return {};
  return {one.range().low + other.range().low, one.range().high + other.range().high};
}

int floor_log2(int value) { return 31 - std::countl_zero(static_cast<unsigned>(value)); }

/// The two costs below are rough counts of word operations.
double cost_by_runs(const IntSet& one, const IntSet& other, Range sums) {
  int runs = 0;
  for (int first = one.range().low; first <= one.range().high; first += word_bits) {
    runs += std::popcount(one.word_at(first) & ~one.word_at(first - 1));
  }
  return runs * (16.0 + std::min(other.range().word_count(), sums.word_count()));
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
  if (methods.tuning.product_cost * cost_by_product(one, other) < std::min(one_cost, other_cost)) {
    ++methods.counts.product_sumsets;
    return sumset_by_product(one, other, sums);
  }
  ++methods.counts.run_sumsets;
  return one_cost <= other_cost ? sumset_by_runs(one, other, sums)
                                : sumset_by_runs(other, one, sums);
}

}  // namespace upward
