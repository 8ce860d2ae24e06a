// Tries every order of the edges at every vertex, and asks the verifier. Uses nothing of the
// solver.
#pragma once

#include <functional>

#include "planarity/shapes/shape.hpp"
#include "upward/embedding.hpp"

namespace upward::testing {

/// How many candidates `for_each_upward_embedding` would try.
double candidate_count(const Digraph& graph);

void for_each_upward_embedding(const Digraph& graph,
                               const std::function<void(const Embedding&)>& visit);

/// The shape of a whole block from the source of an outer edge to its target.
Shape shape_at(const Digraph& block, const Embedding& embedding, EdgeId outer_edge);

}  // namespace upward::testing
