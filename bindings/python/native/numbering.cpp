#include "numbering.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <stdexcept>
#include <utility>

namespace upward::python {
namespace {

constexpr VertexId unnumbered = std::numeric_limits<VertexId>::max();

/// For integers that lie close together: one slot for each in their range.
class DenseTable {
 public:
  DenseTable(std::int64_t least, std::size_t size) : least_(least), slots_(size, unnumbered) {}

  void prefetch(std::int64_t node) { __builtin_prefetch(&slot(node)); }
  VertexId& slot(std::int64_t node) { return slots_[node - least_]; }

 private:
  std::int64_t least_;
  std::vector<VertexId> slots_;
};

/// For any others: open addressing, at most two thirds full.
class HashTable {
 public:
  explicit HashTable(std::size_t most_nodes) : slots_(std::bit_ceil(most_nodes * 3 / 2 + 1)) {}

  void prefetch(std::int64_t node) { __builtin_prefetch(&slots_[home(node)]); }
  VertexId& slot(std::int64_t node) {
    std::size_t place = home(node);
    while (slots_[place].vertex != unnumbered && slots_[place].node != node) {
      place = (place + 1) & (slots_.size() - 1);
    }
    slots_[place].node = node;
    return slots_[place].vertex;
  }

 private:
  struct Slot {
    std::int64_t node = 0;
    VertexId vertex = unnumbered;
  };

  [[nodiscard]] std::size_t home(std::int64_t node) const {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    const std::uint64_t mixed = static_cast<std::uint64_t>(node) * golden_ratio;
    return ((mixed ^ (mixed >> 32)) * golden_ratio) >> (64 - std::countr_zero(slots_.size()));
  }

  std::vector<Slot> slots_;
};

template <class Table>
Numbering number_with(Table table, std::span<const std::int64_t> ends) {
  constexpr std::size_t look_ahead = 32;
  std::vector<std::int64_t> nodes;
  nodes.reserve(ends.size());
  const auto number = [&](std::size_t end) {
    if (end + look_ahead < ends.size()) table.prefetch(ends[end + look_ahead]);
    VertexId& vertex = table.slot(ends[end]);
    if (vertex == unnumbered) {
      vertex = static_cast<VertexId>(nodes.size());
      nodes.push_back(ends[end]);
    }
    return vertex;
  };
  std::vector<Edge> edges;
  edges.reserve(ends.size() / 2);
  for (std::size_t end = 0; end + 1 < ends.size(); end += 2) {
    edges.push_back({number(end), number(end + 1)});
  }
  return {Digraph(nodes.size(), std::move(edges)), std::move(nodes)};
}

}  // namespace

Numbering number_vertices(std::span<const std::int64_t> ends) {
  if (ends.empty()) return {};
  if (ends.size() / 2 > Digraph::max_size) throw std::length_error("the graph has too many edges");
  const auto [least, most] = std::ranges::minmax(ends);
  const std::uint64_t range = static_cast<std::uint64_t>(most) - static_cast<std::uint64_t>(least);
  return range < 4 * ends.size() ? number_with(DenseTable(least, range + 1), ends)
                                 : number_with(HashTable(ends.size()), ends);
}

}  // namespace upward::python
