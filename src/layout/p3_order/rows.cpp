#include "layout/p3_order/rows.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "graph/groups.hpp"
#include "layout/longest_paths.hpp"

namespace upward::layered {
namespace {

/// Leaves only a longest subsequence whose second members rise.
void keep_longest_rising(std::vector<std::pair<Index, NodeId>>& pairs, auto rank) {
  std::vector<Index> tails;
  std::vector<Index> previous(pairs.size());
  for (Index at = 0; at < pairs.size(); ++at) {
    const auto tail = std::ranges::lower_bound(
        tails, rank(pairs[at].second), {}, [&](Index other) { return rank(pairs[other].second); });
    previous[at] = tail == tails.begin() ? absent : tail[-1];
    if (tail == tails.end()) {
      tails.push_back(at);
    } else {
      *tail = at;
    }
  }
  for (std::size_t length = tails.size(); length > 1; --length) {
    tails[length - 2] = previous[tails[length - 1]];
  }
  for (std::size_t at = 0; at < tails.size(); ++at) pairs[at] = pairs[tails[at]];
  pairs.resize(tails.size());
}

class ColumnJoiner {
 public:
  ColumnJoiner(const LevelGraph& graph, const Rows& rows)
      : graph_(graph),
        ranges_(graph.clusters.ranges(graph.cluster_of, layers_of(graph, rows))),
        node_of_(graph.item_count(), absent) {
    for (Layer layer = 0; layer < std::ssize(rows); ++layer) add_row(rows[layer], layer);
  }

  /// Sorts the nodes so that each comes after its left neighbours.
  [[nodiscard]] Arrangement arrangement() const {
    std::vector<Coordinate> depth(nodes_.size());
    Arrangement result{{}, std::vector<Index>(graph_.arc_count())};
    result.nodes.reserve(nodes_.size());
    for (const NodeId id : push_apart(depth, neighbors_, [](std::size_t) { return 1; })) {
      result.nodes.push_back(nodes_[id]);
    }
    std::iota(result.edge_order.begin(), result.edge_order.end(), 0);
    return result;
  }

 private:
  [[nodiscard]] Node new_node(Item item, Layer layer) const {
    if (graph_.is_vertex(item)) return {NodeKind::vertex, item, layer, layer};
    if (!graph_.is_border(item)) return {NodeKind::dummy, item - graph_.vertex_count, layer, layer};
    return {graph_.is_left_border(item) ? NodeKind::left_border : NodeKind::right_border,
            graph_.cluster_with(item), layer, layer};
  }

  /// Extends the borders, and as many columns as possible that cross neither a border nor each
  /// other.
  void extend_columns(Layer layer) {
    std::vector<Index> borders;
    for (const Item item : row_) {
      if (!graph_.is_border(item) || node_of_[item] == absent) continue;
      nodes_[node_of_[item]].last = layer;
      borders.push_back(positions_[node_of_[item]]);
    }
    candidates_.clear();
    auto next_border = borders.begin();
    for (Index at = 0; at < row_.size(); ++at) {
      const NodeId id = node_of_[row_[at]];
      if (id == absent) continue;
      if (graph_.is_border(row_[at])) {
        ++next_border;
      } else if (std::ranges::lower_bound(borders, positions_[id]) == next_border) {
        candidates_.emplace_back(at, id);
      }
    }
    keep_longest_rising(candidates_, [&](NodeId id) { return positions_[id]; });
    for (const auto& [at, id] : candidates_) nodes_[id].last = layer;
  }

  void add_row(const std::vector<Item>& items, Layer layer) {
    row_ = items;
    std::erase_if(row_, [&](Item item) {
      if (!graph_.is_border(item)) return false;
      const LayerRange range = ranges_[graph_.cluster_with(item)];
      return layer < range.first || layer > range.last;
    });
    extend_columns(layer);
    for (Index at = 0; at < row_.size(); ++at) {
      NodeId& id = node_of_[row_[at]];
      if (id == absent || nodes_[id].last != layer) {
        id = count_of(nodes_);
        nodes_.push_back(new_node(row_[at], layer));
        positions_.push_back(0);
      }
      positions_[id] = at;
      if (at > 0) neighbors_.push_back({node_of_[row_[at - 1]], id});
    }
  }

