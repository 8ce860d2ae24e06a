// Finds the nodes that are next to each other, in time that does not grow with their heights.
//
// Nodes are laid down from left to right. The skyline knows the last one in each layer, as runs of
// layers. A new node is the neighbour of each run that it covers, and replaces them with one run.
#pragma once

#include <bit>
#include <cstddef>
#include <vector>

#include "layout/arrangement.hpp"

namespace upward::layered {

class Skyline {
 public:
  explicit Skyline(std::size_t layer_count)
      : runs_(layer_count + 1), starts_(layer_count / 64 + 1), groups_(layer_count / 4096 + 1) {
    begin_run(0, {absent, layer_count + 1});
  }

  /// Puts `node` in the layers from `begin` up to `end`, and reports the nodes that it hides.
  void cover(std::size_t begin, std::size_t end, NodeId node, std::vector<Neighbors>& neighbors) {
    split(begin);
    split(end);
    for (std::size_t layer = begin; layer != end; layer = runs_[layer].end) {
      if (runs_[layer].node != absent) neighbors.push_back({runs_[layer].node, node});
      starts_[layer / 64] &= ~bit(layer);
      if (starts_[layer / 64] == 0) groups_[layer / 4096] &= ~bit(layer / 64);
    }
    begin_run(begin, {node, end});
  }

 private:
  struct Run {
    NodeId node;
    std::size_t end;
  };

  static std::uint64_t bit(std::size_t index) { return std::uint64_t{1} << index % 64; }
  static std::size_t highest(std::uint64_t bits) { return 63 - std::countl_zero(bits); }

  void begin_run(std::size_t layer, Run run) {
    runs_[layer] = run;
    starts_[layer / 64] |= bit(layer);
    groups_[layer / 4096] |= bit(layer / 64);
  }

  [[nodiscard]] std::size_t start_below(std::size_t layer) const {
    std::size_t word = layer / 64;
    if (const auto bits = starts_[word] & (bit(layer) - 1)) return 64 * word + highest(bits);
    std::size_t group = word / 64;
    std::uint64_t words = groups_[group] & (bit(word) - 1);
    while (words == 0) words = groups_[--group];
    word = 64 * group + highest(words);
    return 64 * word + highest(starts_[word]);
  }

  void split(std::size_t layer) {
    if ((starts_[layer / 64] & bit(layer)) != 0) return;
    Run& below = runs_[start_below(layer)];
    begin_run(layer, below);
    below.end = layer;
  }

  /// Valid where a run starts.
  std::vector<Run> runs_;
  /// A bit for each layer where a run starts, and a bit for each word of those that is not 0.
  std::vector<std::uint64_t> starts_;
  std::vector<std::uint64_t> groups_;
};

}  // namespace upward::layered
