#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "upward/graph.hpp"

namespace upward {
namespace {

std::size_t vertices_named_by(std::span<const Edge> edges) {
  std::size_t count = 0;
  for (const Edge& edge : edges) {
    count = std::max(count, std::size_t{std::max(edge.source, edge.target)} + 1);
  }
  return count;
}

void check_size(std::size_t vertex_count, std::size_t edge_count) {
  if (std::max(vertex_count, edge_count) > Digraph::max_size) {
    throw std::length_error("a graph may have at most " + std::to_string(Digraph::max_size) +
                            " vertices and as many edges");
  }
}

}  // namespace

Digraph::Digraph(std::size_t vertex_count, std::vector<Edge> edges)
    : vertex_count_(vertex_count), edges_(std::move(edges)) {
  check_size(vertex_count_, edges_.size());
  if (const std::size_t named = vertices_named_by(edges_); named > vertex_count_) {
    throw std::invalid_argument("an edge names vertex " + std::to_string(named - 1) +
                                ", but the graph has " + std::to_string(vertex_count_) +
                                " vertices");
  }
}

Digraph::Digraph(std::vector<Edge> edges)
    : vertex_count_(vertices_named_by(edges)), edges_(std::move(edges)) {
  check_size(vertex_count_, edges_.size());
}

}  // namespace upward
