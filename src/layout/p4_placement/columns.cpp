#include "layout/p4_placement/columns.hpp"

#include <algorithm>

namespace upward::layered {

std::pair<Cuts, Work> choose_cuts(const Arrangement& arrangement, Work most_nodes) {
  // By the height of a column, the nodes that cutting all of that height would add.
  std::vector<Work> added(static_cast<std::size_t>(arrangement.layer_count() + 1));
  for (const Node& node : arrangement.nodes) {
    if (node.kind == NodeKind::dummy) added[node.last - node.first + 1] += node.last - node.first;
  }
  Cuts cuts;
  Work count = std::ssize(arrangement.nodes);
  while (cuts.longest + 1 < std::ssize(added) && count + added[cuts.longest + 1] <= most_nodes) {
    count += added[++cuts.longest];
  }
  return {cuts, count};
}

std::vector<NodeId> cut_columns(Arrangement& arrangement, Cuts cuts) {
  std::vector<Node> nodes;
  std::vector<NodeId> old_ids;
  for (NodeId id = 0; id < arrangement.nodes.size(); ++id) {
    const Node& node = arrangement.nodes[id];
    if (node.kind == NodeKind::dummy && node.last - node.first < cuts.longest) {
      // The cuts of all columns line up, so that a bundle can shift as one.
      for (Layer first = node.first; first <= node.last; first = nodes.back().last + 1) {
        const Layer last = std::min(node.last, first - first % cuts.piece + cuts.piece - 1);
        nodes.push_back({node.kind, node.owner, first, last});
      }
    } else {
      nodes.push_back(node);
    }
    old_ids.resize(nodes.size(), id);
  }
  arrangement.nodes = std::move(nodes);
  return old_ids;
}

}  // namespace upward::layered
