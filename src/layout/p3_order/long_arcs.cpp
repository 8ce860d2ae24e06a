#include "layout/p3_order/long_arcs.hpp"

#include <algorithm>
#include <numeric>

namespace upward::layered {
namespace {

/// For each vertex, how many more vertices of its layer stand right of it than left of it.
std::vector<Work> find_leanings(const LevelGraph& graph, const Arrangement& arrangement) {
  std::vector<Work> seen(static_cast<std::size_t>(arrangement.layer_count()));
  std::vector<Work> leanings(graph.vertex_count);
  for (const Node& node : arrangement.nodes) {
    if (node.kind == NodeKind::vertex) leanings[node.owner] = -2 * seen[node.first]++ - 1;
  }
  for (const Node& node : arrangement.nodes) {
    if (node.kind == NodeKind::vertex) leanings[node.owner] += seen[node.first];
  }
  return leanings;
}

}  // namespace

Arrangement arrange_without_longest_arcs(
    const LevelGraph& graph, const Layers& layers, Work allowed_dummies,
    const std::function<Arrangement(const LevelGraph&)>& arrange) {
  const auto column = [&](ArcId id) {
    return Node{NodeKind::dummy, id, layers[graph.arcs[id].lower] + 1,
                layers[graph.arcs[id].upper] - 1};
  };
  const auto dummies = [&](ArcId id) { return column(id).last - column(id).first + 1; };
  std::vector<ArcId> by_length(graph.arc_count());
  std::iota(by_length.begin(), by_length.end(), 0);
  std::ranges::stable_sort(by_length, {}, dummies);
  auto first_long = by_length.begin();
  while (first_long != by_length.end() && (allowed_dummies -= dummies(*first_long)) >= 0)
    ++first_long;
  std::sort(by_length.begin(), first_long);

  LevelGraph rest = graph;
  rest.is_pinned.assign(graph.vertex_count, true);
  rest.arcs.clear();
  rest.wished.clear();
  rest.peers.clear();
  std::for_each(by_length.begin(), first_long,
                [&](ArcId id) { rest.arcs.push_back(graph.arcs[id]); });
  Arrangement inner = arrange(rest);
  for (Node& node : inner.nodes) {
    if (node.is_on_edge()) node.owner = by_length[node.owner];
  }

  // Each takes the side that its ends are nearer to, and the longer ones lie farther out.
  const std::vector<Work> leanings = find_leanings(graph, inner);
  Arrangement whole{{}, std::vector<Index>(graph.arc_count())};
  std::for_each(first_long, by_length.end(), [&](ArcId id) {
    const Work leaning = leanings[graph.arcs[id].lower] + leanings[graph.arcs[id].upper];
    const bool is_left = leaning != 0 ? leaning > 0 : id % 2 == 0;
    (is_left ? whole : inner).nodes.push_back(column(id));
  });
  std::ranges::reverse(whole.nodes);
  whole.nodes.insert(whole.nodes.end(), inner.nodes.begin(), inner.nodes.end());
  std::iota(whole.edge_order.begin(), whole.edge_order.end(), 0);
  return whole;
}

}  // namespace upward::layered
