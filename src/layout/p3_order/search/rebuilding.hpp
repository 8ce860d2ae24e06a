// A fresh drawing, made by putting in one vertex after the other where it costs least.
//
// In a tangled graph that leaves far fewer crossings than layer sweeps do. It costs less than one
// move for each vertex, since most of them go into a diagram that is still nearly empty.
#pragma once

#include "graph/watch.hpp"
#include "layout/p3_order/search/diagram.hpp"

namespace upward::layered {

/// Each vertex stays near its layer. Further tries begin while less than `spare_work` is spent, and
/// the one with the fewest crossings stays. A try is undone if it leaves a vertex no layer, or if
/// the watch's time runs out. Returns the work that it took.
Work rebuild(Diagram& diagram, Work span_cost, Work spare_work, Random& random, Watch& watch);

}  // namespace upward::layered
