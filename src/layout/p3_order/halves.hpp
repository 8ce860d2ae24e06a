// A large graph is annealed as a lower and an upper half, which meet in a layer that neither changes.
// A move then routes only the part of an arc that lies in its half, and the halves can run on two
// threads.
#pragma once

#include "layout/p3_order/search/annealing.hpp"
#include "layout/p3_order/task.hpp"

namespace upward::layered {

/// As `anneal`. About `lower_share` of the arcs' ends are in the lower half, which should differ from
/// one call to the next. A small graph, or one with wishes, is annealed whole.
void anneal_in_halves(const Task& task, Diagram& diagram, const Schedule& schedule,
                      double lower_share, Random& random);

}  // namespace upward::layered
