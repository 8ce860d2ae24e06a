// Tells which vertices have the same surroundings, by colour refinement in one pass each way.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

using Hash = std::uint64_t;

inline Hash mix(Hash one, Hash other) {
  Random random(one * 0x100000001b3 + other);
  const Hash high = random.next();
  return high << 32 | random.next();
}

/// Gives each vertex a hash of its own and of all that lies below it and above it. Each of `links`
/// has a `lower` and an `upper` end, and they are sorted by the layer of their lower ends.
template <class Links>
std::vector<Hash> hash_surroundings(std::vector<Hash> own, const Links& links) {
  std::vector<Hash> above = own;
  for (const auto& link : links) own[link.upper] += mix(own[link.lower], 0);
  std::for_each(links.rbegin(), links.rend(),
                [&](const auto& link) { above[link.lower] += mix(above[link.upper], 1); });
  std::ranges::transform(own, above, own.begin(), mix);
  return own;
}

/// Calls `visit` with each set of two or more ids that have the same hash.
void for_each_lookalike_set(std::vector<Index> ids, const std::vector<Hash>& hashes, auto visit) {
  std::ranges::sort(ids, {}, [&](Index id) { return std::pair(hashes[id], id); });
  for (auto first = ids.begin(), end = first; first != ids.end(); first = end) {
    end = std::find_if(first, ids.end(), [&](Index id) { return hashes[id] != hashes[*first]; });
    if (end - first > 1) visit(std::span<const Index>(first, end));
  }
}

}  // namespace upward::layered
