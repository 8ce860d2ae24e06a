// The product by GMP, which must never allocate memory in its own way, as it would abort on
// failure.
#include "planarity/shapes/long_product.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>

using namespace upward;

namespace {

int gmp_allocations = 0;

void* count_allocation(std::size_t bytes) {
  ++gmp_allocations;
  return std::malloc(bytes);
}

}  // namespace

TEST_CASE("a long product takes no memory from GMP's allocator, and leaves it installed") {
  mp_set_memory_functions(&count_allocation, nullptr, nullptr);
  for (std::size_t longer = 1; longer < 100'000; longer = longer * 5 / 2) {
    for (const std::size_t shorter : {longer, longer / 2 + 1, longer / 9 + 1}) {
      const std::vector<mp_limb_t> product =
          long_product(std::vector<mp_limb_t>(shorter, 1), std::vector<mp_limb_t>(longer, 1));
      // Limb i counts the ways to split i into a place in each factor.
      std::vector<mp_limb_t> expected(longer + shorter);
      for (std::size_t limb = 0; limb < expected.size(); ++limb) {
        expected[limb] = std::min({limb + 1, shorter, expected.size() - 1 - limb});
      }
      REQUIRE(product == expected);
    }
  }
  CHECK(gmp_allocations == 0);

  const std::vector<mp_limb_t> factor(20'000, 1);
  std::vector<mp_limb_t> square(40'000);
  mpn_mul_n(square.data(), factor.data(), factor.data(), 20'000);
  CHECK(gmp_allocations > 0);
  mp_set_memory_functions(nullptr, nullptr, nullptr);
}
