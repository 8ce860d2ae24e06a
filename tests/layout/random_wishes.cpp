#include "random_wishes.hpp"

#include <algorithm>
#include <array>

namespace upward::testing {
namespace {

Size random_size(Random& random, int limit) {
  return {random.between(0, limit), random.between(0, limit)};
}

/// A compass point, or a cell of a table with three rows and three columns.
Port random_port(Random& random, Size box) {
  const Point cell{random.between(-1, 1), random.between(-1, 1)};
  const auto side = static_cast<Port::Side>(random.below(5));
  if (random.percent(40)) return {{{cell.x * box.width / 2, cell.y * box.height / 2}, {}}, side};
  return {{{cell.x * box.width / 3, cell.y * box.height / 3}, {box.width / 3, box.height / 3}},
          random.percent(70) ? Port::Side::any : side};
}

void add_edge_styles(Random& random, const Digraph& graph, UntangleOptions& wishes) {
  const auto chance = [&] { return random.percent(50) ? 0 : random.between(5, 60); };
  const std::array chances{chance(), chance(), chance() / 2};
  for (const auto [source, target] : graph.edges()) {
    EdgeStyle& edge = wishes.edges.emplace_back();
    if (random.percent(chances[0])) edge.label = random_size(random, 50);
    if (random.percent(chances[1]))
      edge.source_port = random_port(random, wishes.style.box_sizes[source]);
    if (random.percent(chances[1]))
      edge.target_port = random_port(random, wishes.style.box_sizes[target]);
    if (random.percent(chances[2])) edge.weight = random.below(5);
    if (random.percent(chances[2])) edge.min_length = random.below(4);
    if (random.percent(chances[2])) edge.constraint = false;
  }
}

std::vector<VertexId> some_vertices(Random& random, const Digraph& graph) {
  std::vector<VertexId> vertices(random.below(5));
  for (VertexId& vertex : vertices) vertex = random.below(graph.vertex_count());
  return vertices;
}

void add_clusters(Random& random, const Digraph& graph, UntangleOptions& wishes) {
  const std::size_t count = random.between(1, 6);
  for (std::size_t index = 0; index < count; ++index) {
    Cluster& cluster = wishes.clusters.emplace_back();
    if (index > 0 && random.percent(40)) cluster.parent = random.below(index);
    if (random.percent(50)) cluster.label = random_size(random, 150);
    cluster.label_side = static_cast<Port::Side>(random.below(5));
    cluster.margin = random.between(0, 12);
  }
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (random.percent(60)) wishes.clusters[random.below(count)].vertices.push_back(vertex);
  }
}

/// The innermost cluster of the vertex, or one around that.
std::optional<std::size_t> some_cluster_of(Random& random, VertexId vertex,
                                           const std::vector<Cluster>& clusters) {
  for (std::size_t index = 0; index < clusters.size(); ++index) {
    if (std::ranges::count(clusters[index].vertices, vertex) == 0) continue;
    while (clusters[index].parent && random.percent(30)) index = clusters[index].parent.value_or(0);
    return index;
  }
  return std::nullopt;
}

void add_frame_wishes(Random& random, const Digraph& graph, UntangleOptions& wishes) {
  const auto chance = [&] { return random.percent(40) ? 0 : random.between(10, 60); };
  const std::array chances{chance(), chance(), chance()};
  for (Cluster& cluster : wishes.clusters) {
    if (random.percent(30)) {
      cluster.padding = {random.between(0, 40), random.between(0, 40), random.between(0, 40),
                         random.between(0, 40)};
    }
    if (random.percent(chances[0])) cluster.direction = static_cast<Port::Side>(random.below(5));
    cluster.mirrored = random.percent(50);
    cluster.ordered_ports = random.percent(50);
    for (const VertexId vertex : cluster.vertices) {
      if (random.percent(chances[1]))
        cluster.ports.push_back({vertex, static_cast<Port::Side>(random.below(5))});
    }
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const auto [source, target] = graph.edges()[id];
    EdgeStyle& edge = wishes.edges[id];
    if (random.percent(chances[2]))
      edge.source_cluster = some_cluster_of(random, source, wishes.clusters);
    if (random.percent(chances[2]))
      edge.target_cluster = some_cluster_of(random, target, wishes.clusters);
  }
}

}  // namespace

Digraph any_digraph(Random& random, int most_vertices) {
  const auto count = static_cast<VertexId>(random.between(1, most_vertices));
  const bool is_acyclic = random.percent(40);
  Edges edges;
  for (std::uint32_t tries = random.below(3 * count); tries > 0; --tries) {
    Edge edge{random.below(count), random.below(count)};
    if (!edges.empty() && random.percent(8)) edge = edges[random.below(edges.size())];
    if (!is_acyclic || edge.source < edge.target) edges.push_back(edge);
  }
  return {count, edges};
}

UntangleOptions random_wishes(Random& random, const Digraph& graph) {
  UntangleOptions wishes{.fewest_layers = random.percent(15), .effort = 0.05};
  const int size_limit = std::array{0, 4, 120, 120}[random.below(4)];
  const bool is_uniform = random.percent(40);
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    wishes.style.box_sizes.push_back(is_uniform ? Size{54, 36} : random_size(random, size_limit));
  }
  if (random.percent(25)) {
    wishes.style.box_gap = random.between(0, 30);
    wishes.style.layer_gap = random.between(0, 50);
  }
  if (random.percent(75)) add_edge_styles(random, graph, wishes);
  if (random.percent(30)) wishes.vertices.resize(graph.vertex_count());
  for (VertexStyle& vertex : wishes.vertices) {
    if (random.percent(20)) vertex.outside_label = random_size(random, 60);
    vertex.ordered_in = random.percent(15);
    vertex.ordered_out = random.percent(15);
  }
  if (random.percent(40)) add_clusters(random, graph, wishes);
  for (int count = random.percent(50) ? 0 : random.between(1, 4); count > 0; --count) {
    const auto kind = static_cast<RankGroup::Kind>(random.percent(70) ? 0 : random.below(5));
    wishes.ranks.push_back({some_vertices(random, graph), kind});
  }
  return wishes;
}

UntangleOptions random_features(Random& random, const Digraph& graph) {
  UntangleOptions wishes = random_wishes(random, graph);
  wishes.edges.resize(graph.edge_count());
  if (wishes.clusters.empty() && random.percent(40)) add_clusters(random, graph, wishes);
  add_frame_wishes(random, graph, wishes);
  const int joint_chance = random.percent(70) ? 0 : 50;
  for (EdgeStyle& edge : wishes.edges) {
    if (random.percent(joint_chance)) edge.source_joint = random.below(2);
    if (random.percent(joint_chance)) edge.target_joint = random.below(2);
  }
  wishes.orthogonal = random.percent(50);
  wishes.concentrate = random.percent(30);
  if (random.percent(20)) wishes.aspect = random.between(2, 30) / 10.0;
  if (random.percent(10)) wishes.pack = random.between(0, 20);
  return wishes;
}

}  // namespace upward::testing
