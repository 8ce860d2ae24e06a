#include "planarity/explain/ball.hpp"

namespace upward {

Ball::Ball(const Digraph& graph, std::span<const EdgeId> edges)
    : graph_(graph), place_(graph.vertex_count(), absent) {
  edges_at_.assign(graph.vertex_count(), [&](const auto& put) {
    for (const EdgeId edge : edges) {
      put(graph.edges()[edge].source, edge);
      put(graph.edges()[edge].target, edge);
    }
  });
}

void Ball::restart(std::span<const VertexId> centres) {
  for (const VertexId vertex : queue_) place_[vertex] = absent;
  queue_.clear();
  edges_.clear();
  vertex_count_ = 0;
  for (const VertexId vertex : centres) discover(vertex);
}

void Ball::discover(VertexId vertex) {
  if (place_[vertex] != absent) return;
  place_[vertex] = count_of(queue_);
  queue_.push_back(vertex);
}

bool Ball::grow_to(std::size_t edge_count, Watch& watch) {
  const std::size_t before = edges_.size();
  for (; edges_.size() < edge_count && vertex_count_ < queue_.size(); ++vertex_count_) {
    const VertexId vertex = queue_[vertex_count_];
    watch.spend_regardless(edges_at_[vertex].size());
    for (const EdgeId edge : edges_at_[vertex]) {
      const VertexId other = other_end(graph_.edges()[edge], vertex);
      discover(other);
      if (place_[other] < vertex_count_) edges_.push_back(edge);
    }
  }
  return edges_.size() > before;
}

}  // namespace upward
