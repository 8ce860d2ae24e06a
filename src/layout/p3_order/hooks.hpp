// Which side of its box an arc takes, if it must go around the box to reach a port.
#pragma once

#include "layout/p3_order/task.hpp"

namespace upward::layered {

/// The search has planned every such hook for the right side. This tries the left side for those
/// that are crossed, and keeps it where it saves crossings.
[[nodiscard]] Order turn_crossed_hooks(const Task& task, Order order);

}  // namespace upward::layered
