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
    Bucket* bucket = probe(static_cast<Index>(hash), [&](const Bucket& other) {
      return other.length == key.size() &&
             std::equal(key.begin(), key.end(), keys_.begin() + other.key, std::equal_to<>());
    });
    if (bucket->length != 0) return bucket->value;
    const Index value = compute();
    const Index place = count_of(keys_);
    keys_.insert(keys_.end(), key.begin(), key.end());
    *bucket = {static_cast<Index>(hash), place, count_of(key), value};
    if (2 * ++size_ > buckets_.size()) grow();
    return value;
  }

  [[nodiscard]] std::size_t bytes() const {
    return buckets_.size() * sizeof(Bucket) + keys_.size() * sizeof(Index);
  }

 private:
  struct Bucket {
    Index hash = 0;
    Index key = 0;
    Index length = 0;
    Index value = 0;
  };

  template <class Matches>
  Bucket* probe(Index hash, const Matches& matches) {
    for (Index at = hash;; ++at) {
      Bucket& bucket = buckets_[at & (buckets_.size() - 1)];
      if (bucket.length == 0 || (bucket.hash == hash && matches(bucket))) return &bucket;
    }
  }

  void grow() {
    std::vector<Bucket> old(2 * buckets_.size());
    old.swap(buckets_);
    for (const Bucket& bucket : old) {
      if (bucket.length != 0) *probe(bucket.hash, [](const Bucket&) { return false; }) = bucket;
    }
  }

  std::vector<Bucket> buckets_ = std::vector<Bucket>(256);
  std::vector<Index> keys_;
  std::size_t size_ = 0;
};

}  // namespace upward
