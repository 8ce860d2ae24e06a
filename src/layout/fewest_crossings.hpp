// `Aim::fewest_crossings`: the exact search and ever longer runs of phase 3 take turns, until the
// drawing is proven best or the time is up.
#pragma once

#include <functional>

#include "layout/p3_order/order.hpp"

namespace upward::layered {

/// Runs phases 4 and 5, and keeps the drawing as the result if it has fewer crossings.
using OfferArrangement = std::function<void(Arrangement)>;

/// `result` holds the verdict, and the drawing that phase 3 found for `layers` and `goal`. This
/// offers any better one that it finds, and sets the lower bound.
void seek_fewest_crossings(const Model& model, const Layers& layers, const OrderGoal& goal,
                           const OfferArrangement& offer, Watch& watch, UntangleResult& result);

/// Comes after all steps. It drops a bound that they have made void, and finds one for a graph that
/// was drawn in parts.
void complete_bound(const Model& model, Watch& watch, UntangleResult& result);

}  // namespace upward::layered
