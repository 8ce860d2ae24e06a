// The word-parallel sets against std::set, on wide and ragged input.
#include "planarity/shapes/sumset.hpp"

#include <doctest/doctest.h>

#include <set>

#include "support/random_graphs.hpp"

using namespace upward;
using namespace upward::testing;

namespace {

std::set<int> members(const IntSet& set) {
  std::set<int> found;
  set.for_each([&](int value) { found.insert(value); });
  return found;
}

/// Runs and gaps of random lengths.
IntSet ragged(Random& random) {
  const int width = random.between(1, 1 << random.between(1, 11));
  const int longest_run = 1 << random.between(0, 7);
  const int longest_gap = 1 << random.between(0, 8);
  std::vector<Word> bits(width / word_bits + 1);
  for (int at = random.between(0, 70); at < width; at += random.between(1, longest_gap)) {
    for (int run = random.between(1, longest_run); run > 0 && at < width; --run, ++at) {
      bits[at / word_bits] |= Word{1} << at % word_bits;
    }
  }
  return {random.between(-2000, 500), bits};
}

}  // namespace

TEST_CASE("every way to a sumset gives the plain one") {
  Random random(31);
  Methods methods;
  int wide = 0;
  for (int round = 0; round < 1000; ++round) {
    const IntSet one = ragged(random);
    const IntSet other = ragged(random);
    const int low = one.range().low + other.range().low + random.between(-100, 100);
    const Range window =
        round % 2 == 0 ? Range{-5000, 5000} : Range{low, low + random.between(-1, 700)};
    std::vector<Word> bits(Range{-5000, 5000}.word_count());
    one.for_each([&](int a) {
      other.for_each([&](int b) {
        if (!window.covers({a + b, a + b})) return;
        bits[(a + b + 5000) / word_bits] |= Word{1} << (a + b + 5000) % word_bits;
      });
    });
    const IntSet plain(-5000, bits);
    INFO("round ", round);
    REQUIRE(sumset(one, other, window, methods) == plain);
    REQUIRE(sumset_by_runs(one, other, window) == plain);
    REQUIRE(sumset_by_words(one, other, window) == plain);
    REQUIRE(sumset_by_product(one, other, window) == plain);
    wide += plain.words().size() > 8 && plain.has_gap();
  }
  CHECK(wide > 20);
}

TEST_CASE("the sum of two wide sets of multiples is the multiples in their range") {
  const auto multiples = [](int step, int low, int high) {
    std::vector<Word> bits(Range{step * low, step * high}.word_count());
    for (int at = 0; at <= step * (high - low); at += step) {
      bits[at / word_bits] |= Word{1} << at % word_bits;
    }
    return IntSet(step * low, bits);
  };
  Methods methods;
  for (const int step : {2, 3, 7, 16, 65}) {
    const IntSet one = multiples(step, -3000, 2000);
    const IntSet other = multiples(step, 5, 9000);
    INFO("step ", step);
    CHECK(sumset(one, other, {-1'000'000, 1'000'000}, methods) == multiples(step, -2995, 11000));
    CHECK(sumset(other, one, {1 - step, 100 * step}, methods) == multiples(step, 0, 100));
  }
}

TEST_CASE("union, negation and cutting give the plain results") {
  Random random(32);
  for (int round = 0; round < 500; ++round) {
    const IntSet one = ragged(random);
    const IntSet other = ragged(random);
    const int shift = random.between(-200, 200);
    const Range range{one.range().low + shift, one.range().high + random.between(-200, 200)};
    std::set<int> united = members(one);
    std::set<int> negated;
    std::set<int> cut;
    for (const int value : members(other)) united.insert(value + shift);
    for (const int value : members(one)) {
      negated.insert(-value);
      if (range.covers({value, value})) cut.insert(value);
    }
    IntSet both = one;
    both.unite(other, shift);
    INFO("round ", round);
    REQUIRE(members(both) == united);
    REQUIRE(members(one.negated()) == negated);
    REQUIRE(members(one.within(range)) == cut);
    REQUIRE(one.size() == std::ssize(members(one)));
  }
}
