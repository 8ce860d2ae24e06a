// By the number-theoretic transform: a fast Fourier transform modulo a prime, which never rounds.
#include "planarity/shapes/convolution.hpp"

#include <bit>

#include "graph/assert.hpp"

namespace upward {
namespace {

/// It is 3 * 2^30 + 1, so there are roots of unity for every length up to `longest_convolution`.
constexpr std::uint64_t prime = 3'221'225'473;
/// Its powers are all the residues but 0.
constexpr std::uint32_t generator = 5;

std::uint32_t times(std::uint64_t one, std::uint64_t other) {
  return static_cast<std::uint32_t>(one * other % prime);
}

/// For a number below twice the prime.
std::uint32_t residue(std::uint64_t number) {
  return static_cast<std::uint32_t>(number < prime ? number : number - prime);
}

std::uint32_t power(std::uint32_t base, std::uint64_t exponent) {
  std::uint32_t result = 1;
  for (; exponent != 0; exponent /= 2, base = times(base, base)) {
    if (exponent % 2 != 0) result = times(result, base);
  }
  return result;
}

/// Calls `butterfly(low, high, factor)` for each pair of values that lie `half` apart in a block of
/// twice that length. Along a block, the factors are the powers of `root`.
template <class Butterfly>
void for_each_butterfly(Coefficients& values, std::size_t half, std::uint32_t root,
                        const Butterfly& butterfly) {
  Coefficients factors(half, 1);
  for (std::size_t at = 1; at < half; ++at) factors[at] = times(factors[at - 1], root);
  for (std::size_t block = 0; block < values.size(); block += 2 * half) {
    for (std::size_t at = 0; at < half; ++at) {
      butterfly(values[block + at], values[block + half + at], factors[at]);
    }
  }
}

/// From coefficients to the values at the roots of unity, in bit-reversed order.
void evaluate_at_roots(Coefficients& values) {
  for (std::size_t half = values.size() / 2; half > 0; half /= 2) {
    for_each_butterfly(values, half, power(generator, (prime - 1) / (2 * half)),
                       [](std::uint32_t& low, std::uint32_t& high, std::uint32_t factor) {
                         const std::uint32_t difference = residue(prime + low - high);
                         low = residue(std::uint64_t{low} + high);
                         high = times(difference, factor);
                       });
  }
}

/// Undoes `evaluate_at_roots`, but leaves each coefficient multiplied by their number.
void interpolate(Coefficients& values) {
  for (std::size_t half = 1; half < values.size(); half *= 2) {
    for_each_butterfly(values, half, power(generator, prime - 1 - (prime - 1) / (2 * half)),
                       [](std::uint32_t& low, std::uint32_t& high, std::uint32_t factor) {
                         const std::uint64_t turned = times(high, factor);
                         high = residue(prime + low - turned);
                         low = residue(low + turned);
                       });
  }
}

}  // namespace

Coefficients convolution(Coefficients one, Coefficients other) {
  const std::size_t length = one.size() + other.size() - 1;
  UPWARD_ASSERT(!one.empty() && !other.empty() && length <= longest_convolution);
  const std::size_t padded = std::bit_ceil(length);
  for (Coefficients* factor : {&one, &other}) {
    factor->resize(padded);
    evaluate_at_roots(*factor);
  }
  const std::uint32_t inverse = power(static_cast<std::uint32_t>(padded), prime - 2);
  for (std::size_t at = 0; at < padded; ++at) one[at] = times(times(one[at], other[at]), inverse);
  interpolate(one);
  one.resize(length);
  return one;
}

}  // namespace upward
