// Which side of its box an arc takes, if it must go around the box to reach a port.
#pragma once

#include "layout/p3_order/level_search.hpp"

namespace upward::layered {

/// The search has planned every such detour for the right side. This tries the left side for those
/// that are crossed, and keeps it where it saves crossings.
[[nodiscard]] Order turn_crossed_detours(const LevelGraph& graph, Order order, Effort effort,
                                         Watch& watch);

}  // namespace upward::layered
