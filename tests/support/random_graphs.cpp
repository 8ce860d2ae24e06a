#include "support/random_graphs.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "upward/planarity.hpp"

namespace upward::testing {
namespace {

/// Directs all edges by a random order of the vertices.
Digraph oriented(Random& random, std::size_t vertex_count, Edges edges) {
  const std::vector<VertexId> height = random.permutation(vertex_count);
  for (Edge& edge : edges) {
    if (height[edge.source] > height[edge.target]) std::swap(edge.source, edge.target);
  }
  return {vertex_count, std::move(edges)};
}

/// Puts a new vertex on an edge, or on a copy beside it.
void add_on_edge(Random& random, Edges& edges, VertexId vertex) {
  const std::size_t place = random.below(edges.size());
  const auto [u, v] = edges[place];
  if (random.percent(50)) edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(place));
  edges.insert(edges.end(), {{u, vertex}, {vertex, v}});
}

/// Joins `u` and `v` by a triangulation of `count` new vertices, less the edge between the two.
void add_rigid(Random& random, Edges& edges, Edge poles, VertexId first, VertexId count) {
  const auto [u, v] = poles;
  edges.insert(edges.end(), {{u, first}, {first, v}});
  std::vector<std::array<VertexId, 3>> faces{{u, v, first}, {u, v, first}};
  for (VertexId vertex = first + 1; vertex < first + count; ++vertex) {
    auto& face = faces[random.below(faces.size())];
    const auto [a, b, c] = face;
    edges.insert(edges.end(), {{a, vertex}, {b, vertex}, {c, vertex}});
    face = {a, b, vertex};
    faces.insert(faces.end(), {{a, c, vertex}, {b, c, vertex}});
  }
}

struct Spot {
  std::int64_t x;
  std::int64_t y;
};

int side(Spot a, Spot b, Spot c) {
  const std::int64_t area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  return (area > 0) - (area < 0);
}

}  // namespace

std::vector<VertexId> Random::permutation(std::size_t count) {
  std::vector<VertexId> order(count);
  std::iota(order.begin(), order.end(), 0);
  shuffle(order);
  return order;
}

Digraph series_parallel_block(Random& random, int vertex_count) {
  Edges edges{{0, 1}, {1, 2}, {0, 2}};
  for (int vertex = 3; vertex < vertex_count; ++vertex) add_on_edge(random, edges, vertex);
  return oriented(random, vertex_count, std::move(edges));
}

Digraph planar_dag(Random& random, int vertex_count) {
  Edges edges{{0, 1}};
  const int rigid_chance = random.between(10, 60);
  const int cut_chance = random.between(0, 15);
  for (int fresh = 2; fresh < vertex_count;) {
    if (random.percent(cut_chance)) {
      edges.push_back({random.below(fresh), static_cast<VertexId>(fresh)});
      ++fresh;
    } else if (fresh + 2 <= vertex_count && random.percent(rigid_chance)) {
      const int count = random.between(2, std::min(6, vertex_count - fresh));
      std::swap(edges[random.below(edges.size())], edges.back());
      const Edge poles = edges.back();
      if (random.percent(60)) edges.pop_back();
      add_rigid(random, edges, poles, fresh, count);
      fresh += count;
    } else {
      add_on_edge(random, edges, fresh++);
    }
  }
  return oriented(random, vertex_count, std::move(edges));
}

Digraph drawn_dag(Random& random, int vertex_count) {
  std::vector<Spot> spots;
  for (const VertexId height : random.permutation(vertex_count)) {
    spots.push_back({random.below(1'000'000), height});
  }
  Edges edges;
  const auto meets = [&](Edge one, Edge other) {
    const auto straddles = [&](Edge line, Edge ends) {
      const Spot a = spots[line.source];
      const Spot b = spots[line.target];
      return side(a, b, spots[ends.source]) * side(a, b, spots[ends.target]) < 0;
    };
    return straddles(one, other) && straddles(other, one);
  };
  for (int tries = vertex_count * random.between(2, 20); tries > 0; --tries) {
    const Edge edge{random.below(vertex_count), random.below(vertex_count)};
    if (spots[edge.source].y >= spots[edge.target].y) continue;
    const auto on_the_line = std::ranges::count_if(
        spots, [&](Spot spot) { return side(spots[edge.source], spots[edge.target], spot) == 0; });
    const bool crosses = std::ranges::any_of(edges, [&](Edge other) { return meets(edge, other); });
    if (on_the_line == 2 && !crosses) edges.push_back(edge);
  }
  return {spots.size(), std::move(edges)};
}

Digraph cut_at_first_no(Random& random, const Digraph& graph) {
  Edges edges(graph.edges().begin(), graph.edges().end());
  random.shuffle(edges);
  const auto is_yes_up_to = [&](const Edge& last) {
    return is_upward_planar({graph.vertex_count(), Edges(std::as_const(edges).data(), &last + 1)});
  };
  const auto first_no = std::ranges::partition_point(edges, is_yes_up_to);
  if (first_no != edges.end()) edges.erase(first_no + 1, edges.end());
  return {graph.vertex_count(), std::move(edges)};
}

VertexId add_spiral(Edges& edges, VertexId start, int turns, VertexId& fresh) {
  VertexId end = fresh++;
  edges.push_back({start, end});
  for (int ring = 0; ring + 1 < turns; ++ring) {
    const VertexId u = std::exchange(end, fresh + 2);
    const VertexId a = fresh;
    const VertexId b = fresh + 1;
    fresh += 3;
    for (const Edge edge : {Edge{end, u}, Edge{u, a}, Edge{b, a}, Edge{b, end}}) {
      edges.push_back(ring % 2 == 0 ? edge : Edge{edge.target, edge.source});
    }
  }
  edges.push_back({end, fresh});
  return fresh++;
}

Digraph without_edge(const Digraph& graph, std::size_t edge) {
  Edges edges(graph.edges().begin(), graph.edges().end());
  edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(edge));
  return {graph.vertex_count(), std::move(edges)};
}

std::string to_text(const Digraph& graph) {
  std::string text;
  for (const auto [source, target] : graph.edges()) {
    text += (text.empty() ? "{" : ", {") + std::to_string(source) + ", " + std::to_string(target);
    text += '}';
  }
  return '{' + text + '}';
}

}  // namespace upward::testing
