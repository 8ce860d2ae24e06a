// Seeded graphs with every kind of constraint, for the property tests of the layout.
#pragma once

#include "support/random_graphs.hpp"
#include "upward/untangle.hpp"

namespace upward::testing {

/// Any digraph: with cycles, loops, parallel edges and several components.
Digraph any_digraph(Random& random, int most_vertices);

/// Each kind of constraint is used in some results, and left out in others. They may contradict
/// each other.
UntangleOptions random_wishes(Random& random, const Digraph& graph);

/// The same, with frame ends, directions, right angles, bundles and shapes.
UntangleOptions random_features(Random& random, const Digraph& graph);

}  // namespace upward::testing
