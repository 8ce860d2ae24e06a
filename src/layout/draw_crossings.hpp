// In place of phase 3: an arrangement in which given edges cross, and no others.
#pragma once

#include <optional>

#include "layout/arrangement.hpp"
#include "layout/model.hpp"
#include "planarity/fewest/kernel.hpp"

namespace upward::layered {

/// The edges point as they do in `layers`, and with a vertex at each crossing they must be upward
/// planar. Nothing if the model has constraints on the order, or no embedding is found in time.
[[nodiscard]] std::optional<Arrangement> arrange_crossings(const Model& model, const Layers& layers,
                                                           const fewest::Crossings& crossings,
                                                           Watch& watch);

}  // namespace upward::layered
