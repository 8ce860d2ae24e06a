// The fast product of polynomials, against long multiplication.
#include "planarity/shapes/convolution.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "support/random_graphs.hpp"

using namespace upward;
using namespace upward::testing;

TEST_CASE("a convolution is the product that long multiplication gives") {
  Random random(33);
  const auto polynomial = [&] {
    Coefficients coefficients(random.between(1, 1 << random.between(0, 8)));
    for (std::uint32_t& coefficient : coefficients) coefficient = random.between(0, 2800);
    return coefficients;
  };
  for (int round = 0; round < 200; ++round) {
    const Coefficients one = polynomial();
    const Coefficients other = polynomial();
    Coefficients expected(one.size() + other.size() - 1);
    for (std::size_t a = 0; a < one.size(); ++a) {
      for (std::size_t b = 0; b < other.size(); ++b) expected[a + b] += one[a] * other[b];
    }
    INFO("round ", round);
    REQUIRE(convolution(one, other) == expected);
  }
}

TEST_CASE("a long convolution of ones counts the ways to split each exponent") {
  const std::size_t longer = 100'000;
  const std::size_t shorter = 40'001;
  Coefficients expected(longer + shorter - 1);
  for (std::size_t at = 0; at < expected.size(); ++at) {
    expected[at] = static_cast<std::uint32_t>(std::min({at + 1, shorter, expected.size() - at}));
  }
  CHECK(convolution(Coefficients(shorter, 1), Coefficients(longer, 1)) == expected);
}
