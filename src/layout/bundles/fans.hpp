// Joints and trunks. These steps come after phase 3 and keep its order, so they add no crossing.
//
// A *fan* is a group of edges that share one end. No edge is in two fans, or a reader could follow
// shared stretches from one vertex to another that has no edge with it.
#pragma once

#include <functional>

#include "layout/arrangement.hpp"
#include "layout/model.hpp"

namespace upward::layered {

/// Placement and routing.
using Finisher = std::function<UntangledDrawing(const Model&, Arrangement)>;

/// At right angles, the model that `finisher` gets has a joint at just the shared ends of fans.
[[nodiscard]] UntangledDrawing draw_fans(const Model& model, Arrangement arrangement,
                                         const Finisher& finisher);

}  // namespace upward::layered
