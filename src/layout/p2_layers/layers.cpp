#include "layout/p2_layers/layers.hpp"

#include <limits>

#include "layout/disjoint_sets.hpp"
#include "layout/layer_program.hpp"

namespace upward::layered {
namespace {

/// What one layer of length costs for an edge of weight 1, and one layer of height for a cluster.
/// An edge of weight 0 costs next to nothing, but is still not left longer than it need be.
constexpr Work unit_length_cost = 64;
constexpr Work cluster_height_cost = 96;

void keep_extreme_ranks(const Model& model, LayerProgram& program) {
  const ExtremeRank first = model.first_rank();
  const ExtremeRank last = model.last_rank();
  for (VertexId vertex = 0; vertex < model.vertex_count(); ++vertex) {
    if (model.leader(vertex) != vertex) continue;
    if (first.leader != absent && first.leader != vertex) {
      program.require(first.leader, vertex, first.is_exclusive, 0);
    }
    if (last.leader != absent && last.leader != vertex) {
      program.require(vertex, last.leader, last.is_exclusive, 0);
    }
  }
}

/// Each cluster gets a variable for its first layer and one for its last, which pull together.
void keep_clusters_low(const Model& model, LayerProgram& program) {
  const auto first = [&](ClusterId id) { return model.vertex_count() + 2 * (id - 1); };
  for (VertexId vertex = 0; vertex < model.vertex_count(); ++vertex) {
    const ClusterId id = model.cluster_of()[vertex];
    if (id == whole_graph) continue;
    program.require(first(id), model.leader(vertex), 0, 0);
    program.require(model.leader(vertex), first(id) + 1, 0, 0);
  }
  for (ClusterId id = 1; id < model.clusters().size(); ++id) {
    program.require(first(id), first(id) + 1, 0, cluster_height_cost);
    const ClusterId parent = model.clusters().parent(id);
    if (parent == whole_graph) continue;
    program.require(first(parent), first(id), 0, 0);
    program.require(first(id) + 1, first(parent) + 1, 0, 0);
  }
}

/// Parts of the graph that nothing ties together each start in layer 0.
void lower_parts(const Model& model, const LayerProgram& program, Layers& layers) {
  DisjointSets parts(layers.size());
  for (const Edge pair : program.pairs()) parts.join(pair.source, pair.target);
  Layers lowest(layers.size(), std::numeric_limits<Layer>::max());
  for (VertexId vertex = 0; vertex < model.vertex_count(); ++vertex) {
    Layer& low = lowest[parts.find(model.leader(vertex))];
    low = std::min(low, layers[model.leader(vertex)]);
  }
  Layers lowered(model.vertex_count());
  for (VertexId vertex = 0; vertex < model.vertex_count(); ++vertex) {
    lowered[vertex] = layers[model.leader(vertex)] - lowest[parts.find(model.leader(vertex))];
  }
  layers = std::move(lowered);
}

}  // namespace

Layers assign_layers(const Model& model, std::span<const Precedence> precedences, Work budget) {
  LayerProgram program(model.vertex_count() + 2 * (model.clusters().size() - 1));
  for (const auto [id, lower, upper] : precedences) {
    const EdgeStyle& edge = model.edge(id);
    program.require(lower, upper, edge.min_length,
                    std::max<Work>(1, unit_length_cost * edge.weight));
  }
  keep_clusters_low(model, program);
  keep_extreme_ranks(model, program);
  program.charge_for_height(1);
  Layers layers = program.solve(program.longest_paths(), budget);
  lower_parts(model, program, layers);
  return layers;
}

}  // namespace upward::layered
