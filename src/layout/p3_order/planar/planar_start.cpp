#include "layout/p3_order/planar/planar_start.hpp"

#include <algorithm>

#include "graph/groups.hpp"
#include "layout/disjoint_sets.hpp"
#include "layout/layer_program.hpp"
#include "layout/p3_order/planar/saturation.hpp"
#include "layout/verdict.hpp"
#include "planarity/explain/upward_subgraph.hpp"

namespace upward::layered {
namespace {

/// The subgraph may lack one arc in so many.
constexpr Index arcs_per_missing_arc = 8;
constexpr Work layering_budget = 5'000'000;

/// The missing arcs may close cycles with the augmenting edges. This sorts the vertices
/// topologically, and where it is stuck, takes a vertex that waits for augmenting edges only.
void drop_cyclic(const LevelGraph& graph, std::vector<Edge>& augmenting_edges) {
  std::vector<Edge> edges = graph.edges();
  edges.insert(edges.end(), augmenting_edges.begin(), augmenting_edges.end());
  Groups<Dart> darts;
  group_darts(graph.vertex_count, edges, darts);
  // Per vertex, how many arcs and how many augmenting edges it waits for.
  std::vector<std::array<Index, 2>> waiting(graph.vertex_count);
  for (EdgeId id = 0; id < edges.size(); ++id) ++waiting[edges[id].target][id >= graph.arc_count()];
  // Those that wait for nothing, and those that wait for augmenting edges only.
  std::array<std::vector<VertexId>, 2> ready;
  const auto offer = [&](VertexId vertex) {
    if (waiting[vertex][0] == 0) ready[waiting[vertex][1] > 0].push_back(vertex);
  };
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) offer(vertex);
  std::vector<Index> places(graph.vertex_count, absent);
  for (Index place = 0; place < graph.vertex_count;) {
    std::vector<VertexId>& choice = ready[ready[0].empty()];
    const VertexId vertex = choice.back();
    choice.pop_back();
    if (places[vertex] != absent) continue;
    places[vertex] = place++;
    for (const Dart dart : darts[vertex]) {
      if (!is_forward(dart)) continue;
      --waiting[edges[edge_of(dart)].target][edge_of(dart) >= graph.arc_count()];
      offer(edges[edge_of(dart)].target);
    }
  }
  std::erase_if(augmenting_edges,
                [&](Edge edge) { return places[edge.source] > places[edge.target]; });
}

Layers solve_all_arcs(const LevelGraph& graph, std::span<const Edge> augmenting_edges,
                      const Layers& guide) {
  LayerProgram program(graph.vertex_count);
  graph.add_arcs_and_rows(program);
  for (const auto [lower, upper] : augmenting_edges) program.require(lower, upper, 1, 0);
  Work budget = layering_budget;
  return from_zero(program.solve(guide, budget));
}

}  // namespace

std::optional<Rows> start_from_planar_subgraph(const LevelGraph& graph, const Layers& guide,
                                               Steps budget, Watch& watch) {
  const std::vector<Edge> all = graph.edges();
  Watch limited(watch, budget);
  const auto missing = find_removal({graph.vertex_count, all}, std::nullopt, limited).edges;
  if (missing.size() > 1 + all.size() / arcs_per_missing_arc) return std::nullopt;
  std::vector<ArcId> kept;
  std::vector<Edge> kept_edges;
  for (ArcId id = 0; id < all.size(); ++id) {
    if (std::ranges::binary_search(missing, id)) continue;
    kept.push_back(id);
    kept_edges.push_back(all[id]);
  }
  const Digraph subgraph(graph.vertex_count, std::move(kept_edges));
  Embedding embedding;
  if (!is_connected(subgraph.vertex_count(), subgraph.edges()) ||
      decide_within_budget(subgraph, watch, &embedding) != Verdict::yes)
    return std::nullopt;

  const Rotation rotation(subgraph, embedding);
  Saturation saturation = saturate(rotation, Faces(rotation), guide);
  drop_cyclic(graph, saturation.augmenting_edges);
  const Layers layers = solve_all_arcs(graph, saturation.augmenting_edges, guide);
  // A search would not get far with so many more dummies.
  if (graph.count_dummies(layers) > 4 * (graph.count_dummies(guide) + graph.arc_count()))
    return std::nullopt;

  Groups<ArcId> missing_at;
  missing_at.assign(graph.vertex_count, [&](const auto& put) {
    for (const ArcId id : missing) put(all[id].source, id);
  });
  Rows rows(static_cast<std::size_t>(std::ranges::max(layers) + 1));
  const auto add_column = [&](ArcId id) {
    for (Layer layer = layers[all[id].source] + 1; layer < layers[all[id].target]; ++layer) {
      rows[layer].push_back(graph.arc_item(id));
    }
  };
  for (const Index id : saturation.order) {
    if (graph.is_vertex(id)) {
      rows[layers[id]].push_back(id);
      std::ranges::for_each(missing_at[id], add_column);
    } else {
      add_column(kept[id - graph.vertex_count]);
    }
  }
  return rows;
}

}  // namespace upward::layered
