// Annealing across layers goes in cycles. Each puts a spare layer into some bands, anneals, and
// then solves for the layers again, which takes out the slack. The next cycle so has room in new
// places.

#include "layout/p3_order/improvers.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include "layout/p3_order/planar/planarization.hpp"
#include "layout/p3_order/score.hpp"
#include "layout/p3_order/search/annealing.hpp"
#include "layout/p3_order/search/rebuilding.hpp"
#include "layout/p3_order/starts.hpp"

namespace upward::layered {
namespace {

/// With more crossings, solving for the layers takes too long, and only empty ones are dropped.
constexpr Work most_planarized_crossings = 40'000;
constexpr Work free_layering_budget = 20'000'000;

Work disorder_cost_of(const Task& task) {
  return task.graph.earlier.empty() ? task.tuning.disorder_cost : task.tuning.unlike_cost;
}

/// Whoever asks for more effort minds crossings more than room.
Work eased(const Task& task, Work cost) {
  return std::max<Work>(1, static_cast<Work>(real(cost) / std::sqrt(std::max(task.effort, 1.0))));
}

/// A stretched layer is half of a real one.
Work stretched_span_cost(const Task& task) { return eased(task, task.tuning.length_cost / 2); }

/// The diagram in as few and as tight layers as add no tangle.
Order compact(const Task& task, const Diagram& diagram) {
  const LevelGraph& graph = task.graph;
  const Work tangles = count_tangles(diagram);
  if (task.tuning.fresh_layers && graph.can_take_new_layers() &&
      diagram.crossings() <= most_planarized_crossings) {
    const Planarization planarization = planarize(diagram);
    const Rotation rotation(planarization.graph, planarization.embedding);
    Work budget = free_layering_budget;
    const Arrangement fresh =
        arrange_planar(graph, planarization, rotation, Faces(rotation), budget);
    if (!graph.is_constrained()) return {rows_of(graph, fresh), tangles};
    std::optional<Order> order = start_from_drawing(task, fresh);
    if (order && order->tangles != Order::uncounted && order->tangles <= tangles)
      return std::move(*order);
  }
  return {drop_empty_layers(graph, diagram.rows()), tangles};
}

/// The more tangled a diagram is, the more a further move gains.
double worth_of_moves(const Diagram& diagram) {
  const double per_arc = real(diagram.crossings()) / std::max(diagram.graph().arc_count(), 1U);
  return std::min(0.75 + 0.3 * std::sqrt(per_arc), 1.6);
}

class Contender {
 public:
  Contender(FreeStart start, std::size_t number)
      : rows_(std::move(start.rows)), is_to_rebuild_(start.is_rebuilt), random_(number + 1) {}

  /// Runs `factor` times the default annealing.
  void advance(const Task& task, double factor) {
    const Tuning& tuning = task.tuning;
    const double count = std::ceil(
        tuning.free_cycles * std::sqrt(std::min(factor, 1e6)) * (factor > 1 ? 1.3 : 1) - 0.5);
    const double temperature = tuning.free_temperature * std::sqrt(std::clamp(factor, 1.0, 16.0));
    double work = task.base_work() * factor;
    for (double cycle = 0; cycle < count && work > 0 && !is_finished(task); ++cycle) {
      if (!Diagram::can_hold(task.graph, rows_)) break;
      Diagram diagram(task.graph, with_spare_layers(task));
      if (std::exchange(is_to_rebuild_, false)) work -= rebuild_start(task, diagram, work);
      Schedule schedule{.work = whole_work(std::max(work / (count - cycle), 1.0)),
                        .rounds = tuning.free_rounds * worth_of_moves(diagram) * factor / count,
                        .temperature = static_cast<Work>(temperature * (1 - 0.6 * cycle / count)),
                        .span_cost = stretched_span_cost(task)};
      if (factor > 1) {
        // Larger moves pay only in a long search.
        schedule.largest_patch = 8;
        schedule.reach = 24;
      }
      anneal(diagram, schedule, random_, task.watch);
      work -= real(schedule.work);
      if (task.only_crossings_count && factor < 1 && cycle + 1 < count && work > 0 &&
          !task.watch.is_over() && count_tangles(diagram) > task.least_tangles) {
        // The slack costs no crossing, and a short run would spend much of its time on it.
        rows_ = drop_empty_layers(task.graph, diagram.rows());
        continue;
      }
      Order order = compact(task, diagram);
      rows_ = order.rows;
      if (const double now = score(task, order);
          now < best_score_ && Diagram::can_hold(task.graph, order.rows)) {
        best_ = std::move(order);
        best_score_ = now;
      }
    }
    if (best_) rows_ = best_->rows;
  }

  [[nodiscard]] double best_score() const { return best_score_; }
  [[nodiscard]] std::optional<Order> best() && { return std::move(best_); }

 private:
  /// Returns how much of `work` it took. In a large graph the annealing is too short to mend an
  /// unlucky start, so that gets several tries.
  double rebuild_start(const Task& task, Diagram& diagram, double work) {
    const double spare = task.graph.arc_count() > 1'000 ? std::min(work * 0.45, 1e9) : 0;
    return real(
        rebuild(diagram, stretched_span_cost(task), whole_work(spare), random_, task.watch));
  }

