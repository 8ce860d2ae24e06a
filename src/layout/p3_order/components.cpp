#include "layout/p3_order/components.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

#include "graph/groups.hpp"
#include "layout/disjoint_sets.hpp"
#include "layout/p1_cycles/feedback_edges.hpp"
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
      : model_(model), layers_(layers), local_id_(model.vertex_count()) {
    DisjointSets sets(model.vertex_count());
    for (const auto [source, target] : model.graph().edges()) sets.join(source, target);
    VertexId first_tied = absent;
    for (VertexId vertex = 0; vertex < model.vertex_count(); ++vertex) {
      if (!is_tied(vertex)) continue;
      first_tied = std::min(first_tied, vertex);
      sets.join(first_tied, vertex);
    }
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
      for (EdgeId edge = 0; edge < model.edge_count(); ++edge) {
        if (!model.is_loop(edge)) put(component_of[model.ends(edge).source], edge);
      }
    });
  }

  [[nodiscard]] Index size() const { return vertices_.size(); }

  Component make(Index id) {
    Component component{{.vertex_count = count_of(vertices_[id])}, {}, vertices_[id], {}};
    component.graph.dummy_width = edge_gap(model_.box_gap());
    for (const VertexId vertex : component.vertices) {
      local_id_[vertex] = count_of(component.layers);
      component.layers.push_back(layers_[vertex]);
      component.graph.widths.push_back(model_.size(vertex).width + model_.box_gap());
    }
    for (const EdgeId edge : edges_[id]) add_edge(component, edge);
    if (std::ranges::any_of(component.vertices, [&](VertexId vertex) { return is_tied(vertex); })) {
      add_clusters_and_ranks(component);
    }
    number_ports(component);
    break_cycles_of_pairs(component.graph);
    return component;
  }

 private:
  [[nodiscard]] bool has_extreme_ranks() const {
    return model_.first_rank().leader != absent || model_.last_rank().leader != absent;
  }
  [[nodiscard]] bool is_tied(VertexId vertex) const {
    return has_extreme_ranks() || model_.is_ranked(vertex) ||
           model_.cluster_of()[vertex] != whole_graph;
  }

  static void pin(LevelGraph& graph, VertexId vertex) {
    graph.is_pinned.resize(graph.vertex_count);
    graph.is_pinned[vertex] = true;
  }

  void add_edge(Component& component, EdgeId edge) const {
    const EdgeStyle& style = model_.edge(edge);
    VertexId lower = local_id_[model_.ends(edge).source];
    VertexId upper = local_id_[model_.ends(edge).target];
    if (component.layers[lower] == component.layers[upper]) {
      component.graph.pairs.push_back({lower, upper, true, style.constraint && style.weight > 0});
      pin(component.graph, lower);
      pin(component.graph, upper);
      return;
    }
    if (component.layers[lower] > component.layers[upper]) std::swap(lower, upper);
    const Layer min_length = style.constraint ? std::max<Layer>(style.min_length, 1) : 1;
    component.graph.arcs.push_back({lower, upper, min_length, style.constraint ? style.weight : 0});
    component.edges.push_back(edge);
  }

  void add_clusters_and_ranks(Component& component) const {
    component.graph.clusters = model_.clusters();
    component.graph.has_extreme_ranks = has_extreme_ranks();
    for (const VertexId vertex : component.vertices) {
      if (model_.is_ranked(vertex)) pin(component.graph, local_id_[vertex]);
      if (model_.clusters().size() > 1)
        component.graph.cluster_of.push_back(model_.cluster_of()[vertex]);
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
      if (exit.way == Exit::Way::behind && exit.left == 0) graph.detours.push_back(dart);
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
      (is_above ? graph.arcs[arc].lower_port : graph.arcs[arc].upper_port) = port;
    }
    graph.has_ports |= port > 0;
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
  Groups<VertexId> vertices_;
  Groups<EdgeId> edges_;
};

}  // namespace

Arrangement arrange_components(const Model& model, const Layers& layers,
                               const std::function<Arrangement(const Component&)>& arrange) {
  Arrangement whole{{}, std::vector<Index>(model.edge_count())};
  ComponentMaker components(model, layers);
  for (Index id = 0; id < components.size(); ++id) {
    const Component component = components.make(id);
    const bool is_lone_vertex = component.vertices.size() == 1 && !component.graph.is_constrained();
    const Arrangement arranged =
        is_lone_vertex ? Arrangement{{{NodeKind::vertex, 0, 0, 0}}, {}} : arrange(component);
    for (Node node : arranged.nodes) {
      if (node.kind == NodeKind::vertex) node.owner = component.vertices[node.owner];
      if (node.is_on_edge()) node.owner = component.edges[node.owner];
      whole.nodes.push_back(node);
    }
    for (ArcId arc = 0; arc < component.edges.size(); ++arc) {
      whole.edge_order[component.edges[arc]] = arranged.edge_order[arc];
    }
  }
  return whole;
}

}  // namespace upward::layered
