// Each link of a labelled band gets a node in the new layer, and those are sorted by the mean of
// the places of their two ends. Two links that do not cross keep their order that way, and two that
// do cross once.

#include "layout/p4_placement/labels.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "layout/ports.hpp"

namespace upward::layered {

void add_label_nodes(const Model& model, Arrangement& arrangement) {
  bool has_labels = false;
  for (EdgeId edge = 0; edge < model.edge_count(); ++edge)
    has_labels |= model.edge(edge).label.has_value();
  if (!has_labels) return;

  const std::vector<Node>& nodes = arrangement.nodes;
  const std::vector<Link> links =
      find_links(model.graph().edges(), model.vertex_count(), arrangement);
  std::vector<bool> is_labelled(links.size());
  // First 1 for each layer that gets a new one below it, and then how far each layer moves up.
  std::vector<Layer> shifts(static_cast<std::size_t>(arrangement.layer_count()));
  for (std::size_t first = 0, end = 0; first < links.size(); first = end) {
    while (end < links.size() && links[end].edge == links[first].edge) ++end;
    if (!model.edge(links[first].edge).label) continue;
    const std::size_t middle = (first + end - 1) / 2;
    is_labelled[middle] = true;
    shifts[nodes[links[middle].upper].first] = 1;
  }
  std::partial_sum(shifts.begin(), shifts.end(), shifts.begin());

  const auto port_order = [&](EdgeId edge, NodeId id, bool is_upward) -> Coordinate {
    if (nodes[id].kind != NodeKind::vertex) return 0;
    return find_exit(model, 2 * edge + (model.ends(edge).source != nodes[id].owner), is_upward)
        .order();
  };
  using Key = std::tuple<Index, Coordinate, Coordinate, Index>;
  std::vector<std::pair<Key, Node>> sorted;
  for (NodeId id = 0; id < nodes.size(); ++id) {
    const auto [kind, owner, first, last] = nodes[id];
    sorted.push_back(
        {{2 * id, 0, 0, 0}, {kind, owner, first + shifts[first], last + shifts[last]}});
  }
  for (std::size_t at = 0; at < links.size(); ++at) {
    const auto [edge, lower, upper] = links[at];
    const Layer band = nodes[lower].last;
    if (shifts[band] == shifts[band + 1]) continue;
    const Layer layer = band + shifts[band] + 1;
    sorted.push_back({{lower + upper, port_order(edge, lower, true), port_order(edge, upper, false),
                       arrangement.edge_order[edge]},
                      {is_labelled[at] ? NodeKind::label : NodeKind::dummy, edge, layer, layer}});
  }
  std::ranges::stable_sort(sorted, {}, &std::pair<Key, Node>::first);
  arrangement.nodes.clear();
  for (const auto& [key, node] : sorted) arrangement.nodes.push_back(node);
}

}  // namespace upward::layered
