// Phase 1: cycles.
//
// Needs: the model.
// Leaves: the edges that decide the layers, some of them reversed, so that they form no cycle.
// Undone by: nothing. The graph is not changed, and routing draws each edge from its own source.
#pragma once

#include <string>
#include <vector>

#include "layout/model.hpp"

namespace upward::layered {

/// An edge of the graph that keeps the layer of one rank group below that of another.
struct Precedence {
  EdgeId edge;
  /// Both are a `Model::leader`.
  VertexId lower;
  VertexId upper;
};

/// Leaves out loops, edges within a rank group, and edges that are no constraint. Adds a warning if
/// the rank groups turn an edge backward that could otherwise run forward.
[[nodiscard]] std::vector<Precedence> break_cycles(const Model& model,
                                                   std::vector<std::string>& warnings);

}  // namespace upward::layered
