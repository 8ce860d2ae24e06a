// The orders from which a search can start. `planar/planar_start.hpp` and `search/rebuilding.hpp`
// have two more.
#pragma once

#include <optional>

#include "layout/p3_order/task.hpp"

namespace upward::layered {

/// The wished order in the layers of least span, after some layer sweeps.
[[nodiscard]] Order start_from_sweeps(const Task& task);

/// The same from a random order.
[[nodiscard]] Order start_at_random(const Task& task, Random& random);

/// The layers and the order of the earlier picture, with straight arcs.
[[nodiscard]] Order start_from_earlier_picture(const Task& task);

/// The nearest order to a drawing that paid no heed to the wishes, in which each cluster's members
/// stand together. It keeps the drawing's layers.
[[nodiscard]] Order order_near(const Task& task, const Arrangement& arrangement);

/// The same, unless those layers break a rank group.
[[nodiscard]] std::optional<Order> start_from_drawing(const Task& task,
                                                      const Arrangement& arrangement);

}  // namespace upward::layered