  const LevelGraph& graph_;
  std::vector<LayerRange> ranges_;
  std::vector<Node> nodes_;
  std::vector<Edge> neighbors_;
  /// Per item, its highest node so far; and per node, its position in its highest layer so far.
  std::vector<NodeId> node_of_;
  std::vector<Index> positions_;
  std::vector<Item> row_;
  std::vector<std::pair<Index, NodeId>> candidates_;
};

/// The arcs and borders that cross the band above `lower`, in the order in which they leave it.
std::vector<Item> row_between(const LevelGraph& graph, const Groups<ArcId>& rising,
                              const std::vector<Item>& lower, const std::vector<Item>& upper,
                              std::vector<Index>& positions) {
  for (const Item item : lower) positions[item] = absent;
  for (Index at = 0; at < upper.size(); ++at) positions[upper[at]] = at;
  const auto arrival = [&](Item item) {
    const Arc& arc = graph.arcs[item - graph.vertex_count];
    return std::tuple(arc.lower_port, positions[positions[item] == absent ? arc.upper : item],
                      arc.upper_port, item);
  };
  std::vector<Item> row;
  for (const Item item : lower) {
    if (graph.is_vertex(item)) {
      for (const ArcId arc : rising[item]) row.push_back(graph.arc_item(arc));
      std::ranges::sort(std::span(row).last(rising[item].size()), {}, arrival);
    } else if (!graph.is_border(item) || positions[item] != absent) {
      row.push_back(item);
    }
  }
  return row;
}

}  // namespace

Layers layers_of(const LevelGraph& graph, const Rows& rows) {
  Layers layers(graph.vertex_count);
  for (Layer layer = 0; layer < std::ssize(rows); ++layer) {
    for (const Item item : rows[layer]) {
      if (graph.is_vertex(item)) layers[item] = layer;
    }
  }
  return layers;
}

Rows rows_of(const LevelGraph& graph, const Arrangement& arrangement) {
  Rows rows(static_cast<std::size_t>(arrangement.layer_count()));
  for (const Node& node : arrangement.nodes) {
    const Item item = node.kind == NodeKind::vertex ? node.owner
                      : node.is_on_edge()
                          ? graph.arc_item(node.owner)
                          : graph.left_border(node.owner) + (node.kind == NodeKind::right_border);
    for (Layer layer = node.first; layer <= node.last; ++layer) rows[layer].push_back(item);
  }
  return rows;
}

Arrangement arrangement_of(const LevelGraph& graph, const Rows& rows) {
  return ColumnJoiner(graph, rows).arrangement();
}

Rows stretch(const LevelGraph& graph, const Rows& rows, Index margin, Index count, Random& random) {
  Groups<ArcId> rising;
  rising.assign(graph.vertex_count, [&](const auto& put) {
    for (ArcId arc = 0; arc < graph.arc_count(); ++arc) put(graph.arcs[arc].lower, arc);
  });
  std::vector<Index> positions(graph.item_count(), absent);
  Rows result(margin);
  for (Index layer = 0; layer < rows.size(); ++layer) {
    result.push_back(rows[layer]);
    const std::size_t bands_left = rows.size() - 1 - layer;
    if (bands_left == 0 || random.below(bands_left) >= count) continue;
    --count;
    result.push_back(row_between(graph, rising, rows[layer], rows[layer + 1], positions));
  }
  result.resize(result.size() + margin);
  return result;
}

Rows drop_empty_layers(const LevelGraph& graph, Rows rows) {
  const Layers layers = layers_of(graph, rows);
  std::vector<Layer> slack(graph.item_count(), std::ssize(rows));
  for (ArcId id = 0; id < graph.arc_count(); ++id) {
    const Arc& arc = graph.arcs[id];
    slack[graph.arc_item(id)] = layers[arc.upper] - layers[arc.lower] - arc.min_length;
  }
  Rows kept;
  for (std::vector<Item>& row : rows) {
    const auto is_needed = [&](Item item) { return graph.is_vertex(item) || slack[item] == 0; };
    if (std::ranges::any_of(row, is_needed)) {
      kept.push_back(std::move(row));
    } else {
      for (const Item item : row) --slack[item];
    }
  }
  return kept;
}

}  // namespace upward::layered
