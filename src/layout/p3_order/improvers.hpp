// The ways to make an order better. `planar/embedding_search.hpp` and `hooks.hpp` have two more.
#pragma once

#include <optional>
#include <vector>

#include "layout/p3_order/task.hpp"

namespace upward::layered {

/// Removes tangles by so many rounds of annealing, and makes no arc longer.
[[nodiscard]] Order anneal_within_layers(const Task& task, Order order, double rounds);

struct FreeStart {
  Rows rows;
  /// Only its layers count, and the drawing is built anew near those.
  bool is_rebuilt = false;
};

/// Whether a start from this order may be rebuilt, within the task's work. Rebuilding cannot change
/// the order of clusters, and may fail on other wishes.
[[nodiscard]] bool can_rebuild(const Task& task, const Order& order);

/// Removes tangles by annealing in which vertices may take new layers. The starts compete: after
/// each stage the worse half drops out. There is no result if the time was up before.
[[nodiscard]] std::optional<Order> anneal_across_layers(const Task& task,
                                                        std::vector<FreeStart> starts);

/// Straightens the arcs that run far sideways, and restores the wished order where that is cheap.
[[nodiscard]] Order polish(const Task& task, Order order, bool keeps_layers);

}  // namespace upward::layered
