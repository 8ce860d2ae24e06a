#include "layout/p3_order/components.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <tuple>
#include <utility>

#include "graph/groups.hpp"
#include "layout/disjoint_sets.hpp"
#include "layout/lookalikes.hpp"
#include "layout/p1_cycles/feedback_edges.hpp"
#include "layout/p3_order/wished_order.hpp"
#include "layout/ports.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

/// An edge that goes around its box crosses the box's other edges, unless it runs outside them all.
/// From the centre it could take either side. The search plans for the right, so that the edges
/// that close nested loops share one side, and leave the other to the edges that exit those loops.
Coordinate planned_order(const Exit& exit) {
  if (exit.way != Exit::Way::behind) return exit.order();
  return exit.left < 0 ? std::numeric_limits<Coordinate>::min()
                       : std::numeric_limits<Coordinate>::max();
}

class ComponentMaker {
 public:
  ComponentMaker(const Model& model, const Layers& layers)
      : model_(model),
        layers_(layers),
        local_id_(model.vertex_count()),
        members_(model.clusters().size()),
        local_cluster_(model.clusters().size(), absent) {
    DisjointSets sets(model.vertex_count());
    for (const auto [source, target] : model.graph().edges()) sets.join(source, target);
    tie_together(sets);
    std::vector<Index> component_of(model.vertex_count(), absent);
    Index count = 0;
    for (VertexId vertex = 0; vertex < model.vertex_count(); ++vertex) {
      Index& component = component_of[sets.find(vertex)];
      if (component == absent) component = count++;
      component_of[vertex] = component;
    }
    vertices_.assign(count, [&](const auto& put) {
      for (VertexId vertex = 0; vertex < model.vertex_count(); ++vertex)
        put(component_of[vertex], vertex);
    });
    edges_.assign(count, [&](const auto& put) {
      for (EdgeId edge = 0; edge < model.edge_count(); ++edge)
        put(component_of[model.ends(edge).source], edge);
    });
  }

  [[nodiscard]] Index size() const { return vertices_.size(); }

  Component make(Index id, bool finds_peers) {
    Component component{{.vertex_count = count_of(vertices_[id])}, {}, vertices_[id], {}};
    LevelGraph& graph = component.graph;
    for (const VertexId vertex : component.vertices) {
      local_id_[vertex] = count_of(component.layers);
      component.layers.push_back(layers_[vertex]);
    }
    for (const EdgeId edge : edges_[id]) add_edge(component, edge);
    add_sizes(component);
    add_clusters(component);
    add_rank_groups(component);
    number_ports(component);
    break_cycles_of_pairs(graph);
    graph.is_connected = is_connected(graph.vertex_count, graph.edges());
    if (finds_peers) add_peers(component);
    add_earlier_places(component);
    graph.wished = find_wished_order(graph);
    return component;
  }

  /// Appends the nodes of a component with the model's ids, and with the borders that it left out.
  void append(const Component& component, const Arrangement& arranged, Arrangement& whole) const {
    const Layer last = arranged.layer_count() - 1;
    for (const ClusterId id : component.wrappers)
      whole.nodes.push_back({NodeKind::left_border, id, 0, last});
    std::vector<ClusterId> lone;
    for (Node node : arranged.nodes) {
      node.owner = node.is_border()    ? component.clusters[node.owner]
                   : node.is_on_edge() ? component.edges[node.owner]
                                       : component.vertices[node.owner];
      lone.clear();
      if (node.kind == NodeKind::vertex && component.vertices.size() > 1) {
        for (ClusterId id = model_.cluster_of()[node.owner]; id != whole_graph && members_[id] == 1;
             id = model_.clusters().parent(id))
          lone.push_back(id);
      }
      for (std::size_t at = lone.size(); at-- > 0;)
        whole.nodes.push_back({NodeKind::left_border, lone[at], node.first, node.first});
      whole.nodes.push_back(node);
      for (const ClusterId id : lone)
        whole.nodes.push_back({NodeKind::right_border, id, node.first, node.first});
    }
    for (std::size_t at = component.wrappers.size(); at-- > 0;)
      whole.nodes.push_back({NodeKind::right_border, component.wrappers[at], 0, last});
    for (ArcId arc = 0; arc < component.edges.size(); ++arc)
      whole.edge_order[component.edges[arc]] = arranged.edge_order[arc];
  }

