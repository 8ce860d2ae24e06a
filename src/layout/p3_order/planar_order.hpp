// An order without a crossing, for a component that is upward planar.
#pragma once

#include "layout/p3_order/effort.hpp"
#include "layout/p3_order/planar/embedding_search.hpp"

namespace upward::layered {

/// `layers` have the least span, and are kept if they can be had without a crossing. Otherwise the
/// search starts from `embedding`.
[[nodiscard]] Arrangement search_planar_orders(const LevelGraph& graph, const Layers& layers,
                                               Embedding embedding, EmbeddingLimits limits,
                                               Effort effort, Watch& watch);

}  // namespace upward::layered
