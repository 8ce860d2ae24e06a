// A vector for data that grows with the graph. A walk through a large graph misses the TLB at
// almost every step, so large arrays ask for huge pages, where the system has them.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace upward {

void advise_huge_pages(void* memory, std::size_t bytes);

template <class Item>
struct ArrayAllocator {
  using value_type = Item;

  ArrayAllocator() = default;
  template <class Other>
  ArrayAllocator(const ArrayAllocator<Other>&) {}

  Item* allocate(std::size_t count) {
    Item* items = std::allocator<Item>().allocate(count);
    advise_huge_pages(items, count * sizeof(Item));
    return items;
  }
  void deallocate(Item* items, std::size_t count) {
    std::allocator<Item>().deallocate(items, count);
  }

  friend bool operator==(ArrayAllocator, ArrayAllocator) { return true; }
};

template <class Item>
using Array = std::vector<Item, ArrayAllocator<Item>>;

}  // namespace upward
