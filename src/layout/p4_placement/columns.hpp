// A column is vertical. Cut into pieces, it can slant, which makes the drawing narrower.
#pragma once

#include <vector>

#include "layout/arrangement.hpp"

namespace upward::layered {

/// Which dummy columns to cut, and how.
struct Cuts {
  /// Longer columns stay whole.
  Layer longest = 0;
  /// The height of a piece.
  Layer piece = 1;
};

/// Cuts as many of the shorter columns as leave at most `most_nodes` single nodes. Returns the
/// count of those nodes too.
[[nodiscard]] std::pair<Cuts, Work> choose_cuts(const Arrangement& arrangement, Work most_nodes);

/// Returns the old id of each new node.
std::vector<NodeId> cut_columns(Arrangement& arrangement, Cuts cuts);

}  // namespace upward::layered
