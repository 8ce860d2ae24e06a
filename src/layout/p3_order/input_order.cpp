#include "layout/p3_order/input_order.hpp"

#include <algorithm>

#include "graph/groups.hpp"
#include "layout/twins.hpp"

namespace upward::layered {
namespace {

/// Positive if neighbouring clusters, and else the targets of each vertex, mostly come in the
/// input's order.
Work agreement(const LevelGraph& graph, const Rows& rows) {
  Work clusters = 0;
  Work targets = 0;
  std::vector<Index> positions(graph.item_count());
  std::vector<Index> next_positions(graph.arc_count(), absent);
  for (const std::vector<Item>& row : rows) {
    Item last_closed = absent;
    for (Index at = 0; at < row.size(); ++at) {
      const Item item = row[at];
      if (graph.is_vertex(item)) {
        positions[item] = at;
      } else if (!graph.is_border(item)) {
        Index& next = next_positions[item - graph.vertex_count];
        if (next == absent) next = at;
      } else if (!graph.is_left_border(item)) {
        last_closed = item;
      } else if (last_closed != absent) {
        clusters += std::exchange(last_closed, absent) < item ? 1 : -1;
      }
    }
  }
  std::vector<Index> last_position(graph.vertex_count, absent);
  for (ArcId id = 0; id < graph.arc_count(); ++id) {
    const Arc& arc = graph.arcs[id];
    const Index position = next_positions[id] == absent ? positions[arc.upper] : next_positions[id];
    const Index last = std::exchange(last_position[arc.lower], position);
    if (last != absent) targets += (last < position) - (last > position);
  }
  return clusters != 0 ? clusters : targets;
}

}  // namespace

Rows face_input_order(const LevelGraph& graph, Rows rows) {
  const bool is_handed =
      graph.has_ports || std::ranges::any_of(graph.pairs, &SideBySide::is_ordered);
  if (is_handed || agreement(graph, rows) >= 0) return rows;
  for (std::vector<Item>& row : rows) {
    std::ranges::reverse(row);
    for (Item& item : row) {
      if (graph.is_border(item))
        item = graph.left_border(graph.cluster_with(item)) + graph.is_left_border(item);
    }
  }
  return rows;
}

void sort_twins(const LevelGraph& graph, Arrangement& arrangement) {
  if (graph.has_ports) return;
  const Layers layers = arrangement.layers(graph.vertex_count);
  std::vector<bool> is_bound(graph.vertex_count);
  for (const SideBySide& pair : graph.pairs) is_bound[pair.left] = is_bound[pair.right] = true;
  std::vector<ArcId> first_arcs(graph.vertex_count, absent);
  Groups<VertexId> neighbors;
  neighbors.assign(graph.vertex_count, [&](const auto& put) {
    for (ArcId id = 0; id < graph.arc_count(); ++id) {
      const Arc& arc = graph.arcs[id];
      for (const VertexId end : {arc.lower, arc.upper}) {
        put(end, arc.lower ^ arc.upper ^ end);
        first_arcs[end] = std::min(first_arcs[end], id);
        if (layers[arc.upper] - layers[arc.lower] > 1 || arc.weight != 1) is_bound[end] = true;
      }
    }
  });
  std::vector<VertexId> free;
  std::vector<Hash> hashes(graph.vertex_count);
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (is_bound[vertex]) continue;
    free.push_back(vertex);
    std::ranges::sort(neighbors[vertex]);
    hashes[vertex] = mix(layers[vertex], graph.cluster(vertex));
    for (const VertexId neighbor : neighbors[vertex])
      hashes[vertex] = mix(hashes[vertex], neighbor);
  }
  const std::vector<NodeId> node_of = arrangement.nodes_of_vertices(graph.vertex_count);
  for_each_twin_set(std::move(free), hashes, [&](std::span<const VertexId> set) {
    std::vector<VertexId> twins;
    std::vector<NodeId> places;
    for (const VertexId vertex : set) {
      if (layers[vertex] != layers[set[0]] || graph.cluster(vertex) != graph.cluster(set[0]) ||
          !std::ranges::equal(neighbors[vertex], neighbors[set[0]])) {
        continue;
      }
      twins.push_back(vertex);
      places.push_back(node_of[vertex]);
    }
    std::ranges::stable_sort(twins, {}, [&](VertexId vertex) { return first_arcs[vertex]; });
    std::ranges::sort(places);
    for (std::size_t at = 0; at < twins.size(); ++at)
      arrangement.nodes[places[at]].owner = twins[at];
  });
}

bool is_repetitive(const LevelGraph& graph, const Layers& layers) {
  std::vector<Arc> arcs = graph.arcs;
  std::ranges::sort(arcs, {}, [&](const Arc& arc) { return layers[arc.lower]; });
  std::vector<Index> degrees(graph.vertex_count);
  for (const Arc& arc : arcs) {
    ++degrees[arc.lower];
    ++degrees[arc.upper];
  }
  std::vector<VertexId> branchings;
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (degrees[vertex] > 2) branchings.push_back(vertex);
  }
  std::size_t twins = 0;
  for_each_twin_set(branchings, hash_surroundings({layers.begin(), layers.end()}, arcs),
                    [&](std::span<const Index> set) { twins += set.size(); });
  return 2 * twins > branchings.size();
}

}  // namespace upward::layered
