// A quick solution of the alignment problem, for drawings that are too dense to solve exactly.
#pragma once

#include <vector>

#include "layout/p4_placement/alignment.hpp"

namespace upward::layered {

/// Starts with the layers packed tight and centred, and then moves one layer at a time toward its
/// neighbours. The result keeps all separations. Links are short, but seldom exactly vertical.
[[nodiscard]] std::vector<Coordinate> align_roughly(const AlignmentProblem& problem);

}  // namespace upward::layered
