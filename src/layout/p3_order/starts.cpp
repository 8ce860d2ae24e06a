#include "layout/p3_order/starts.hpp"

#include <algorithm>

#include "graph/groups.hpp"
#include "layout/layer_program.hpp"
#include "layout/p3_order/score.hpp"
#include "layout/p3_order/sweeps.hpp"

namespace upward::layered {
namespace {

/// One run of the sweeps takes about this much work for each vertex and dummy.
constexpr double sweep_work_per_item = 1'000;
constexpr Work earlier_layering_budget = 20'000'000;

/// Numbers the rows of the earlier picture. Vertices that overlap in height share one.
std::vector<std::optional<Layer>> earlier_rows(const LevelGraph& graph) {
  std::vector<std::pair<Coordinate, VertexId>> heights;
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (const std::optional<Point>& place = graph.earlier[vertex])
      heights.emplace_back(place->y, vertex);
  }
  std::ranges::sort(heights);
  std::vector<std::optional<Layer>> rows(graph.vertex_count);
  Layer row = -1;
  Coordinate row_height = 0;
  for (const auto& [y, vertex] : heights) {
    if (row < 0 || y - row_height > 4) {
      ++row;
      row_height = y;
    }
    rows[vertex] = row;
  }
  return rows;
}

/// As near to the earlier rows as the arcs allow, unless those were no layers at all.
Layers earlier_layers(const Task& task) {
  const LevelGraph& graph = task.graph;
  if (!graph.is_pinned.empty()) return task.layers;
  const std::vector<std::optional<Layer>> rows = earlier_rows(graph);
  const Index ground = graph.vertex_count;
  LayerProgram program(graph.vertex_count + 1);
  graph.add_arcs_and_rows(program);
  std::vector<Work> pulls(graph.vertex_count, 20);
  for (const Arc& arc : graph.arcs) {
    pulls[arc.lower] += arc.weight;
    pulls[arc.upper] += arc.weight;
  }
  Layers layers(graph.vertex_count + 1);
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
    layers[vertex] = rows[vertex].value_or(0);
    if (rows[vertex]) program.attract(ground, vertex, layers[vertex], pulls[vertex]);
  }
  Work budget = earlier_layering_budget;
  layers = program.solve(std::move(layers), budget);
  layers.pop_back();
  const bool is_usable = LevelGraph::count_torn(graph.rank_groups, layers) == 0 &&
                         graph.count_dummies(layers) <=
                             3 * graph.count_dummies(task.layers) + 2 * Work{graph.arc_count()};
  return is_usable ? from_zero(std::move(layers)) : task.layers;
}

/// A new vertex stands beside a neighbour.
std::vector<double> earlier_places(const LevelGraph& graph) {
  std::vector<double> x(graph.vertex_count);
  std::vector<bool> is_placed(graph.vertex_count);
  std::vector<VertexId> placed;
  for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
    const std::optional<Point>& place = graph.earlier[vertex];
    if (!place) continue;
    x[vertex] = real(place->x);
    is_placed[vertex] = true;
    placed.push_back(vertex);
  }
  const std::vector<Edge> edges = graph.edges();
  Groups<Dart> darts;
  group_darts(graph.vertex_count, edges, darts);
  for (std::size_t done = 0; done < placed.size(); ++done) {
    for (const Dart dart : darts[placed[done]]) {
      const VertexId next = origin(edges, twin(dart));
      if (is_placed[next]) continue;
      is_placed[next] = true;
      x[next] = x[placed[done]] + 0.5;
      placed.push_back(next);
    }
  }
  return x;
}

}  // namespace

Order start_from_sweeps(const Task& task) {
  const Work items = task.graph.vertex_count + task.graph.count_dummies(task.layers);
  // No improver changes the order of clusters, so with those it pays to look further.
  const double wanted = task.tuning.sweep_runs * (task.graph.cluster_of.empty() ? 1 : 2);
  const double runs =
      task.effort * std::min(wanted, task.base_work() / (sweep_work_per_item * real(items)));
  Random random;
  return order_of(task.graph,
                  sweep_layers(task.graph, task.layers, 0,
                               static_cast<int>(std::clamp(runs, 1.0, 1e6)), random, task.watch));
}

Order start_at_random(const Task& task, Random& random) {
  return order_of(task.graph,
                  sweep_layers(task.graph, task.layers, orderly_starts, 1, random, task.watch));
}

Order start_from_earlier_picture(const Task& task) {
  const LevelGraph& graph = task.graph;
  const Layers layers = earlier_layers(task);
  const std::vector<double> x = earlier_places(graph);
  return order_of(graph,
                  drop_empty_layers(graph, sort_layers(graph, layers, [&](Item item, Layer layer) {
                                      if (graph.is_vertex(item)) return x[item];
                                      const Arc& arc = graph.arcs[item - graph.vertex_count];
                                      return x[arc.lower] +
                                             (x[arc.upper] - x[arc.lower]) *
                                                 real(layer - layers[arc.lower]) /
                                                 real(layers[arc.upper] - layers[arc.lower]);
                                    })));
}

std::optional<Order> start_from_drawing(const Task& task, const Arrangement& arrangement) {
  const LevelGraph& graph = task.graph;
  if (LevelGraph::count_torn(graph.rank_groups, arrangement.layers(graph.vertex_count)) > 0)
    return std::nullopt;
  return order_near(task, arrangement);
}

Order order_near(const Task& task, const Arrangement& arrangement) {
  const LevelGraph& graph = task.graph;
  const Layers layers = arrangement.layers(graph.vertex_count);
  if (graph.cluster_of.empty()) return order_of(graph, rows_of(graph, arrangement));
  const std::vector<Node>& nodes = arrangement.nodes;
  const std::vector<double> x = RoughPlaces(graph, arrangement).x;
  Groups<NodeId> nodes_of;
  nodes_of.assign(graph.item_count(), [&](const auto& put) {
    for (NodeId id = 0; id < nodes.size(); ++id)
      put(nodes[id].is_on_edge() ? graph.arc_item(nodes[id].owner) : nodes[id].owner, id);
  });
  return order_of(graph, sort_layers(graph, layers, [&](Item item, Layer layer) {
                    return x[*std::ranges::find_if(nodes_of[item], [&](NodeId id) {
                      return nodes[id].first <= layer && layer <= nodes[id].last;
                    })];
                  }));
}

}  // namespace upward::layered
