#include "layout/p3_order/crossing_search.hpp"

#include <algorithm>
#include <bit>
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
  return scaled(std::min(TUNE(w_base, 3e5) * effort.share + TUNE(w_m, 150.0) * m * m,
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
      std::clamp<Work>(budget / (cells * 2000), 1, matters ? 40 : TUNE(starts, 2)));
  Order order{sweep_layers(graph, layers, 0, starts, random), -1, true};
  watch.spend_regardless(static_cast<Steps>(cells));
  if (!Diagram::can_hold(graph, order.rows)) return order;
  Diagram diagram(graph, order.rows);
  order.cost = tangle_cost(diagram);
  if (order.cost == 0) return order;
  anneal(diagram,
         {matters ? budget / 2 : budget / 10, effort.factor * (matters ? 50 : TUNE(l_rounds, 0.3)),
          matters ? TUNE(l_temp, Work{100}) : 20, prohibitive},
         random, watch);
  if (const Work cost = tangle_cost(diagram); cost < order.cost) order = {diagram.rows(), cost};
  return order;
}

namespace {

/// One line of the search with spare layers.
struct Contender {
  Rows rows;
  Order best;
  double best_score;
};

class FreeSearch {
 public:
  FreeSearch(const LevelGraph& graph, Effort effort, Watch& watch)
      : graph_(graph), effort_(effort), watch_(watch), budget_(total_work(graph, {1, effort.share})),
        thrift_(std::pow(std::max(effort.factor, 1.0), -TUNE(thrift, 0.5))) {}

  Order run(const Order& start) {
    std::vector<Contender> field{{start.rows, start, score(start)}};
    rounds_ = TUNE(rounds, 4.0) * std::clamp(std::pow(real(start.cost) / 100 / graph_.vertex_count / 2, TUNE(dens, 0.0)), 0.6, 3.0);
 const Layers layers = layers_of(graph_, start.rows);
    const auto size = static_cast<std::size_t>(std::clamp(effort_.factor * TUNE(pop, 0.5), 1.0, 64.0));
    while (field.size() < size && !watch_.is_over()) {
      field.push_back(field.front());
      field.back().rows = sweep_layers(graph_, layers, orderly_starts, 1, random_);
      field.back().best_score = 1e300;
    }
    const double stages = real(std::bit_width(field.size()));
    for (;; field.resize(field.size() / 2)) {
      for (Contender& contender : field) advance(contender, effort_.factor / stages / real(std::ssize(field)));
      std::ranges::stable_sort(field, {}, &Contender::best_score);
      if (field.size() == 1) break;
    }
    return polish(field.front().best);
  }

 private:
  [[nodiscard]] Work cheap(Work cost) const { return std::max<Work>(1, static_cast<Work>(real(cost) * thrift_)); }

  [[nodiscard]] double score(const Order& order) const {
    const SizeEstimate size = estimate_size(graph_, arrangement_of(graph_, order.rows));
    return real(order.cost) + thrift_ * (TUNE(s_len, 10.0) * size.length + TUNE(s_area, 2.0) * size.width * size.height);
  }

  Rows compact(const Diagram& diagram) {
    if (graph_.is_constrained() || diagram.crossings() > TUNE(most_planar, 20'000)) {
      return drop_empty_layers(graph_, diagram.rows());
    }
    const Planarization planarization = planarize(diagram);
    const Rotation rotation(planarization.graph, planarization.embedding);
    Work layering = 20'000'000;
    return rows_of(graph_, arrange_planar(graph_, planarization, rotation, Faces(rotation), layering));
  }

  void advance(Contender& contender, double factor) {
    const int cycles = std::max(2, static_cast<int>(TUNE(cycles, 4) * std::sqrt(std::min(factor, 1e4))));
    const Work work = scaled(real(budget_) / cycles, {factor});
    Rows& rows = contender.rows;
    for (int cycle = 0; cycle < cycles && contender.best.cost > 0 && !watch_.is_over(); ++cycle) {
      for (int more = 0; more < TUNE(more, 0); ++more) rows = stretch(graph_, rows, 1, 0, 0);
      Diagram diagram(graph_, stretch(graph_, rows, 1, 0, graph_.has_extreme_ranks ? 0 : TUNE(margin, 2)));
      const double temperature = TUNE(temp, 50.0) * std::pow(std::max(factor, 1.0), TUNE(heat, 0.5)) * (1 - 0.6 * cycle / cycles);
      anneal(diagram, {work, factor * rounds_ / cycles, static_cast<Work>(std::min(temperature, 250.0)), cheap(TUNE(pull, Work{8}))}, random_, watch_);
      rows = compact(diagram);
      if (!Diagram::can_hold(graph_, rows)) break;
      Diagram tight(graph_, rows);
      anneal(tight, {work / 8, TUNE(p_rounds, 0.4), 0, cheap(TUNE(p_pull, Work{16}))}, random_, watch_);
      rows = drop_empty_layers(graph_, tight.rows());
      Order order{rows, tangle_cost(tight)};
      if (const double now = score(order); now < contender.best_score) {
        contender.best = std::move(order);
        contender.best_score = now;
      }
    }
    rows = contender.best.rows;
  }

  Order polish(const Order& order) {
    Diagram diagram(graph_, order.rows);
    anneal(diagram, {budget_ / 2, TUNE(g_rounds, 2.5), 0, cheap(TUNE(p_pull, Work{16})), cheap(TUNE(g_slant, 16))}, random_, watch_);
    return {drop_empty_layers(graph_, diagram.rows()), tangle_cost(diagram)};
  }

  const LevelGraph& graph_;
  Effort effort_;
  Watch& watch_;
  Work budget_;
  double thrift_;
 double rounds_ = 0;
  Random random_{1};
};

}  // namespace

Order order_freely(const LevelGraph& graph, Order start, Effort effort, Watch& watch) {
  if (start.cost <= 0) return start;
  Order best = FreeSearch(graph, effort, watch).run(start);
  if (is_graded(graph, start.rows) && 3 * best.cost > 2 * start.cost) return start;
  return best;
}

}  // namespace upward::layered
