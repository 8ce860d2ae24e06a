// Room for the labels of edges that cross a band.
#pragma once

#include "layout/arrangement.hpp"
#include "layout/model.hpp"

namespace upward::layered {

/// Gives each such edge a label node halfway along it, in a new layer in the middle of that band.
/// The order has been found without the labels, and they add no crossing to it.
void add_label_nodes(const Model& model, Arrangement& arrangement);

}  // namespace upward::layered
