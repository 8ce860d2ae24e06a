// A flat edge between two vertices that are not neighbours arches over the items between them, and
// crosses the wires that leave those.

#include "layout/p3_order/search/slot_rules.hpp"

#include <algorithm>
#include <numeric>

namespace upward::layered {
namespace {

/// For a vertex under an arch, beside the wires that it has there.
constexpr Work covered_vertex_cost = 60;
/// For a pair that stands the wrong way round.
constexpr Work turned_pair_cost = 20 * crossing_cost;

/// For an arc that passes through a frame.
constexpr Work trespass_cost = 70;

constexpr Work cost_under_arch(bool is_vertex, Index wires) {
  return is_vertex * covered_vertex_cost + wires * crossing_cost;
}

}  // namespace

SlotRules::SlotRules(const Diagram& diagram)
    : diagram_(diagram),
      graph_(diagram.graph()),
      applies_(!graph_.pairs.empty() || !graph_.cluster_of.empty()),
      next_mates_(graph_.vertex_count),
      positions_(graph_.vertex_count),
      wires_before_(2 * std::size_t{graph_.clusters.size()}, -1) {
  std::iota(next_mates_.begin(), next_mates_.end(), 0);
  link_mates(graph_.rank_groups);
  link_mates(graph_.peers);
  std::vector<LayerRange> of_cluster(graph_.clusters.size());
  of_cluster[whole_graph] = {0, diagram.layer_count() - 1};
  for (Layer layer = 0; layer < diagram.layer_count() && !graph_.cluster_of.empty(); ++layer) {
    for (const Item item : diagram.row(layer).items) {
      if (graph_.is_border(item)) of_cluster[graph_.cluster_with(item)].include({layer, layer});
    }
  }
  ranges_.reserve(graph_.vertex_count);
  for (VertexId vertex = 0; vertex < graph_.vertex_count; ++vertex) {
    const Layer layer = diagram.layers()[vertex];
    LayerRange range = of_cluster[graph_.cluster(vertex)];
    if (graph_.has_extreme_ranks) {
      range = {std::max<Layer>(range.first, 1), std::min(range.last, diagram.layer_count() - 2)};
    }
    if (!graph_.is_pinned.empty() && graph_.is_pinned[vertex]) range = {};
    range.include({layer, layer});
    ranges_.push_back(range);
  }
  pairs_.assign(graph_.vertex_count, [&](const auto& put) {
    for (Index pair = 0; pair < graph_.pairs.size(); ++pair) {
      put(graph_.pairs[pair].left, pair);
      put(graph_.pairs[pair].right, pair);
    }
  });
}

void SlotRules::link_mates(const VertexSets& sets) {
  for (const std::vector<VertexId>& set : sets) {
    for (const VertexId vertex : set) {
      if (diagram_.layers()[vertex] == diagram_.layers()[set[0]])
        std::swap(next_mates_[vertex], next_mates_[set[0]]);
    }
  }
}

bool SlotRules::is_in(Layer layer, VertexId vertex) const {
  return diagram_.holds(vertex) && diagram_.layers()[vertex] == layer;
}

/// Calls `visit(slot, cluster)` with the innermost cluster around each slot.
void SlotRules::for_each_slot(Layer layer, auto visit) const {
  ClusterId cluster = whole_graph;
  Index slot = 0;
  visit(slot, cluster);
  for (const Item item : diagram_.row(layer).items) {
    if (graph_.is_border(item)) {
      cluster = graph_.cluster_with(item);
      if (!graph_.is_left_border(item)) cluster = graph_.clusters.parent(cluster);
    }
    visit(++slot, cluster);
  }
}

void SlotRules::read_positions(Layer layer) {
  const std::vector<Item>& items = diagram_.row(layer).items;
  work_ += 4 * std::ssize(items);
  costs_before_.assign(1, 0);
  for (Index at = 0; at < items.size(); ++at) {
    const bool is_vertex = graph_.is_vertex(items[at]);
    if (is_vertex) positions_[items[at]] = at;
    costs_before_.push_back(costs_before_.back() +
                            cost_under_arch(is_vertex, diagram_.degrees()[items[at]].above));
  }
}

void SlotRules::count_arches(Layer layer) {
  const std::vector<Item>& items = diagram_.row(layer).items;
  arches_.assign(items.size() + 1, 0);
  work_ += std::ssize(items);
  if (graph_.pairs.empty()) return;
  read_positions(layer);
  for (const Item item : items) {
    if (!graph_.is_vertex(item)) continue;
    for (const Index id : pairs_[item]) {
      const SideBySide& pair = graph_.pairs[id];
      const VertexId other = pair.left ^ pair.right ^ item;
      if (!pair.is_joined || !is_in(layer, other)) continue;
      arches_[positions_[item] + 1] += positions_[item] < positions_[other] ? 1 : -1;
    }
  }
  std::partial_sum(arches_.begin(), arches_.end(), arches_.begin());
}

/// The items from `first` up to `end` stand between the two.
Work SlotRules::cost_of(const SideBySide& pair, bool is_turned, Index first, Index end) const {
  return (pair.is_joined ? costs_before_[end] - costs_before_[first] : 0) +
         (pair.is_ordered && is_turned ? turned_pair_cost : 0);
}

void SlotRules::charge_arcs(Layer layer, std::span<const Dart> darts, Lanes far, Lanes* costs) {
  count_arches(layer);
  const ClusterTree& clusters = graph_.clusters;
  ClusterId known = absent;
  Lanes floor{};
  for_each_slot(layer, [&](Index slot, ClusterId cluster) {
    for (Index lane = 0; lane < darts.size() && cluster != known; ++lane) {
      const Arc& arc = graph_.arcs[edge_of(darts[lane])];
      const ClusterId lower = graph_.cluster(arc.lower);
      const ClusterId upper = graph_.cluster(arc.upper);
      const bool is_open =
          (clusters.contains(cluster, lower) || clusters.contains(cluster, upper)) &&
          clusters.contains(clusters.around(lower, upper), cluster);
      floor[lane] = is_open ? Short{0} : far[lane];
    }
    known = cluster;
    const auto arches = static_cast<Index>(std::min(arches_[slot], 1'000));
    costs[slot] = least(far, greatest(floor, costs[slot] + all_lanes(arches)));
  });
}

void SlotRules::charge_vertex(Layer layer, VertexId vertex, Work* costs) {
  count_arches(layer);
  const auto wires = std::ranges::count_if(diagram_.darts(vertex), is_forward);
  const Work per_arch = cost_under_arch(true, static_cast<Index>(wires));
  for_each_slot(layer, [&](Index slot, ClusterId cluster) {
    costs[slot] += cluster == graph_.cluster(vertex) ? arches_[slot] * per_arch : closed;
  });
  for (const Index id : pairs_[vertex]) {
    const SideBySide& pair = graph_.pairs[id];
    const VertexId other = pair.left ^ pair.right ^ vertex;
    if (!is_in(layer, other)) continue;
    const Index at = positions_[other];
    work_ += std::ssize(arches_);
    for (Index slot = 0; slot < arches_.size(); ++slot) {
      costs[slot] += slot <= at ? cost_of(pair, pair.left == other, slot, at)
                                : cost_of(pair, pair.right == other, at + 1, slot);
    }
  }
}

Work SlotRules::cost_of_wishes(Layer layer) {
  return cost_of_pairs(layer) + trespass_cost * count_trespasses(layer);
}

// If more wires start left of a frame than end left of it or in it, the rest must pass through it.
Work SlotRules::count_trespasses(Layer band) {
  if (graph_.cluster_of.empty() || band + 1 == diagram_.layer_count()) return 0;
  const auto for_each_border = [&](Layer layer, Index Diagram::Degree::*side, auto visit) {
    Work wires = 0;
    for (const Item item : diagram_.row(layer).items) {
      wires += diagram_.degrees()[item].*side;
      if (graph_.is_border(item)) visit(item - graph_.left_border(0), wires);
    }
  };
  const auto above = &Diagram::Degree::above;
  for_each_border(band, above, [&](Index border, Work wires) { wires_before_[border] = wires; });
  Work count = 0;
  for_each_border(band + 1, &Diagram::Degree::below, [&](Index border, Work wires) {
    const Work opposite = wires_before_[border ^ 1];
    if (opposite >= 0)
      count += std::max<Work>(0, border % 2 == 0 ? wires - opposite : opposite - wires);
  });
  for_each_border(band, above, [&](Index border, Work) { wires_before_[border] = -1; });
  return count;
}

Work SlotRules::cost_of_pairs(Layer layer) {
  if (graph_.pairs.empty()) return 0;
  read_positions(layer);
  Work cost = 0;
  for (const Item item : diagram_.row(layer).items) {
    if (!graph_.is_vertex(item)) continue;
    for (const Index id : pairs_[item]) {
      const SideBySide& pair = graph_.pairs[id];
      if (pair.left != item || !is_in(layer, pair.right)) continue;
      const auto [first, last] = std::minmax(positions_[pair.left], positions_[pair.right]);
      cost += cost_of(pair, first != positions_[item], first + 1, last);
    }
  }
  return cost;
}

}  // namespace upward::layered
