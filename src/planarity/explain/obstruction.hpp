// Finds a small minimal obstruction: edges that are a no together, but a yes without any one.
#pragma once

#include <functional>
#include <optional>

#include "graph/watch.hpp"

namespace upward {

/// As the public `explain`, under the given watch. For a no, `on_no` is called before the search
/// for an obstruction. Never throws `TimeIsUp`.
ExplainResult explain_within(const Digraph& graph, std::optional<EdgeId> outer_edge, Watch& watch,
                             const std::function<void()>& on_no = {});

}  // namespace upward
