// Room for the label of a cluster beside the edges that enter its frame.
#pragma once

#include <vector>

#include "layout/model.hpp"
#include "layout/p4_placement/alignment.hpp"

namespace upward::layered {

/// For each cluster whose label fits nowhere between the edges at these x-coordinates, the
/// separations that widen its frame on one side. A label that would need much room gets none.
[[nodiscard]] std::vector<AlignmentProblem::Separation> make_room_for_cluster_labels(
    const Model& model, const AlignmentProblem& problem, std::span<const Coordinate> x);

}  // namespace upward::layered
