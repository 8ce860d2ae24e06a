// Each node gets a hash of all that lies below it and above it. A node whose hash is unique belongs
// to no repeated part, and the rest of the graph falls apart without those. Two hashes that are
// equal by accident cost some beauty, but ties cannot break a distance.

#include "layout/p4_placement/repeats.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "graph/groups.hpp"
#include "layout/disjoint_sets.hpp"
#include "layout/lookalikes.hpp"

namespace upward::layered {
namespace {

std::vector<Hash> hash_nodes(const AlignmentProblem& problem) {
  std::vector<Hash> own;
  for (NodeId id = 0; id < problem.nodes.size(); ++id) {
    own.push_back(
        mix(mix(problem.reaches[id][0], problem.reaches[id][1]), problem.nodes[id].first));
  }
  return hash_surroundings(std::move(own), problem.pulls);
}

}  // namespace

std::vector<Tie> tie_repeated_parts(const AlignmentProblem& problem,
                                    const std::vector<Coordinate>& x) {
  const std::vector<Hash> hashes = hash_nodes(problem);
  std::vector<Index> ids(hashes.size());
  std::iota(ids.begin(), ids.end(), 0);
  std::vector<bool> repeats(hashes.size());
  for_each_lookalike_set(ids, hashes, [&](std::span<const Index> alike) {
    for (const Index id : alike) repeats[id] = true;
  });
  DisjointSets sets(hashes.size());
  for (const auto& pull : problem.pulls) {
    if (repeats[pull.lower] && repeats[pull.upper]) sets.join(pull.lower, pull.upper);
  }

  // A part lists its nodes in the order in which its links name them.
  Groups<NodeId> parts;
  parts.assign(hashes.size(), [&](const auto& put) {
    for (const auto& pull : problem.pulls) {
      if (!repeats[pull.lower] || !repeats[pull.upper]) continue;
      put(sets.find(pull.lower), pull.lower);
      put(sets.find(pull.lower), pull.upper);
    }
  });
  std::vector<Hash> part_hashes(hashes.size());
  for (const Index part : ids) {
    for (const NodeId id : parts[part]) part_hashes[part] = mix(part_hashes[part], hashes[id]);
  }
  // A plain path needs no shape of its own, and the parts that are left are worth comparing.
  std::vector<bool> forks(hashes.size());
  for (std::size_t at = 1; at < problem.pulls.size(); ++at) {
    const auto& pull = problem.pulls[at];
    const auto& before = problem.pulls[at - 1];
    const bool is_inner = repeats[pull.lower] && repeats[pull.upper] && repeats[before.lower] &&
                          repeats[before.upper];
    if (is_inner && (pull.lower == before.lower || pull.upper == before.upper))
      forks[sets.find(pull.lower)] = true;
  }
  std::erase_if(ids, [&](Index part) { return !forks[part]; });

  std::vector<Tie> ties;
  bool differ = false;
  for_each_lookalike_set(ids, part_hashes, [&](std::span<const Index> alike) {
    const std::size_t size = parts[alike[0]].size();
    if (std::ranges::any_of(alike, [&](Index part) { return parts[part].size() != size; })) return;
    for (std::size_t at = 1; at < size; ++at) {
      const auto offset = [&](Index part) { return x[parts[part][at]] - x[parts[part][0]]; };
      double sum = 0;
      for (const Index part : alike) sum += real(offset(part));
      const auto mean = static_cast<Coordinate>(std::floor(sum / real(std::ssize(alike))));
      for (const Index part : alike) {
        if (parts[part][at] != parts[part][0])
          ties.push_back({parts[part][0], parts[part][at], mean});
        differ |= offset(part) != mean;
      }
    }
  });
  if (!differ) ties.clear();
  return ties;
}

}  // namespace upward::layered
