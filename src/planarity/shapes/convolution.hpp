// The product of two polynomials with small whole coefficients, in O(n log n) time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace upward {

using Coefficients = std::vector<std::uint32_t>;

/// The most coefficients that a product may have.
inline constexpr std::size_t longest_convolution = std::size_t{1} << 30;

/// The constant term comes first, and neither factor may be empty. The result is exact if all its
/// coefficients are below 2^31.
Coefficients convolution(Coefficients one, Coefficients other);

}  // namespace upward
