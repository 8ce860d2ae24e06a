#include "upward/embedding.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace upward {

Embedding::Embedding(std::vector<std::uint32_t> bounds, std::vector<EdgeId> edges)
    : bounds_(std::move(bounds)), edges_(std::move(edges)) {
  if (bounds_.size() % 2 == 0 || bounds_.front() != 0 || bounds_.back() != edges_.size() ||
      !std::is_sorted(bounds_.begin(), bounds_.end())) {
    throw std::invalid_argument(
        "the bounds of an embedding must split its edges, two lists a vertex");
  }
}

}  // namespace upward