 private:
  [[nodiscard]] bool has_extreme_ranks() const {
    return model_.first_rank().leader != absent || model_.last_rank().leader != absent;
  }

  /// Joins the members of each cluster and of each rank group, and counts the former.
  void tie_together(DisjointSets& sets) {
    const ClusterTree& tree = model_.clusters();
    std::vector<VertexId> some_member(tree.size(), absent);
    const auto add = [&](ClusterId id, VertexId member, Index count) {
      members_[id] += count;
      if (some_member[id] == absent) some_member[id] = member;
      if (id != whole_graph || has_extreme_ranks()) sets.join(some_member[id], member);
    };
    for (VertexId vertex = 0; vertex < model_.vertex_count(); ++vertex) {
      sets.join(model_.leader(vertex), vertex);
      add(model_.cluster_of()[vertex], vertex, 1);
    }
    for (ClusterId id = tree.size() - 1; id > 0; --id) {
      if (members_[id] > 0) add(tree.parent(id), some_member[id], members_[id]);
    }
  }

  void add_sizes(Component& component) const {
    LevelGraph& graph = component.graph;
    graph.dummy_width = edge_gap(model_.box_gap());
    graph.fit = model_.options().fit;
    std::vector<Coordinate> heights(
        static_cast<std::size_t>(std::ranges::max(component.layers) + 1));
    for (const VertexId vertex : component.vertices) {
      graph.widths.push_back(model_.size(vertex).width + model_.box_gap());
      Coordinate& height = heights[component.layers[local_id_[vertex]]];
      height = std::max(height, model_.size(vertex).height);
    }
    graph.layer_height =
        model_.layer_gap() +
        std::accumulate(heights.begin(), heights.end(), Coordinate{0}) / std::ssize(heights);
  }

  void add_earlier_places(Component& component) const {
    const std::vector<std::optional<Point>>& like = model_.options().like;
    if (like.empty() || std::ranges::count_if(component.vertices, [&](VertexId vertex) {
                          return like[vertex].has_value();
                        }) < 2)
      return;
    for (const VertexId vertex : component.vertices)
      component.graph.earlier.push_back(like[vertex]);
  }

