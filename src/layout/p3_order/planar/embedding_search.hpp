// The search for an embedding that draws well.
#pragma once

#include <optional>

#include "graph/watch.hpp"
#include "layout/p3_order/planar/planarization.hpp"

namespace upward::layered {

struct EmbeddingLimits {
  /// For all steps of one round, and for the layers of any one step.
  Work budget = 0;
  Work layering_budget = 0;
  int most_rounds = 1;
  /// No embedding has a lesser `LevelGraph::span`. Once the search is near it, no round follows.
  Work least_span = 0;
  /// This piece is on the outer face, and stays there.
  std::optional<EdgeId> outer_edge{};
};

/// Starts from the planarization's embedding, and returns the arrangement of the best that it
/// finds: one with short arcs, few layers, little area and the input's order. When the watch's time
/// is up, the search ends with what it has.
[[nodiscard]] Arrangement search_embeddings(const LevelGraph& graph,
                                            const Planarization& planarization,
                                            const EmbeddingLimits& limits, Watch& watch);

}  // namespace upward::layered
