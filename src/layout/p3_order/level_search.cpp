#include "layout/p3_order/level_search.hpp"

#include <algorithm>
#include <array>

#include "layout/p3_order/search/annealing.hpp"
#include "layout/p3_order/sweeps.hpp"

namespace upward::layered {
namespace {

/// One start of the sweeps takes about this much work for each vertex and dummy.
constexpr double sweep_work_per_item = 1'000;
/// Annealing needs at least this much to remove a crossing. A trial that cannot afford to remove
/// them all is not begun.
constexpr double least_work_per_crossing_and_arc = 50;

struct Plan {
  double starts;
  double rounds;
  Work temperature;
};

Plan plan_for(Purpose purpose) {
  switch (purpose) {
    case Purpose::start:
      return {8.0, 0, 0};
    case Purpose::planar_trial:
      return {orderly_starts, 3.0, 30};
    case Purpose::constrained:
      return {8.0, 1.5, 40};
    default:
      return {8.0, 10.0, 80};
  }
}

}  // namespace

Order search_level_orders(const LevelGraph& graph, const Layers& layers, Purpose purpose,
                          Effort effort, Watch& watch) {
  const Plan plan = plan_for(purpose);
  const Work items = graph.vertex_count + graph.count_dummies(layers);
  const double work = effort.factor * effort.base_work(graph);
  const double starts =
      std::min(plan.starts * effort.factor, work / (sweep_work_per_item * real(items)));
  Random random;
  Order order{
      sweep_layers(graph, layers, 0, static_cast<int>(std::clamp(starts, 1.0, 1e6)), random, watch),
      -1, true};
  if (!Diagram::can_hold(graph, order.rows)) return order;

  Diagram diagram(graph, order.rows);
  order.cost = tangle_cost(diagram);
  if (order.cost == 0 || plan.rounds == 0) return order;
  if (purpose == Purpose::planar_trial &&
      real(diagram.crossings()) * least_work_per_crossing_and_arc * graph.arc_count() > work)
    return order;
  anneal(diagram,
         {whole_work(work), effort.factor * plan.rounds, plan.temperature, prohibitive_span_cost},
         random, watch);
  if (purpose == Purpose::result) {
    // So small a cost for slant only decides between orders with equally many crossings.
    anneal(diagram, polishing(whole_work(work / 4), 1, prohibitive_span_cost, 1), random, watch);
  }
  if (const Work cost = tangle_cost(diagram); cost < order.cost) order = {diagram.rows(), cost};
  return order;
}

}  // namespace upward::layered
