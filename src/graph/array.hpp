// A vector for working data, which suits both ends of the range of sizes. A small
// graph would spend a third of its time in the heap, so each thread keeps some small buffers at
// hand. A walk through a large graph misses the TLB at almost every step, so large buffers ask for
// huge pages, where the system has them.
#pragma once

#include <cstddef>
#include <vector>

namespace upward {

/// For a large buffer that is not an `Array`. It helps only before the first write.
void advise_huge_pages(void* memory, std::size_t bytes);

void* take_buffer(std::size_t bytes);
void return_buffer(void* buffer, std::size_t bytes) noexcept;

template <class Item>
struct ArrayAllocator {
  using value_type = Item;

  ArrayAllocator() = default;
  template <class Other>
  ArrayAllocator(const ArrayAllocator<Other>&) {}

  Item* allocate(std::size_t count) {
    return static_cast<Item*>(take_buffer(count * sizeof(Item)));
  }
  void deallocate(Item* items, std::size_t count) { return_buffer(items, count * sizeof(Item)); }

  friend bool operator==(ArrayAllocator, ArrayAllocator) { return true; }
};

/// An array must not have static or thread storage, as the spare buffers may be destroyed first.
template <class Item>
using Array = std::vector<Item, ArrayAllocator<Item>>;

}  // namespace upward
