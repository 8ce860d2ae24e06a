// Small last moves of an aligned drawing.
#pragma once

#include <optional>
#include <vector>

#include "layout/p4_placement/alignment.hpp"

namespace upward::layered {

/// Makes the links vertical that nearly are, since a slight slant looks like a mistake.
[[nodiscard]] std::vector<Coordinate> snap_links(const AlignmentProblem& problem,
                                                 std::vector<Coordinate> x, Work budget);

/// Moves the nodes toward their places in an earlier picture. `earlier` has one entry per node.
[[nodiscard]] std::vector<Coordinate> follow_earlier(
    const AlignmentProblem& problem, std::vector<Coordinate> x,
    const std::vector<std::optional<Coordinate>>& earlier, Work budget);

}  // namespace upward::layered
