// Both answers to a no under one time limit, as `upward explain --fix` gives them.
#pragma once

#include "planarity/explain/upward_subgraph.hpp"
#include "upward/planarity.hpp"

namespace upward {

struct ExplainedFix {
  ExplainResult explained;
  Removal removal;
};

/// The removal is searched first, so it has the first claim on the time.
ExplainedFix explain_and_fix(const Digraph& graph, const Options& options);

}  // namespace upward
