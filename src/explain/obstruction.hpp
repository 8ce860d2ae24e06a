// Finds a small minimal obstruction: edges that are a no together, but a yes without any one.
#pragma once

#include <optional>
#include <span>

#include "explain/subgraphs.hpp"

namespace upward {

struct Obstruction {
  EdgeList edges;
  bool is_minimal = false;  ///< false if the watch ended the shrinking
};

/// `verdict` is the graph's no, which must have another reason than a cycle. `suspects` are the
/// vertices at which the test failed, if it knows any. Never throws `TimeIsUp`.
Obstruction find_obstruction(const Digraph& graph, std::optional<EdgeId> outer_edge,
                             const Result& verdict, std::span<const VertexId> suspects,
                             Watch& watch);

}  // namespace upward
