// The search goes in cycles. Each puts a spare layer into every band, anneals, and then solves for
// the layers again, which takes out the slack. The next cycle so has room in new places.
//
// The result depends much on the start, so several starts compete: the sweeps' order, a large
// upward planar subgraph, and with more effort, random ones. After each stage the worse half drops
// out.

#include "layout/p3_order/free_search.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include "layout/p3_order/estimate.hpp"
#include "layout/p3_order/planar/planar_start.hpp"
#include "layout/p3_order/planar/planarization.hpp"
#include "layout/p3_order/search/annealing.hpp"
#include "layout/p3_order/search/slot_rules.hpp"
#include "layout/p3_order/sweeps.hpp"

namespace upward::layered {
namespace {

// What size costs at the default effort, in hundredths of a crossing: an arc's length per layer or
// per width of a vertex, and the picture's area per vertex that would fit.
constexpr double length_cost = 12;
constexpr double area_cost = 2;

/// Of the default effort.
constexpr double cycle_count = 3;
constexpr double round_count = 2.4;
constexpr double constrained_round_count = 1.2;
constexpr double polishing_rounds = 1.5;
constexpr double first_temperature = 60;

constexpr double most_starts = 64;
/// With more crossings, solving for the layers takes too long, and only empty ones are dropped.
constexpr Work most_planarized_crossings = 40'000;
constexpr Work free_layering_budget = 20'000'000;

struct Contender {
  /// Where its next cycle starts.
  Rows rows;
  Order best{};
  double best_score = std::numeric_limits<double>::infinity();
};

class FreeSearch {
 public:
  FreeSearch(const LevelGraph& graph, Effort effort, Watch& watch)
      : graph_(graph),
        effort_(effort),
        watch_(watch),
        least_cost_(graph.is_constrained() ? 0 : crossing_cost),
        // Whoever asks for more effort minds crossings more than room. A file with constraints was
        // written with the layers of least span in mind.
        size_weight_((graph.is_constrained() ? 1.5 : 1) / std::max(effort.factor, 1.0)) {}

  Order run(const Order& start) {
    std::vector<Contender> field{{start.rows, start, score(start)}};
    if (start.cost > least_cost_) {
      add_starts(field, start);
      // The other phases take the same time at any effort, and that is half of the default's.
      const double factor = effort_.factor + std::max(effort_.factor - 1, 0.0);
      const double per_stage = factor / real(std::bit_width(field.size()));
      for (;; field.resize(field.size() / 2)) {
        for (Contender& each : field) {
          // With less than a third of the default, a start could not show what it is worth.
          advance(each, std::max(per_stage / real(std::ssize(field)), std::min(factor, 1.0) / 3));
        }
        std::ranges::stable_sort(field, {}, &Contender::best_score);
        if (field.size() == 1) break;
      }
    }
    return polish(field.front().best.rows);
  }

 private:
  [[nodiscard]] Work weighted(double cost) const {
    return std::max<Work>(1, static_cast<Work>(cost * size_weight_));
  }

  [[nodiscard]] double score(const Order& order) const {
    const SizeEstimate size = estimate_size(graph_, arrangement_of(graph_, order.rows));
    return real(order.cost) +
           size_weight_ * (length_cost * size.length + area_cost * size.width * size.height);
  }

  void add_starts(std::vector<Contender>& field, const Order& start) {
    const Layers layers = layers_of(graph_, start.rows);
    if (!graph_.is_constrained() && real(start.cost) < crossing_cost * graph_.arc_count()) {
      const double steps = effort_.factor * std::min(150.0 * graph_.arc_count(), 3e6);
      auto rows = start_from_planar_subgraph(graph_, layers, whole_work(steps), watch_);
      if (rows) field.push_back({std::move(*rows)});
    }
    while (real(std::ssize(field)) < std::min(effort_.factor * 0.4, most_starts) &&
           !watch_.is_over()) {
      field.push_back({sweep_layers(graph_, layers, orderly_starts, 1, random_, watch_)});
    }
  }

  /// Adds no crossing.
  [[nodiscard]] Rows compact(const Diagram& diagram) const {
    if (graph_.is_constrained() || diagram.crossings() > most_planarized_crossings) {
      return drop_empty_layers(graph_, diagram.rows());
    }
    const Planarization planarization = planarize(diagram);
    const Rotation rotation(planarization.graph, planarization.embedding);
    Work budget = free_layering_budget;
    return rows_of(graph_,
                   arrange_planar(graph_, planarization, rotation, Faces(rotation), budget));
  }

  /// Runs `factor` times the default annealing.
  void advance(Contender& contender, double factor) {
    const double count =
        std::ceil(cycle_count * std::sqrt(std::min(factor, 1e6)) * (factor > 1 ? 1.3 : 1) - 0.5);
    const double temperature =
        std::min(first_temperature * std::sqrt(std::max(factor, 1.0)), 250.0);
    const Index margin = graph_.has_extreme_ranks ? 0 : effort_.factor > 1 ? 6 : 2;
    for (double cycle = 0; cycle < count && !is_finished(contender); ++cycle) {
      if (!Diagram::can_hold(graph_, contender.rows)) break;
      Diagram diagram(graph_, stretch(graph_, contender.rows, margin));
      // A stretched layer is half of a real one.
      Schedule schedule{
          .work = whole_work(effort_.base_work(graph_) * factor / count),
          .rounds =
              (graph_.is_constrained() ? constrained_round_count : round_count) * factor / count,
          .temperature = static_cast<Work>(temperature * (1 - 0.6 * cycle / count)),
          .span_cost = weighted(length_cost / 2)};
      if (factor > 1) {
        // Larger moves pay only in a long search.
        schedule.largest_patch = 8;
        schedule.reach = 24;
      }
      anneal(diagram, schedule, random_, watch_);
      Order order{compact(diagram), tangle_cost(diagram)};
      contender.rows = order.rows;
      if (const double now = score(order);
          now < contender.best_score && Diagram::can_hold(graph_, order.rows)) {
        contender.best = std::move(order);
        contender.best_score = now;
      }
    }
    if (!contender.best.rows.empty()) contender.rows = contender.best.rows;
  }

  [[nodiscard]] bool is_finished(const Contender& contender) const {
    return watch_.is_over() || (!contender.best.rows.empty() && contender.best.cost <= least_cost_);
  }

  /// So far nothing has kept an arc from running far sideways.
  Order polish(const Rows& rows) {
    Diagram diagram(graph_, rows);
    const Work work = whole_work(effort_.base_work(graph_) * std::min(effort_.factor, 1.0) / 2);
    anneal(diagram, polishing(work, polishing_rounds, weighted(length_cost), weighted(length_cost)),
           random_, watch_);
    Order order{drop_empty_layers(graph_, diagram.rows()), tangle_cost(diagram)};
    if (watch_.is_over()) return order;
    Order compacted{compact(diagram), order.cost};
    const auto span = [&](const Order& each) { return graph_.span(layers_of(graph_, each.rows)); };
    return std::move(span(compacted) < span(order) ? compacted : order);
  }

  const LevelGraph& graph_;
  Effort effort_;
  Watch& watch_;
  /// No drawing has less.
  Work least_cost_;
  double size_weight_;
  Random random_{1};
};

}  // namespace

Order search_free_orders(const LevelGraph& graph, const Order& start, Effort effort, Watch& watch) {
  if (start.cost <= 0 || watch.is_over()) return start;
  return FreeSearch(graph, effort, watch).run(start);
}

}  // namespace upward::layered
