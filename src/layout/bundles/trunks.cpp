#include "layout/bundles/trunks.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "layout/crossings.hpp"
#include "layout/disjoint_sets.hpp"
#include "layout/drawing_parts.hpp"
#include "layout/p4_placement/columns.hpp"

namespace upward::layered {
namespace {

/// Past this many nodes, the longest edges stay apart.
constexpr Work most_trunk_nodes = 200'000;

class TrunkMaker {
 public:
  TrunkMaker(const Model& model, Arrangement arrangement, std::span<const Fan> fans)
      : model_(model),
        arrangement_(single_nodes(std::move(arrangement))),
        nodes_(arrangement_.nodes),
        fans_(fans),
        fan_of_(model.edge_count(), absent),
        shared_end_(model.edge_count()),
        paths_(model.edge_count()),
        merged_(nodes_.size()),
        counts_(nodes_.size(), 1),
        options_(model.options()),
        pieces_of_(model.edge_count()),
        junctions_(nodes_.size(), absent),
        owners_(nodes_.size(), absent) {}

  UntangledDrawing draw(const Finisher& finisher) && {
    find_paths();
    merge_dummies();
    options_.style.box_sizes.resize(model_.vertex_count(), options_.style.box_size);
    options_.edges.clear();
    Arrangement thin;
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
      cut_into_pieces(edge);
      thin.edge_order.resize(pieces_.size(), arrangement_.edge_order[edge]);
    }
    thin.nodes = merged_nodes();
    const std::size_t count = options_.style.box_sizes.size();
    options_.vertices.resize(count);
    options_.like.clear();
    const Digraph graph(count, pieces_);
    return joined(finisher(Model(graph, options_), std::move(thin)));
  }

 private:
  static Arrangement single_nodes(Arrangement arrangement) {
    cut_columns(arrangement, choose_cuts(arrangement, most_trunk_nodes).first);
    return arrangement;
  }

  /// The dummies of each edge, from its shared end on.
  void find_paths() {
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) shared_end_[edge] = 2 * edge;
    for (const Link& link :
         find_links(model_.graph().edges(), model_.vertex_count(), arrangement_)) {
      if (nodes_[link.upper].is_on_edge()) paths_[link.edge].push_back(link.upper);
    }
    for (Index id = 0; id < fans_.size(); ++id) {
      for (const Dart dart : fans_[id].ends) {
        fan_of_[edge_of(dart)] = id;
        shared_end_[edge_of(dart)] = dart;
        if (!fans_[id].is_upward) std::ranges::reverse(paths_[edge_of(dart)]);
      }
    }
  }

  /// Two neighbours merge if the dummies before them have.
  void merge_dummies() {
    std::vector<NodeId> before(nodes_.size(), absent);
    for (const std::vector<NodeId>& path : paths_) {
      for (std::size_t at = 1; at < path.size(); ++at) before[path[at]] = path[at - 1];
    }
    const auto fan_at = [&](NodeId id) {
      return nodes_[id].is_on_edge() && !nodes_[id].is_column() ? fan_of_[nodes_[id].owner]
                                                                : absent;
    };
    std::vector<std::tuple<Layer, NodeId, NodeId>> pairs;
    for (const auto [left, right] : find_neighbors(arrangement_)) {
      const Index fan = fan_at(left);
      if (fan == absent || fan != fan_at(right) || !fans_[fan].has_trunk) continue;
      pairs.emplace_back(fans_[fan].is_upward ? nodes_[left].first : -nodes_[left].first, left,
                         right);
    }
    std::ranges::sort(pairs);
    for (const auto& [layer, left, right] : pairs) {
      if (before[left] != absent && merged_.find(before[left]) != merged_.find(before[right]))
        continue;
      counts_[merged_.find(left)] += counts_[merged_.find(right)];
      merged_.join(left, right);
    }
  }

