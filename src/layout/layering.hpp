// Few layers and short edges.
#pragma once

#include "layout/arrangement.hpp"
#include "layout/rotation.hpp"
#include "layout/tension.hpp"

namespace upward::layered {

/// The best layers if edges could cross: what every embedding of the graph strives for.
[[nodiscard]] Layers ideal_layers(const Rotation& rotation, Work& budget);

/// Layers as near to `ideal` as the embedding allows, and their order.
[[nodiscard]] Arrangement arrange(const Rotation& rotation, const Faces& faces, const Layers& ideal,
                                  Work& budget);

}  // namespace upward::layered