  Rows with_spare_layers(const Task& task) {
    const Index margin = task.graph.has_extreme_ranks ? 0 : task.effort > 1 ? 3 : 2;
    const Tuning& tuning = task.tuning;
    const double count = std::max(
        {tuning.spare_layers * std::sqrt(std::clamp(task.effort, 1.0, 16.0)),
         tuning.spare_share * real(std::ssize(rows_)), std::sqrt(real(task.graph.vertex_count))});
    return stretch(task.graph, rows_, margin, static_cast<Index>(count), random_);
  }

  [[nodiscard]] bool is_finished(const Task& task) const {
    return task.watch.is_over() || (best_ && best_->tangles <= task.least_tangles);
  }

  /// Where its next cycle starts.
  Rows rows_;
  bool is_to_rebuild_;
  Random random_;
  std::optional<Order> best_;
  double best_score_ = std::numeric_limits<double>::infinity();
};

}  // namespace

Order order_of(const LevelGraph& graph, Rows rows) {
  if (!Diagram::can_hold(graph, rows)) return {std::move(rows)};
  const Work tangles = count_tangles(Diagram(graph, rows));
  return {std::move(rows), tangles};
}

Order anneal_within_layers(const Task& task, Order order, double rounds) {
  if (order.tangles <= task.least_tangles || rounds == 0) return order;
  Diagram diagram(task.graph, order.rows);
  Random random;
  const double share = std::min(1.0, rounds / task.tuning.final_layer_rounds);
  anneal(diagram,
         {.work = whole_work(task.effort * task.base_work() * share),
          .rounds = task.effort * rounds,
          .temperature = static_cast<Work>(real(task.tuning.layer_temperature) * (1 + share)),
          .span_cost = prohibitive_span_cost,
          .disorder_cost = disorder_cost_of(task),
          .largest_patch = task.graph.earlier.empty() ? 6U : 2U,
          .reach = task.graph.earlier.empty() ? 12 : 0},
         random, task.watch);
  const Work tangles = count_tangles(diagram);
  return tangles < order.tangles ? Order{drop_empty_layers(task.graph, diagram.rows()), tangles}
                                 : std::move(order);
}

bool can_rebuild(const Task& task, const Order& order) {
  const LevelGraph& graph = task.graph;
  if (graph.is_constrained() || graph.item_count() > Diagram::max_width) return false;
  // Each vertex takes a sweep through a diagram that has a third of its final size on average.
  const double size = 2 * real(graph.count_dummies(layers_of(graph, order.rows))) +
                      real(order.tangles) / crossing_cost / 4;
  return graph.vertex_count * size / 3 <= task.effort * task.base_work();
}

std::optional<Order> anneal_across_layers(const Task& task, std::vector<FreeStart> starts) {
  std::vector<Contender> field;
  field.reserve(starts.size());
  for (FreeStart& start : starts) field.emplace_back(std::move(start), field.size());
  // The other phases take the same time at any effort, and that is half of the default's.
  const double factor = task.effort + std::max(task.effort - 1, 0.0);
  const double per_stage = factor / real(std::bit_width(field.size()));
  for (;; field.erase(field.begin() + std::ssize(field) / 2, field.end())) {
    // With less than a third of the default, a start could not show what it is worth.
    const double each = std::max(per_stage / real(std::ssize(field)), std::min(factor, 1.0) / 3);
    task.crew.run(field.size(), task.watch, [&](std::size_t at, Watch& watch) {
      field[at].advance(task.watched_by(watch), each);
    });
    std::ranges::stable_sort(field, {}, &Contender::best_score);
    if (field.size() == 1) return std::move(field.front()).best();
  }
}

Order polish(const Task& task, Order order, bool keeps_layers) {
  const Tuning& tuning = task.tuning;
  if (order.tangles == Order::uncounted || tuning.polishing_rounds == 0 || task.watch.is_over())
    return order;
  Diagram diagram(task.graph, order.rows);
  Random random;
  anneal(diagram,
         {.work = whole_work(task.base_work() * std::min(task.effort, 1.0) * 0.4),
          .rounds = tuning.polishing_rounds,
          .temperature = 0,
          .span_cost = keeps_layers ? prohibitive_span_cost : eased(task, tuning.length_cost),
          .slant_cost = eased(task, tuning.slant_cost),
          .disorder_cost = disorder_cost_of(task),
          .spare_tangles = task.only_crossings_count ? 0 : 0.1,
          .largest_patch = 3,
          .reach = task.graph.earlier.empty() ? 12 : 0},
         random, task.watch);
  Order polished{drop_empty_layers(task.graph, diagram.rows()), count_tangles(diagram)};
  if (keeps_layers || task.watch.is_over()) return polished;
  Order compacted = compact(task, diagram);
  return std::move(score(task, compacted) < score(task, polished) ? compacted : polished);
}

}  // namespace upward::layered