  /// Peers could trade places in any drawing, so all may take the layer of the first.
  void add_peers(Component& component) const {
    LevelGraph& graph = component.graph;
    std::vector<Hash> hashes(graph.vertex_count);
    for (const Arc& arc : graph.arcs) {
      const Hash kind = mix(arc.min_length, arc.weight);
      hashes[arc.lower] += mix(kind, 2 * Hash{arc.upper});
      hashes[arc.upper] += mix(kind, 2 * Hash{arc.lower} + 1);
    }
    for (const std::vector<VertexId>& group : graph.rank_groups) {
      for (const VertexId vertex : group) hashes[vertex] = 0;
    }
    std::vector<VertexId> free;
    for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
      if (hashes[vertex] != 0 && (graph.is_pinned.empty() || !graph.is_pinned[vertex]))
        free.push_back(vertex);
      hashes[vertex] = mix(hashes[vertex], graph.cluster(vertex));
    }
    for_each_lookalike_set(std::move(free), hashes, [&](std::span<const VertexId> set) {
      graph.peers.emplace_back(set.begin(), set.end());
      for (const VertexId vertex : set) component.layers[vertex] = component.layers[set[0]];
    });
    std::ranges::sort(graph.peers);
  }

  void add_edge(Component& component, EdgeId edge) const {
    const EdgeStyle& style = model_.edge(edge);
    component.has_all_edges &=
        layers_[model_.ends(edge).source] != layers_[model_.ends(edge).target];
    if (model_.is_loop(edge)) return;
    VertexId lower = local_id_[model_.ends(edge).source];
    VertexId upper = local_id_[model_.ends(edge).target];
    if (component.layers[lower] == component.layers[upper]) {
      component.graph.pairs.push_back({lower, upper, true, style.constraint && style.weight > 0});
      return;
    }
    if (component.layers[lower] > component.layers[upper]) std::swap(lower, upper);
    const Layer min_length = style.constraint ? std::max<Layer>(style.min_length, 1) : 1;
    component.graph.arcs.push_back({lower, upper, min_length, style.constraint ? style.weight : 0});
    component.edges.push_back(edge);
  }

  void add_clusters(Component& component) {
    const ClusterTree& tree = model_.clusters();
    std::vector<ClusterId>& kept = component.clusters;
    const auto restricts = [&](ClusterId id) {
      return id != whole_graph && members_[id] > 1 && members_[id] < component.vertices.size();
    };
    for (const VertexId vertex : component.vertices) {
      for (ClusterId id = model_.cluster_of()[vertex];
           id != whole_graph && std::exchange(local_cluster_[id], whole_graph) == absent;
           id = tree.parent(id)) {
        if (restricts(id)) kept.push_back(id);
        if (members_[id] == component.vertices.size()) component.wrappers.push_back(id);
      }
    }
    std::ranges::sort(component.wrappers);
    if (kept.size() == 1) return;
    std::ranges::sort(kept);
    std::vector<ClusterId> parents{whole_graph};
    for (const ClusterId id : std::span(kept).subspan(1)) {
      local_cluster_[id] = count_of(parents);
      parents.push_back(restricts(tree.parent(id)) ? local_cluster_[tree.parent(id)] : whole_graph);
    }
    component.graph.clusters = ClusterTree(std::move(parents));
    for (const VertexId vertex : component.vertices) {
      ClusterId id = model_.cluster_of()[vertex];
      while (id != whole_graph && members_[id] == 1) id = tree.parent(id);
      component.graph.cluster_of.push_back(restricts(id) ? local_cluster_[id] : whole_graph);
    }
  }

  /// The ends of a flat edge share a layer, too.
  void add_rank_groups(Component& component) const {
    LevelGraph& graph = component.graph;
    DisjointSets sets(graph.vertex_count);
    for (const SideBySide& pair : graph.pairs) sets.join(pair.left, pair.right);
    for (const VertexId vertex : component.vertices)
      sets.join(local_id_[model_.leader(vertex)], local_id_[vertex]);
    std::vector<Index> group_of(graph.vertex_count, absent);
    for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
      const VertexId leader = sets.find(vertex);
      if (leader == vertex) continue;
      if (group_of[leader] == absent) {
        group_of[leader] = count_of(graph.rank_groups);
        graph.rank_groups.push_back({leader});
      }
      graph.rank_groups[group_of[leader]].push_back(vertex);
    }
    graph.has_extreme_ranks = has_extreme_ranks();
    if (!graph.has_extreme_ranks) return;
    for (const VertexId vertex : component.vertices) {
      const VertexId leader = model_.leader(vertex);
      graph.is_pinned.push_back(leader == model_.first_rank().leader ||
                                leader == model_.last_rank().leader);
    }
  }

  /// Ports fix the order of the arcs at a vertex, and so does the wish to keep them in order.
  void number_ports(Component& component) const {
    const auto is_ordered = [&](VertexId vertex) {
      return model_.vertex(vertex).ordered_in || model_.vertex(vertex).ordered_out;
    };
    if (std::ranges::none_of(component.edges, [&](EdgeId edge) { return model_.has_port(edge); }) &&
        std::ranges::none_of(component.vertices, is_ordered)) {
      return;
    }
    LevelGraph& graph = component.graph;
    Groups<Dart> darts;
    group_darts(graph.vertex_count, graph.edges(), darts);
    for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
      for (const bool is_above : {false, true}) {
        number_side(component, vertex, darts[vertex], is_above);
      }
    }
  }

  void number_side(Component& component, VertexId vertex, std::span<const Dart> darts,
                   bool is_above) const {
    LevelGraph& graph = component.graph;
    const VertexId id = component.vertices[vertex];
    const VertexStyle& style = model_.vertex(id);
    std::vector<std::tuple<Coordinate, Index, ArcId>> keys;
    VertexId previous = absent;
    for (const Dart dart : darts) {
      if (is_forward(dart) != is_above) continue;
      const ArcId arc = edge_of(dart);
      const bool leaves = model_.ends(component.edges[arc]).source == id;
      const bool is_ordered = leaves ? style.ordered_out : style.ordered_in;
      const Exit exit = find_exit(model_, 2 * component.edges[arc] + !leaves, is_above);
      keys.emplace_back(planned_order(exit), is_ordered ? arc + 1 : 0, arc);
      if (exit.way == Exit::Way::behind && exit.left == 0) graph.hooks.push_back(dart);
      if (!is_ordered) continue;
      const VertexId next = is_above ? graph.arcs[arc].upper : graph.arcs[arc].lower;
      if (previous != absent && previous != next)
        graph.pairs.push_back({previous, next, false, true});
      previous = next;
    }
    std::ranges::sort(keys);
    Index port = 0;
    for (std::size_t at = 1; at < keys.size(); ++at) {
      const auto [order, rank, arc] = keys[at];
      port += order != std::get<0>(keys[at - 1]) || rank != std::get<1>(keys[at - 1]);
      graph.set_port(2 * arc + (is_above ? 0 : 1), port);
    }
  }

  static void break_cycles_of_pairs(LevelGraph& graph) {
    if (graph.pairs.empty()) return;
    std::vector<Edge> edges;
    edges.reserve(graph.pairs.size());
    for (const SideBySide& pair : graph.pairs) {
      edges.push_back({pair.left, pair.is_ordered ? pair.right : pair.left});
    }
    const std::vector<bool> closes_cycle = find_feedback_edges(graph.vertex_count, edges);
    for (std::size_t at = 0; at < edges.size(); ++at) {
      if (closes_cycle[at]) graph.pairs[at].is_ordered = false;
    }
  }

  const Model& model_;
  const Layers& layers_;
  std::vector<VertexId> local_id_;
  /// Per cluster of the model: how many vertices it holds, and its id in its component.
  std::vector<Index> members_;
  std::vector<ClusterId> local_cluster_;
  Groups<VertexId> vertices_;
  Groups<EdgeId> edges_;
};

}  // namespace

Arrangement arrange_components(
    const Model& model, const Layers& layers, bool finds_peers, const Crew& crew, Watch& watch,
    const std::function<Arrangement(const Component&, Watch&)>& arrange) {
  Arrangement whole{{}, std::vector<Index>(model.edge_count())};
  ComponentMaker components(model, layers);
  const Index batch_size = crew.has_threads() ? 1'024 : 1;
  std::vector<Component> batch;
  for (Index next = 0; next < components.size(); batch.clear()) {
    while (next < components.size() && batch.size() < batch_size)
      batch.push_back(components.make(next++, finds_peers));
    std::vector arranged(batch.size(), Arrangement{{{NodeKind::vertex, 0, 0, 0}}, {}});
    crew.run(batch.size(), watch, [&](std::size_t at, Watch& own) {
      if (batch[at].vertices.size() > 1) arranged[at] = arrange(batch[at], own);
    });
    for (std::size_t at = 0; at < batch.size(); ++at)
      components.append(batch[at], arranged[at], whole);
  }
  return whole;
}

}  // namespace upward::layered
