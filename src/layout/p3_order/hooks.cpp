#include "layout/p3_order/hooks.hpp"

#include <algorithm>
#include <utility>

#include "layout/p3_order/search/annealing.hpp"

namespace upward::layered {
namespace {

constexpr std::size_t most_trials = 24;

/// The arcs that have a hook and a crossing.
std::vector<ArcId> find_crossed_hooks(const Diagram& diagram) {
  std::vector<std::uint8_t> is_crossed = diagram.find_crossed_arcs();
  std::vector<ArcId> arcs;
  for (const Dart dart : diagram.graph().hooks) {
    if (is_crossed[edge_of(dart)] != 0) arcs.push_back(edge_of(dart));
    is_crossed[edge_of(dart)] = 0;
  }
  return arcs;
}

/// Gives the arc the leftmost port at each end where it has a hook.
LevelGraph with_left_hook(LevelGraph graph, ArcId id) {
  for (const Dart dart : graph.hooks) {
    if (edge_of(dart) != id) continue;
    const auto end = is_forward(dart) ? &Arc::lower : &Arc::upper;
    const auto port = is_forward(dart) ? &Arc::lower_port : &Arc::upper_port;
    for (ArcId other = 0; other < graph.arc_count(); ++other) {
      const Arc& arc = graph.arcs[other];
      if (arc.*end == graph.arcs[id].*end)
        graph.set_port(2 * other + dart % 2, other == id ? 0 : arc.*port + 1);
    }
  }
  return graph;
}

}  // namespace

Order turn_crossed_hooks(const Task& task, Order order) {
  const LevelGraph& graph = task.graph;
  Watch& watch = task.watch;
  if (graph.hooks.empty() || order.tangles <= 0 || !Diagram::can_hold(graph, order.rows))
    return order;
  std::vector<ArcId> arcs = find_crossed_hooks(Diagram(graph, order.rows));
  arcs.resize(std::min(arcs.size(), most_trials));
  const Schedule schedule{whole_work(task.effort * task.base_work() / most_trials), 3, 20,
                          prohibitive_span_cost};
  LevelGraph best = graph;
  Random random;
  for (const ArcId arc : arcs) {
    if (order.tangles == 0 || watch.is_over() || !Diagram::can_hold(graph, order.rows)) break;
    LevelGraph turned = with_left_hook(best, arc);
    Diagram diagram(turned, order.rows);
    anneal(diagram, schedule, random, watch);
    const Work cost = count_tangles(diagram);
    if (cost >= order.tangles) continue;
    order = {drop_empty_layers(graph, diagram.rows()), cost};
    best = std::move(turned);
  }
  return order;
}

}  // namespace upward::layered
