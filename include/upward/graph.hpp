// The input of every call: an immutable directed graph over integer ids.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

namespace upward {

/// Vertices are numbered from 0.
using VertexId = std::uint32_t;
/// An edge's position in `Digraph::edges()`.
using EdgeId = std::uint32_t;

struct Edge {
  VertexId source = 0;
  VertexId target = 0;

  friend bool operator==(const Edge&, const Edge&) = default;
};

/// Loops, parallel edges, isolated vertices and the empty graph are all valid.
class Digraph {
 public:
  /// The most vertices, and the most edges, that a graph may have.
  static constexpr std::size_t max_size = std::size_t{1} << 28;

  Digraph() = default;

  /// Throws `std::invalid_argument` if an edge ends outside the graph, and `std::length_error`
  /// past `max_size`.
  Digraph(std::size_t vertex_count, std::vector<Edge> edges);

  /// The vertices run from 0 to the largest id that an edge names.
  explicit Digraph(std::vector<Edge> edges);
  Digraph(std::initializer_list<Edge> edges) : Digraph(std::vector<Edge>(edges)) {}

  [[nodiscard]] std::size_t vertex_count() const noexcept { return vertex_count_; }
  [[nodiscard]] std::size_t edge_count() const noexcept { return edges_.size(); }
  [[nodiscard]] std::span<const Edge> edges() const noexcept { return edges_; }

  friend bool operator==(const Digraph&, const Digraph&) = default;

 private:
  std::size_t vertex_count_ = 0;
  std::vector<Edge> edges_;
};

}  // namespace upward
