#include "graph/array.hpp"

#include <array>
#include <bit>
#include <memory>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace upward {
namespace {

/// Small buffers come in sizes of 64, 128, 256 and so on.
constexpr std::size_t least_bytes = 64;
#if defined(UPWARD_SANITIZE)
constexpr std::size_t small_sizes = 0;  // so that the sanitizer sees every buffer's true bounds
#else
constexpr std::size_t small_sizes = 6;
#endif

std::size_t size_class(std::size_t bytes) { return std::bit_width((bytes - 1) / least_bytes); }

struct Spares {
  std::array<void*, 63> buffers{};
  std::size_t count = 0;

  ~Spares() {
    while (count > 0) operator delete(buffers[--count]);
  }
};

thread_local std::array<Spares, small_sizes> spares_by_size;

}  // namespace

void advise_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  constexpr std::size_t huge_page = std::size_t{2} << 20;
  if (std::align(huge_page, huge_page, memory, bytes) != nullptr) {
    madvise(memory, bytes - bytes % huge_page, MADV_HUGEPAGE);  // a refusal costs only speed
  }
#endif
}

void* take_buffer(std::size_t bytes) {
  if (const std::size_t size = size_class(bytes); size < spares_by_size.size()) {
    Spares& spares = spares_by_size[size];
    return spares.count > 0 ? spares.buffers[--spares.count] : operator new(least_bytes << size);
  }
  void* buffer = operator new(bytes);
  advise_huge_pages(buffer, bytes);
  return buffer;
}

void return_buffer(void* buffer, std::size_t bytes) noexcept {
  const std::size_t size = size_class(bytes);
  Spares* spares = size < spares_by_size.size() ? &spares_by_size[size] : nullptr;
  if (spares == nullptr || spares->count == spares->buffers.size()) return operator delete(buffer);
  spares->buffers[spares->count++] = buffer;
}

}  // namespace upward
