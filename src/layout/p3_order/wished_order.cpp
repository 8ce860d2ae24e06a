#include "layout/p3_order/wished_order.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "graph/groups.hpp"
#include "layout/inversions.hpp"
#include "layout/lookalikes.hpp"

namespace upward::layered {
namespace {

std::vector<Index> order_of_earlier_places(const LevelGraph& graph) {
  std::vector<VertexId> placed;
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (graph.earlier[vertex]) placed.push_back(vertex);
  }
  std::ranges::stable_sort(
      placed, {}, [&](VertexId vertex) { return graph.earlier[vertex].value_or(Point()).x; });
  std::vector<Index> wished(graph.arc_item(graph.arc_count()), absent);
  for (Index at = 0; at < placed.size(); ++at) wished[placed[at]] = at;
  return wished;
}

/// The darts of each vertex, in the order in which the file first names their far ends.
Groups<Dart> sorted_darts(const LevelGraph& graph) {
  const std::vector<Edge> edges = graph.edges();
  Groups<Dart> darts;
  group_darts(graph.vertex_count, edges, darts);
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
    std::ranges::sort(darts[vertex], {}, [&](Dart dart) {
      const Arc& arc = graph.arcs[edge_of(dart)];
      return std::tuple(is_forward(dart) ? arc.lower_port : arc.upper_port,
                        origin(edges, twin(dart)), dart);
    });
  }
  return darts;
}

}  // namespace

// A depth-first search meets the vertices of a tree from left to right. It runs from the sources,
// or from the sink if that is the graph's only root.
std::vector<Index> find_wished_order(const LevelGraph& graph) {
  if (!graph.earlier.empty()) return order_of_earlier_places(graph);
  const Groups<Dart> darts = sorted_darts(graph);
  const auto roots_for = [&](bool rising) {
    std::vector<Item> roots;
    for (VertexId vertex = graph.vertex_count; vertex-- > 0;) {
      if (std::ranges::count(darts[vertex], !rising, is_forward) == 0) roots.push_back(vertex);
    }
    // A vertex without arcs stands beside the rest, and comes last.
    std::ranges::stable_partition(roots, [&](VertexId vertex) { return darts[vertex].empty(); });
    return roots;
  };
  const bool rising =
      !graph.is_tree() || roots_for(true).size() == 1 || roots_for(false).size() > 1;
  std::vector<Index> wished(graph.arc_item(graph.arc_count()), absent);
  Index next = 0;
  for (std::vector<Item> stack = roots_for(rising); !stack.empty();) {
    const Item item = stack.back();
    stack.pop_back();
    if (wished[item] != absent) continue;
    wished[item] = next++;
    if (!graph.is_vertex(item)) {
      const Arc& arc = graph.arcs[item - graph.vertex_count];
      stack.push_back(rising ? arc.upper : arc.lower);
      continue;
    }
    std::for_each(darts[item].rbegin(), darts[item].rend(), [&](Dart dart) {
      if (is_forward(dart) == rising) stack.push_back(graph.arc_item(edge_of(dart)));
    });
  }
  return wished;
}

double measure_disorder(const LevelGraph& graph, const Arrangement& arrangement) {
  if (graph.wished.empty()) return 0;
  Groups<Index> rows;
  rows.assign(static_cast<std::size_t>(arrangement.layer_count()), [&](const auto& put) {
    for (const Node& node : arrangement.nodes) {
      if (node.kind == NodeKind::vertex && graph.wished[node.owner] != absent)
        put(static_cast<Index>(node.first), graph.wished[node.owner]);
    }
  });
  // Each vertex counts alike, whether its row is long or short.
  InversionCounter counter;
  double turned = 0;
  double all = 0;
  for (Index layer = 0; layer < rows.size(); ++layer) {
    const double count = real(std::ssize(rows[layer]));
    if (count < 2) continue;
    turned += 2 * real(counter.count(rows[layer])) / count;
    all += count - 1;
  }
  return all > 0 ? turned / all : 0;
}

void face_wished_order(const LevelGraph& graph, Arrangement& arrangement) {
  if (!graph.is_handed() && measure_disorder(graph, arrangement) > 0.5) arrangement.mirror();
}

void sort_peers(const LevelGraph& graph, Arrangement& arrangement) {
  if (graph.peers.empty() || graph.has_ports || !graph.pairs.empty() || !graph.earlier.empty())
    return;
  const std::vector<NodeId> node_of = arrangement.nodes_of_vertices(graph.vertex_count);
  // Per vertex, the one that takes its place.
  std::vector<VertexId> heirs(graph.vertex_count);
  std::iota(heirs.begin(), heirs.end(), 0);
  for (const std::vector<VertexId>& peers : graph.peers) {
    std::vector<VertexId> placed = peers;
    std::vector<VertexId> wished = peers;
    const auto layer = [&](VertexId vertex) { return arrangement.nodes[node_of[vertex]].first; };
    std::ranges::sort(placed, {},
                      [&](VertexId each) { return std::pair(layer(each), node_of[each]); });
    std::ranges::stable_sort(
        wished, {}, [&](VertexId each) { return std::pair(layer(each), graph.wished[each]); });
    for (std::size_t at = 0; at < peers.size(); ++at) heirs[placed[at]] = wished[at];
  }
  // An arc takes the place of the one whose ends have the same heirs.
  std::vector<ArcId> old_arcs(graph.arc_count());
  std::iota(old_arcs.begin(), old_arcs.end(), 0);
  std::vector<ArcId> new_arcs = old_arcs;
  std::ranges::stable_sort(old_arcs, {}, [&](ArcId id) {
    return std::pair(heirs[graph.arcs[id].lower], heirs[graph.arcs[id].upper]);
  });
  std::ranges::stable_sort(new_arcs, {}, [&](ArcId id) {
    return std::pair(graph.arcs[id].lower, graph.arcs[id].upper);
  });
  std::vector<ArcId> arc_heirs(graph.arc_count());
  const std::vector<Index> old_order = arrangement.edge_order;
  for (std::size_t at = 0; at < old_arcs.size(); ++at) {
    arc_heirs[old_arcs[at]] = new_arcs[at];
    arrangement.edge_order[new_arcs[at]] = old_order[old_arcs[at]];
  }
  for (Node& node : arrangement.nodes) {
    if (node.kind == NodeKind::vertex) node.owner = heirs[node.owner];
    if (node.is_on_edge()) node.owner = arc_heirs[node.owner];
  }
}

bool is_repetitive(const LevelGraph& graph, const Layers& layers) {
  std::vector<Arc> arcs = graph.arcs;
  std::ranges::stable_sort(arcs, {}, [&](const Arc& arc) { return layers[arc.lower]; });
  std::vector<Index> degrees(graph.vertex_count);
  for (const Arc& arc : arcs) {
    ++degrees[arc.lower];
    ++degrees[arc.upper];
  }
  std::vector<VertexId> branchings;
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (degrees[vertex] > 2) branchings.push_back(vertex);
  }
  std::size_t repeated = 0;
  for_each_lookalike_set(branchings, hash_surroundings({layers.begin(), layers.end()}, arcs),
                         [&](std::span<const Index> set) { repeated += set.size(); });
  return 2 * repeated > branchings.size();
}

}  // namespace upward::layered
