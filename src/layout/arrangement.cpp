#include "layout/arrangement.hpp"

#include <algorithm>
#include <utility>

#include "graph/groups.hpp"
#include "layout/prefix_sums.hpp"
#include "layout/skyline.hpp"

namespace upward::layered {

void Arrangement::mirror() {
  std::ranges::reverse(nodes);
  for (Node& node : nodes) {
    if (!node.is_border()) continue;
    node.kind = node.kind == NodeKind::left_border ? NodeKind::right_border : NodeKind::left_border;
  }
  for (Index& place : edge_order) place = absent - place;
}

Layer Arrangement::layer_count() const {
  Layer count = 0;
  for (const Node& node : nodes) count = std::max(count, node.last + 1);
  return count;
}

std::vector<NodeId> Arrangement::nodes_of_vertices(std::size_t vertex_count) const {
  std::vector<NodeId> ids(vertex_count, absent);
  for (NodeId id = 0; id < nodes.size(); ++id) {
    if (nodes[id].kind == NodeKind::vertex) ids[nodes[id].owner] = id;
  }
  UPWARD_ASSERT(std::ranges::count(ids, absent) == 0);
  return ids;
}

Layers Arrangement::layers(std::size_t vertex_count) const {
  Layers result(vertex_count);
  for (const Node& node : nodes) {
    if (node.kind == NodeKind::vertex) result[node.owner] = node.first;
  }
  return result;
}

std::vector<Neighbors> find_neighbors(const Arrangement& arrangement) {
  Skyline skyline(static_cast<std::size_t>(arrangement.layer_count()));
  std::vector<Neighbors> neighbors;
  neighbors.reserve(arrangement.nodes.size());
  for (NodeId id = 0; id < arrangement.nodes.size(); ++id) {
    const Node& node = arrangement.nodes[id];
    skyline.cover(static_cast<std::size_t>(node.first), static_cast<std::size_t>(node.last + 1), id,
                  neighbors);
  }
  return neighbors;
}

std::vector<Link> find_links(std::span<const Edge> edges, std::size_t vertex_count,
                             const Arrangement& arrangement) {
  const std::vector<Node>& nodes = arrangement.nodes;
  const std::vector<NodeId> node_of = arrangement.nodes_of_vertices(vertex_count);
  Groups<NodeId> passed;
  passed.assign(edges.size(), [&](const auto& put) {
    for (NodeId id = 0; id < nodes.size(); ++id) {
      if (nodes[id].is_on_edge()) put(nodes[id].owner, id);
    }
  });
  std::vector<Link> links;
  links.reserve(edges.size() + passed.items().size());
  for (EdgeId edge = 0; edge < edges.size(); ++edge) {
    NodeId lower = node_of[edges[edge].source];
    NodeId top = node_of[edges[edge].target];
    if (nodes[lower].first == nodes[top].first) continue;
    if (nodes[lower].first > nodes[top].first) std::swap(lower, top);
    const auto link_to = [&](NodeId upper) {
      UPWARD_ASSERT(nodes[lower].last + 1 == nodes[upper].first);
      links.push_back({edge, std::exchange(lower, upper), upper});
    };
    std::ranges::sort(passed[edge], {}, [&](NodeId id) { return nodes[id].first; });
    std::ranges::for_each(passed[edge], link_to);
    link_to(top);
  }
  return links;
}

std::vector<Index> count_crossed_columns(const Arrangement& arrangement,
                                         std::span<const Link> links, bool with_borders) {
  const std::vector<Node>& nodes = arrangement.nodes;
  const auto band_count = static_cast<std::size_t>(arrangement.layer_count());
  Groups<NodeId> column_ends;
  column_ends.assign(band_count, [&](const auto& put) {
    for (NodeId id = 0; id < nodes.size(); ++id) {
      if (!nodes[id].is_column() || (nodes[id].is_border() && !with_borders)) continue;
      put(static_cast<Index>(nodes[id].first), id);
      put(static_cast<Index>(nodes[id].last), id);
    }
  });
  std::vector<Index> counts(links.size());
  if (column_ends.items().empty()) return counts;
  Groups<Index> by_band;
  by_band.assign(band_count, [&](const auto& put) {
    for (Index id = 0; id < links.size(); ++id) {
      put(static_cast<Index>(nodes[links[id].lower].last), id);
    }
  });
  PrefixSums passing(nodes.size());
  for (Index band = 0; band < band_count; ++band) {
    for (const NodeId id : column_ends[band]) passing.add(id, nodes[id].first == band ? 1 : -1);
    for (const Index id : by_band[band]) {
      const auto [left, right] = std::minmax(links[id].lower, links[id].upper);
      counts[id] = static_cast<Index>(passing.before(right) - passing.before(left));
    }
  }
  return counts;
}

}  // namespace upward::layered
