#include "graph/array.hpp"

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace upward {

void advise_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  constexpr std::size_t huge_page = std::size_t{2} << 20;
  if (bytes >= huge_page && std::align(huge_page, huge_page, memory, bytes) != nullptr) {
    madvise(memory, bytes - bytes % huge_page, MADV_HUGEPAGE);  // a refusal costs only speed
  }
#endif
}

}  // namespace upward
