// A drawing as an upward planar graph, in which each crossing is a vertex of its own. This frees
// the drawing from its layers, so that they can be chosen afresh.
#pragma once

#include <vector>

#include "layout/arrangement.hpp"
#include "layout/p3_order/planar/rotation.hpp"
#include "layout/p3_order/search/diagram.hpp"

namespace upward::layered {

struct Planarization {
  /// The vertices of the level graph, and then the crossings. Its edges are the *pieces* of the
  /// arcs, arc by arc and from the bottom up.
  Digraph graph;
  Embedding embedding;
  /// Per piece.
  std::vector<ArcId> arcs;
  /// The layers to stay close to, in halves: a vertex has an even number, and a crossing an odd
  /// one.
  Layers guide;
};

[[nodiscard]] Planarization planarize(const Diagram& diagram);

/// For an embedding of the arcs without a crossing.
[[nodiscard]] Planarization without_crossings(const LevelGraph& graph, Embedding embedding,
                                              const Layers& guide);

/// Chooses layers in which the embedding `rotation` of the planarization can be drawn, with short
/// arcs and few layers. The level graph must be connected.
[[nodiscard]] Arrangement arrange_planar(const LevelGraph& graph,
                                         const Planarization& planarization,
                                         const Rotation& rotation, const Faces& faces,
                                         Work& budget);

}  // namespace upward::layered
