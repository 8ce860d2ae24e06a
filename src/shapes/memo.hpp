// A hash table from short lists of numbers to a number, in flat arrays. Entries are never removed.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "graph/ids.hpp"

namespace upward {

constexpr std::uint64_t hash_step(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15;
  return hash ^ hash >> 32;
}

class Memo {
 public:
  /// The value stored under `key`; if there is none, stores `compute()`, which must leave this
  /// table alone.
  template <class Key, class Compute>
  Index get(const Key& key, const Compute& compute) {
    std::uint64_t hash = 0;
    for (const Index number : key) hash = hash_step(hash, number + 1);
    Slot* slot = probe(static_cast<Index>(hash), [&](const Slot& other) {
      return other.length == key.size() &&
             std::equal(key.begin(), key.end(), keys_.begin() + other.key, std::equal_to<>());
    });
    if (slot->length != 0) return slot->value;
    const Index value = compute();
    const Index place = count_of(keys_);
    keys_.insert(keys_.end(), key.begin(), key.end());
    *slot = {static_cast<Index>(hash), place, count_of(key), value};
    if (2 * ++size_ > slots_.size()) grow();
    return value;
  }

  [[nodiscard]] std::size_t bytes() const {
    return slots_.size() * sizeof(Slot) + keys_.size() * sizeof(Index);
  }

 private:
  struct Slot {
    Index hash = 0;
    Index key = 0;
    Index length = 0;
    Index value = 0;
  };

  template <class Matches>
  Slot* probe(Index hash, const Matches& matches) {
    for (Index at = hash;; ++at) {
      Slot& slot = slots_[at & (slots_.size() - 1)];
      if (slot.length == 0 || (slot.hash == hash && matches(slot))) return &slot;
    }
  }

  void grow() {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.length != 0) *probe(slot.hash, [](const Slot&) { return false; }) = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(256);
  std::vector<Index> keys_;
  std::size_t size_ = 0;
};

}  // namespace upward
