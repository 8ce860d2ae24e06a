// The proof of a yes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "upward/graph.hpp"

namespace upward {

/// Per vertex, its incoming and its outgoing edges, each from left to right. The faces, the angles
/// and the outer face all follow from these orders.
class Embedding {
 public:
  Embedding() = default;

  /// `edges` holds one list after another: incoming at vertex 0, outgoing at vertex 0, incoming at
  /// vertex 1, and so on. List `i` runs from `bounds[i]` up to `bounds[i + 1]`. Throws
  /// `std::invalid_argument` if the bounds do not split `edges` so; `verify` checks the rest.
  Embedding(std::vector<std::uint32_t> bounds, std::vector<EdgeId> edges);

  [[nodiscard]] std::size_t vertex_count() const noexcept { return bounds_.size() / 2; }
  [[nodiscard]] std::span<const EdgeId> incoming(VertexId vertex) const {
    return list(2 * std::size_t{vertex});
  }
  [[nodiscard]] std::span<const EdgeId> outgoing(VertexId vertex) const {
    return list(2 * std::size_t{vertex} + 1);
  }

  friend bool operator==(const Embedding&, const Embedding&) = default;

 private:
  [[nodiscard]] std::span<const EdgeId> list(std::size_t index) const {
    return std::span(edges_).subspan(bounds_[index], bounds_[index + 1] - bounds_[index]);
  }

  std::vector<std::uint32_t> bounds_{0};
  std::vector<EdgeId> edges_;
};

}  // namespace upward
