// The search for the order of one component: which starts get which improvers, and who wins.
#pragma once

#include <optional>

#include "layout/p3_order/task.hpp"
#include "upward/embedding.hpp"

namespace upward::layered {

struct ContestRules {
  /// An upward planar embedding of the arcs, if they have one.
  std::optional<Embedding> embedding{};
  /// This arc is on the embedding's outer face, and stays there.
  std::optional<ArcId> outer_arc{};
  bool fewest_layers = false;
  /// For solving the layers of one embedding.
  Work layering_budget = 0;
};

/// The arrangement with the least score that it finds.
[[nodiscard]] Arrangement hold_contest(const Task& task, ContestRules rules);

}  // namespace upward::layered
