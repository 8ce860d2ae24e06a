// The product of two long integers, by GMP.
#pragma once

#include <gmp.h>

#include <span>
#include <vector>

namespace upward {

/// The least significant limb comes first, and neither factor may be empty. Throws `std::bad_alloc`
/// if memory runs out, where GMP on its own would abort the program.
std::vector<mp_limb_t> long_product(std::span<const mp_limb_t> one,
                                    std::span<const mp_limb_t> other);

}  // namespace upward
