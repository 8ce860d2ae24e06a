// Keeps what phase 3 has found, so that a graph can be laid out again with other gaps, without a
// second search. The parts of the graph must come in the same sequence each time.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "layout/arrangement.hpp"
#include "layout/model.hpp"

namespace upward::layered {

class OrderMemory {
 public:
  struct Found {
    Arrangement arrangement;
    std::optional<std::size_t> lower_bound{};
  };

  /// To be called before each layout of the whole graph.
  void rewind() { next_ = 0; }

  /// The place for the next part. It is empty unless that part has been seen with these layers.
  [[nodiscard]] std::optional<Found>& next(const Model& part, const Layers& layers) {
    if (next_ == entries_.size()) entries_.emplace_back();
    Entry& entry = entries_[next_++];
    const std::span<const Edge> edges = part.graph().edges();
    if (entry.layers != layers || !std::ranges::equal(entry.edges, edges))
      entry = {{edges.begin(), edges.end()}, layers, {}};
    return entry.found;
  }

 private:
  struct Entry {
    std::vector<Edge> edges;
    Layers layers;
    std::optional<Found> found;
  };

  std::vector<Entry> entries_;
  std::size_t next_ = 0;
};

}  // namespace upward::layered
