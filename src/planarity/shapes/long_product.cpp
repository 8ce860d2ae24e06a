// GMP cannot report that an allocation has failed, and no exception may pass through it. So all its
// scratch memory is allocated beforehand, and handed out through GMP's hooks for allocation.
//
// Those hooks are global, and the program around us may use GMP too. So ours are installed only
// while a product runs, and they pass on the requests of all other threads.
#include "planarity/shapes/long_product.hpp"

#include <atomic>
#include <cstddef>
#include <limits>
#include <memory>
#include <mutex>
#include <new>
#include <utility>

#include "graph/assert.hpp"

namespace upward {
namespace {

/// GMP's scratch memory is linear in the size of the product. The most that was measured, with GMP
/// 6.2 on products of up to a million limbs, is 3.9 times the size.
constexpr std::size_t scratch_per_limb = 8;

/// A stack of scratch blocks, for one product on one thread.
class Scratch {
 public:
  explicit Scratch(std::size_t bytes)
      : units_(units_for(bytes)), memory_(new std::max_align_t[units_]) {
    blocks_.reserve(most_blocks);
  }

  /// Null if there is no room.
  void* take(std::size_t bytes) {
    const std::size_t begin = blocks_.empty() ? 0 : blocks_.back().end;
    if (units_for(bytes) > units_ - begin || blocks_.size() == most_blocks) return nullptr;
    blocks_.push_back({&memory_[begin], begin + units_for(bytes)});
    return blocks_.back().start;
  }

  /// False if the block is not from here. Its room returns once all later blocks have too.
  bool give_back(const void* start) {
    bool is_ours = false;
    for (Block& block : blocks_) {
      if (block.start != start) continue;
      block.start = nullptr;
      is_ours = true;
    }
    while (!blocks_.empty() && blocks_.back().start == nullptr) blocks_.pop_back();
    return is_ours;
  }

 private:
  static constexpr std::size_t most_blocks = 256;

  struct Block {
    void* start;
    std::size_t end;
  };

  static std::size_t units_for(std::size_t bytes) { return bytes / sizeof(std::max_align_t) + 1; }

  std::size_t units_;
  std::unique_ptr<std::max_align_t[]> memory_;  // Unlike a vector, this touches no page.
  std::vector<Block> blocks_;
};

/// While it lives, GMP takes the memory for this thread from `scratch`.
class GmpHooks {
 public:
  explicit GmpHooks(Scratch& scratch) {
    const std::scoped_lock lock(mutex);
    scratch_of_thread = &scratch;
    if (users++ > 0) return;
    Allocate allocate_before = nullptr;
    Release release_before = nullptr;
    mp_get_memory_functions(&allocate_before, &reallocate, &release_before);
    usual_allocate = allocate_before;
    usual_release = release_before;
    mp_set_memory_functions(&allocate, reallocate, &release);
  }

  ~GmpHooks() {
    const std::scoped_lock lock(mutex);
    scratch_of_thread = nullptr;
    if (--users == 0) mp_set_memory_functions(usual_allocate, reallocate, usual_release);
  }

  GmpHooks(const GmpHooks&) = delete;
  GmpHooks& operator=(const GmpHooks&) = delete;

 private:
  using Allocate = void* (*)(std::size_t);
  using Reallocate = void* (*)(void*, std::size_t, std::size_t);
  using Release = void (*)(void*, std::size_t);

  static void* allocate(std::size_t bytes) {
    void* block = scratch_of_thread == nullptr ? nullptr : scratch_of_thread->take(bytes);
    UPWARD_ASSERT(block != nullptr || scratch_of_thread == nullptr);
    return block != nullptr ? block : usual_allocate.load()(bytes);
  }

  static void release(void* block, std::size_t bytes) {
    if (scratch_of_thread == nullptr || !scratch_of_thread->give_back(block)) {
      usual_release.load()(block, bytes);
    }
  }

  static inline std::mutex mutex;
  static inline int users = 0;
  static inline std::atomic<Allocate> usual_allocate;
  static inline Reallocate reallocate = nullptr;  // A product never calls it.
  static inline std::atomic<Release> usual_release;
  static inline thread_local Scratch* scratch_of_thread = nullptr;
};

}  // namespace

std::vector<mp_limb_t> long_product(std::span<const mp_limb_t> one,
                                    std::span<const mp_limb_t> other) {
  if (one.size() < other.size()) std::swap(one, other);
  std::vector<mp_limb_t> product(one.size() + other.size());
  const std::size_t bytes = product.size() * sizeof(mp_limb_t);
  if (bytes > std::numeric_limits<std::size_t>::max() / 2 / scratch_per_limb)
    throw std::bad_alloc();
  Scratch scratch(scratch_per_limb * bytes);
  const GmpHooks hooks(scratch);
  mpn_mul(product.data(), one.data(), static_cast<mp_size_t>(one.size()), other.data(),
          static_cast<mp_size_t>(other.size()));
  return product;
}

}  // namespace upward
