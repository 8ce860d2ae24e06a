// A flat edge between two vertices that are not neighbours arches over the items between them, and
// crosses the wires that leave those.

#include "layout/p3_order/search/slot_rules.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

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
      places_(graph_.vertex_count),
      last_visits_(graph_.vertex_count),
      wires_before_(2 * std::size_t{graph_.clusters.size()}, -1) {
  std::iota(next_mates_.begin(), next_mates_.end(), 0);
  link_mates(graph_.rank_groups);
  link_mates(graph_.peers);
  std::vector<LayerRange> of_cluster(graph_.clusters.size());
  of_cluster[whole_graph] = {0, diagram.layer_count() - 1};
  for (Layer layer = 0; layer < diagram.layer_count() && !graph_.cluster_of.empty(); ++layer) {
    for (const auto [item, passing] : diagram.row(layer).posts) {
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

/// Calls `visit(first, end, cluster, arches)` for the slots between each two posts, with the
/// innermost cluster around them and the number of arches over them.
void SlotRules::for_each_stretch(Layer layer, auto visit) {
  const Diagram::Row& row = diagram_.row(layer);
  work_ += (graph_.pairs.empty() ? 1 : 5) * Work{row.slot_count - 1};
  ClusterId cluster = whole_graph;
  int arches = 0;
  Index end = row.passing + 1;
  visit(0, end, cluster, arches);
  for (const auto [item, passing] : row.posts) {
    if (graph_.is_border(item)) {
      cluster = graph_.cluster_with(item);
      if (!graph_.is_left_border(item)) cluster = graph_.clusters.parent(cluster);
    } else {
      arches += count_new_arches(layer, item);
    }
    visit(end, end + passing + 1, cluster, arches);
    end += passing + 1;
  }
  ++visits_;
}

/// The arches that begin at the vertex, less those that end there.
int SlotRules::count_new_arches(Layer layer, VertexId vertex) {
  int count = 0;
  last_visits_[vertex] = visits_;
  for (const Index id : pairs_[vertex]) {
    const SideBySide& pair = graph_.pairs[id];
    const VertexId other = pair.left ^ pair.right ^ vertex;
    if (pair.is_joined && is_in(layer, other)) count += last_visits_[other] == visits_ ? -1 : 1;
  }
  return count;
}

void SlotRules::read_positions(Layer layer) {
  const Diagram::Row& row = diagram_.row(layer);
  Place next{row.passing, row.passing * cost_under_arch(false, 1), 0};
  for (const auto [item, passing] : row.posts) {
    next.cost_after = next.cost_before;
    if (graph_.is_vertex(item)) {
      next.cost_after += cost_under_arch(true, diagram_.degrees()[item].above);
      places_[item] = next;
    }
    next = {next.position + 1 + passing, next.cost_after + passing * cost_under_arch(false, 1), 0};
  }
}

/// `between` is what the items between the two would cost under an arch.
Work SlotRules::cost_of(const SideBySide& pair, bool is_turned, Work between) {
  return (pair.is_joined ? between : 0) + (pair.is_ordered && is_turned ? turned_pair_cost : 0);
}

void SlotRules::charge_arcs(Layer layer, std::span<const Dart> darts, Lanes far, Lanes* costs) {
  const ClusterTree& clusters = graph_.clusters;
  ClusterId known = graph_.cluster_of.empty() ? whole_graph : absent;
  Lanes floor{};
  for_each_stretch(layer, [&](Index first, Index end, ClusterId cluster, int arches) {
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
    const Lanes toll = all_lanes(std::min(arches, 1'000));
    for (Index slot = first; slot < end; ++slot)
      costs[slot] = least(far, greatest(floor, costs[slot] + toll));
  });
}

void SlotRules::charge_vertex(Layer layer, VertexId vertex, Work* costs) {
  const auto wires = std::ranges::count_if(diagram_.darts(vertex), is_forward);
  const Work per_arch = cost_under_arch(true, static_cast<Index>(wires));
  for_each_stretch(layer, [&](Index first, Index end, ClusterId cluster, int arches) {
    const Work cost = cluster == graph_.cluster(vertex) ? arches * per_arch : closed;
    for (Index slot = first; slot < end; ++slot) costs[slot] += cost;
  });
  bool has_positions = false;
  for (const Index id : pairs_[vertex]) {
    const SideBySide& pair = graph_.pairs[id];
    const VertexId other = pair.left ^ pair.right ^ vertex;
    if (!is_in(layer, other)) continue;
    if (!std::exchange(has_positions, true)) read_positions(layer);
    charge_pair(diagram_.row(layer), pair, other, costs);
  }
}

/// For a vertex whose partner `other` is in the row.
void SlotRules::charge_pair(const Diagram::Row& row, const SideBySide& pair, VertexId other,
                            Work* costs) {
  work_ += row.slot_count;
  const Place place = places_[other];
  Index slot = 0;
  Work before = 0;
  const auto charge = [&](Index dummies) {
    for (const Index end = slot + dummies;; before += cost_under_arch(false, 1)) {
      costs[slot] += slot <= place.position
                         ? cost_of(pair, pair.left == other, place.cost_before - before)
                         : cost_of(pair, pair.right == other, before - place.cost_after);
      if (slot++ == end) return;
    }
  };
  charge(row.passing);
  for (const auto [item, passing] : row.posts) {
    if (graph_.is_vertex(item)) before = places_[item].cost_after;
    charge(passing);
  }
}

Work SlotRules::cost_of_wishes(Layer layer) {
  return cost_of_pairs(layer) + trespass_cost * count_trespasses(layer);
}

// If more wires start left of a frame than end left of it or in it, the rest must pass through it.
Work SlotRules::count_trespasses(Layer band) {
  if (graph_.cluster_of.empty() || band + 1 == diagram_.layer_count()) return 0;
  const auto for_each_border = [&](Layer layer, Index Diagram::Degree::*side, auto visit) {
    Work wires = diagram_.row(layer).passing;
    for (const auto [item, passing] : diagram_.row(layer).posts) {
      if (graph_.is_border(item)) visit(item - graph_.left_border(0), wires);
      wires += diagram_.degrees()[item].*side + passing;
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
  work_ += 4 * Work{diagram_.row(layer).slot_count - 1};
  Work cost = 0;
  for (const auto [item, passing] : diagram_.row(layer).posts) {
    if (!graph_.is_vertex(item)) continue;
    for (const Index id : pairs_[item]) {
      const SideBySide& pair = graph_.pairs[id];
      if (pair.left != item || !is_in(layer, pair.right)) continue;
      const Place& left = places_[pair.left];
      const Place& right = places_[pair.right];
      cost += left.position < right.position
                  ? cost_of(pair, false, right.cost_before - left.cost_after)
                  : cost_of(pair, true, left.cost_before - right.cost_after);
    }
  }
  return cost;
}

}  // namespace upward::layered