  void cut_into_pieces(EdgeId edge) {
    const Dart shared = shared_end_[edge];
    const std::vector<NodeId>& path = paths_[edge];
    VertexId from = origin(model_.graph().edges(), shared);
    for (std::size_t at = 0; at < path.size(); ++at) {
      const NodeId node = merged_.find(path[at]);
      if (owners_[node] == absent) owners_[node] = count_of(pieces_);
      const Index next_count = at + 1 < path.size() ? counts_[merged_.find(path[at + 1])] : 1;
      if (counts_[node] == next_count) continue;
      if (junctions_[node] == absent) {
        junctions_[node] = count_of(options_.style.box_sizes);
        options_.style.box_sizes.emplace_back();
        add_piece(shared, from, junctions_[node]);
      }
      pieces_of_[edge].push_back(owners_[node]);
      from = junctions_[node];
    }
    pieces_of_[edge].push_back(count_of(pieces_));
    add_piece(shared, from, origin(model_.graph().edges(), twin(shared)));
  }

  /// It runs as its edge does, and keeps that edge's joint at the end nearer to the shared one.
  void add_piece(Dart shared, VertexId from, VertexId to) {
    EdgeStyle& style = options_.edges.emplace_back(model_.edge(edge_of(shared)));
    const Edge ends = pieces_.emplace_back(is_forward(shared) ? Edge{from, to} : Edge{to, from});
    if (ends.source >= model_.vertex_count()) style.source_port.reset();
    if (ends.target >= model_.vertex_count()) style.target_port.reset();
  }

  /// A junction belongs to the cluster whose borders it lies between.
  std::vector<Node> merged_nodes() {
    std::vector<Node> nodes;
    std::vector<ClusterId> around(static_cast<std::size_t>(arrangement_.layer_count()));
    for (NodeId id = 0; id < nodes_.size(); ++id) {
      if (merged_.find(id) != id) continue;
      Node& node = nodes.emplace_back(nodes_[id]);
      if (node.is_border()) {
        std::fill(
            around.begin() + node.first, around.begin() + node.last + 1,
            node.kind == NodeKind::left_border ? node.owner : model_.clusters().parent(node.owner));
      } else if (junctions_[id] != absent) {
        node = {NodeKind::vertex, junctions_[id], node.first, node.last};
        if (const ClusterId cluster = around[node.first]; cluster != whole_graph)
          options_.clusters[cluster - 1].vertices.push_back(node.owner);
      } else if (node.is_on_edge()) {
        node.owner = owners_[id];
      }
    }
    return nodes;
  }

  UntangledDrawing joined(UntangledDrawing drawing) const {
    const auto routes = std::exchange(drawing.routes, {});
    const auto labels = std::exchange(drawing.edge_labels, {});
    drawing.boxes.resize(model_.vertex_count());
    drawing.outside_labels.resize(model_.vertex_count());
    drawing.bundles.assign(model_.edge_count(), std::nullopt);
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
      std::vector<EdgeId> pieces = pieces_of_[edge];
      if (!is_forward(shared_end_[edge])) std::ranges::reverse(pieces);
      std::vector<Point>& route = drawing.routes.emplace_back();
      for (const EdgeId piece : pieces)
        route.insert(route.end(), routes[piece].begin() + !route.empty(), routes[piece].end());
      if (options_.orthogonal) drop_needless_points(route);
      drawing.edge_labels.push_back(labels[pieces.front()]);
      if (fan_of_[edge] != absent && (options_.orthogonal || pieces.size() > 1))
        drawing.bundles[edge] = fan_of_[edge];
    }
    find_flows(model_.graph(), drawing);
    drawing.crossings = count_crossings(model_, drawing);
    return drawing;
  }

  const Model& model_;
  Arrangement arrangement_;
  const std::vector<Node>& nodes_;
  std::span<const Fan> fans_;
  // Per edge.
  std::vector<Index> fan_of_;
  std::vector<Dart> shared_end_;
  std::vector<std::vector<NodeId>> paths_;
  /// Of nodes, with the size of each set.
  DisjointSets merged_;
  std::vector<Index> counts_;

  // The graph of the pieces.
  UntangleOptions options_;
  std::vector<Edge> pieces_;
  std::vector<std::vector<EdgeId>> pieces_of_;
  /// Per merged node: its junction, and the piece that passes it or leads to that junction.
  std::vector<VertexId> junctions_;
  std::vector<EdgeId> owners_;
};

}  // namespace

UntangledDrawing draw_trunks(const Model& model, Arrangement arrangement, std::span<const Fan> fans,
                             const Finisher& finisher) {
  if (std::ranges::none_of(fans, &Fan::has_trunk)) return finisher(model, std::move(arrangement));
  return TrunkMaker(model, std::move(arrangement), fans).draw(finisher);
}

}  // namespace upward::layered
