// The edges of a graph, grouped by the effect that deleting them has on the verdict.
//
// A pendant tree fits anywhere, so it never matters. Deleting any edge of a *strand*, a path whose
// inner vertices have degree 2, leaves the others pendant. So a strand stays or goes as a whole.
#pragma once

#include <span>
#include <vector>

#include "graph/groups.hpp"

namespace upward {

/// The strands, without the pendant trees. `outer_edge`, unless `absent`, is a strand of its own.
Groups<Index> find_strands(Index vertex_count, std::span<const Edge> edges, Index outer_edge);

}  // namespace upward
