// The edges of a graph, grouped by the effect that deleting them has on the verdict.
//
// A pendant tree fits anywhere, so it never matters. Deleting any edge of a *bare path*, whose
// inner vertices have degree 2, leaves its other edges pendant. So a bare path stays or goes as a
// whole.
#pragma once

#include <span>
#include <vector>

#include "graph/groups.hpp"

namespace upward {

/// The bare paths, without the pendant trees. `outer_edge`, unless `absent`, is a bare path of its
/// own.
Groups<Index> find_bare_paths(Index vertex_count, std::span<const Edge> edges, Index outer_edge);

}  // namespace upward
