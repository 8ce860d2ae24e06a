// The exact test, as the layout uses it.
#pragma once

#include "graph/watch.hpp"
#include "upward/planarity.hpp"

namespace upward::layered {

/// `unknown` if a fixed amount of work, or the watch's time, does not settle it. For a yes it sets
/// `embedding`, unless that is null.
[[nodiscard]] Verdict decide_within_budget(const Digraph& graph, Watch& watch,
                                           Embedding* embedding);

}  // namespace upward::layered
