#include "layout/p3_order/crossing_search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/p3_order/estimate.hpp"
#include "layout/p3_order/planar/embedding_search.hpp"
#include "layout/p3_order/search/annealing.hpp"
#include "layout/p3_order/sweeps.hpp"
#include "layout/tune.hpp"

namespace upward::layered {
namespace {

constexpr Work prohibitive = 1'000'000;

Work scaled(double work, Effort effort) {
  return static_cast<Work>(std::min(work * effort.factor, 1e17));
}

bool is_graded(const LevelGraph& graph, const Rows& rows) {
  return graph.count_dummies(layers_of(graph, rows)) == 0;
}

Work total_work(const LevelGraph& graph, Effort effort) {
  const double m = graph.arc_count() + count_of(graph.pairs);
  return scaled(std::min(TUNE(w_base, 1e6) * effort.share + TUNE(w_m, 400.0) * m * m,
                         TUNE(w_cap, 3e8) * effort.share),
                effort);
}

}  // namespace

Order order_in_layers(const LevelGraph& graph, const Layers& layers, Effort effort, Watch& watch) {
  Random random;
  const Work cells = graph.vertex_count + graph.count_dummies(layers);
  const Work budget = total_work(graph, effort);
  const bool graded = cells == graph.vertex_count;
  const bool matters = graded || graph.is_constrained();
  const int starts = static_cast<int>(
      std::clamp<Work>(budget / (cells * 2000), 1, matters ? 40 : TUNE(starts, 3)));
  Order order{sweep_layers(graph, layers, starts, random), -1, true};
  watch.spend_regardless(static_cast<Steps>(cells));
  if (!Diagram::can_hold(graph, order.rows)) return order;
  Diagram diagram(graph, order.rows);
  order.cost = tangle_cost(diagram);
  if (order.cost == 0) return order;
  anneal(diagram,
         {matters ? budget / 2 : budget / 10, effort.factor * (matters ? 50 : TUNE(l_rounds, 1.0)),
          matters ? TUNE(l_temp, Work{100}) : 20, prohibitive},
         random, watch);
  if (const Work cost = tangle_cost(diagram); cost < order.cost) order = {diagram.rows(), cost};
  return order;
}

Order order_freely(const LevelGraph& graph, Order start, Effort effort, Watch& watch) {
  if (start.cost <= 0) return start;
  Random random(1);
  const Work budget = total_work(graph, effort);
  const auto score = [&](const Order& order) {
    const SizeEstimate size = estimate_size(graph, arrangement_of(graph, order.rows));
    return real(order.cost) + TUNE(s_len, 10.0) * size.length +
           TUNE(s_area, 2.0) * size.width * size.height;
  };
  Order best = start;
  double best_score = score(best);
  const int cycles =
      static_cast<int>(TUNE(cycles, 2) * std::sqrt(std::clamp(effort.factor, 1.0, 1e4)));
  Rows rows = start.rows;
  for (int cycle = 0; cycle < cycles && best.cost > 0 && !watch.is_over(); ++cycle) {
    Diagram diagram(graph,
                    stretch(graph, rows, 1, 0, graph.has_extreme_ranks ? 0 : TUNE(margin, 2)));
    anneal(diagram,
           {budget / cycles, effort.factor * TUNE(rounds, 12.0) / cycles,
            static_cast<Work>(TUNE(temp, 80.0) * std::pow(TUNE(cool, 0.8), cycle % 3)),
            TUNE(pull, Work{8}), TUNE(a_slant, 0)},
           random, watch);
    if (graph.is_constrained() || diagram.crossings() > TUNE(most_planar, 20'000)) {
      rows = drop_empty_layers(graph, diagram.rows());
    } else {
      const Planarization planarization = planarize(diagram);
      const Rotation rotation(planarization.graph, planarization.embedding);
      Work layering = 20'000'000;
      rows =
          rows_of(graph, arrange_planar(graph, planarization, rotation, Faces(rotation), layering));
    }
    if (!Diagram::can_hold(graph, rows)) break;
    Diagram compact(graph, rows);
    anneal(compact, {budget / cycles / 8, TUNE(p_rounds, 1.0), 0, TUNE(p_pull, Work{16}), TUNE(p_slant, 0)}, random,
           watch);
    rows = drop_empty_layers(graph, compact.rows());
    Order order{rows, tangle_cost(compact)};
    if (const double now = score(order); now < best_score) {
      best = std::move(order);
      best_score = now;
    }
  }
  if (is_graded(graph, start.rows) && 3 * best.cost > 2 * start.cost) return start;
    if (TUNE(g_rounds, 0.0) > 0) {
    Diagram diagram(graph, best.rows);
    anneal(diagram, {budget / 2, TUNE(g_rounds, 0.0), TUNE(g_temp, 0), TUNE(p_pull, Work{16}), TUNE(g_slant, 12)}, random, watch);
    best = {drop_empty_layers(graph, diagram.rows()), tangle_cost(diagram)};
  }
  if (TUNE(g_embed, 0) > 0 && !graph.is_constrained() && best.cost < 2000000) {
    const Planarization planarization = planarize(Diagram(graph, best.rows));
    best.rows = rows_of(graph, search_embeddings(graph, planarization, {TUNE(g_embed, 0) * graph.arc_count(), 2000000}, watch));
  }
  return best;
}

}  // namespace upward::layered
