// The search for an embedding that draws well.
#pragma once

#include <optional>

#include "layout/p3_order/planar/planarization.hpp"
#include "layout/p3_order/task.hpp"

namespace upward::layered {

struct EmbeddingLimits {
  /// For all steps of one round, and for the layers of any one step.
  Work budget = 0;
  Work layering_budget = 0;
  /// This piece is on the outer face, and stays there.
  std::optional<EdgeId> outer_edge{};
};

/// Starts from the planarization's embedding, and returns the arrangement of the one with the least
/// score that it finds. When the watch's time is up, the search ends with what it has.
[[nodiscard]] Arrangement search_embeddings(const Task& task, const Planarization& planarization,
                                            const EmbeddingLimits& limits);

/// The same for a graph with wishes: it looks for the embedding whose nearest order that meets them
/// has the fewest tangles. There is none if all that it has seen break a rank group.
[[nodiscard]] std::optional<Order> search_embeddings_for_wishes(const Task& task,
                                                                const Planarization& planarization,
                                                                const EmbeddingLimits& limits,
                                                                Random& random);

}  // namespace upward::layered
