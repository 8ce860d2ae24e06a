// The series rule: the first part's pole v is the second part's pole u.
#pragma once

#include "planarity/shapes/feasible_set.hpp"
#include "planarity/shapes/tuning.hpp"

namespace upward {

/// The shapes of the two parts in series that turn by at most `window` on either side.
FeasibleSet series(const FeasibleSet& first, const FeasibleSet& second, int window,
                   Methods& methods);

struct SeriesChoice {
  Shape first;
  Shape second;
  int left_weight;  ///< of the outer angle to the left of the shared vertex
};

/// How the two parts make up `whole`, which must be feasible. Prefers parts that wind little.
SeriesChoice choose_series(const FeasibleSet& first, const FeasibleSet& second, Shape whole);

}  // namespace upward
