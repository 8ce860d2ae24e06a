#include "layout/p3_order/contest.hpp"

#include <algorithm>
#include <utility>

#include "layout/p3_order/hooks.hpp"
#include "layout/p3_order/improvers.hpp"
#include "layout/p3_order/long_arcs.hpp"
#include "layout/p3_order/planar/embedding_search.hpp"
#include "layout/p3_order/planar/planar_start.hpp"
#include "layout/p3_order/score.hpp"
#include "layout/p3_order/starts.hpp"
#include "layout/p3_order/wished_order.hpp"

namespace upward::layered {
namespace {

/// Past this many dummies in all, the longest arcs are set aside.
constexpr Work most_dummies = 1'000'000;
/// With more dummies per arc, an upward planar graph is not tried in the layers of least span.
constexpr Work most_dummies_per_arc = 50;
constexpr double most_starts = 64;
constexpr double most_subgraph_steps = 3e6;

class Contest {
 public:
  Contest(const Task& task, ContestRules rules)
      : task_(task), graph_(task.graph), tuning_(task.tuning), rules_(std::move(rules)) {
    if (!tuning_.exact_start) rules_.embedding.reset();
  }

  Arrangement run() {
    const Work dummies = graph_.count_dummies(task_.layers);
    if (is_exact() && (rules_.outer_arc || (embedding_budget() == 0 && graph_.earlier.empty()) ||
                       dummies > most_dummies_per_arc * graph_.arc_count()))
      return draw_embedding();
    const Work allowed = whole_work(task_.share * most_dummies) + 10 * Work{graph_.arc_count()};
    if (dummies > allowed) return draw_without_longest_arcs(allowed);

    if (!graph_.earlier.empty() && !rules_.fewest_layers) enter_earlier_picture();
    if (!best_ || needs_more()) search_afresh(dummies == 0);
    return finish();
  }

 private:
  /// The embedding is a drawing that meets every wish.
  [[nodiscard]] bool is_exact() const {
    return rules_.embedding && !graph_.is_constrained() && !rules_.fewest_layers;
  }
  [[nodiscard]] bool needs_more() const {
    return task_.only_crossings_count && best_ && best_->tangles > task_.least_tangles;
  }

  /// The annealing must settle the arcs and the new vertices.
  void enter_earlier_picture() {
    enter(anneal_within_layers(task_, start_from_earlier_picture(task_), tuning_.earlier_rounds));
    keeps_layers_ = true;
  }

  /// The layers of least span get the most work where they are likely to win: if every arc can span
  /// one layer, as in a Hasse diagram, or if few arcs cross. In a tangled or a large graph they are
  /// only a start. With ports, the sweeps' order is a poor start.
  [[nodiscard]] double layer_rounds(const Order& swept, bool is_graded) const {
    if (rules_.fewest_layers || is_graded || graph_.has_ports) return tuning_.final_layer_rounds;
    const double per_arc = real(swept.tangles) / crossing_cost / graph_.arc_count();
    if (per_arc > 1.5 || graph_.arc_count() > 1'000 || tuning_.layer_rounds == 0) return 0;
    return per_arc < 0.2 && graph_.arc_count() < 300 ? tuning_.final_layer_rounds
                                                     : tuning_.layer_rounds;
  }

  void search_afresh(bool is_graded) {
    Order level = start_from_sweeps(task_);
    is_swept_ = level.tangles == 0 && !best_;
    level = anneal_within_layers(task_, level, layer_rounds(level, is_graded));
    if (enter(level)) keeps_layers_ = true;
    if (rules_.fewest_layers || level.tangles == Order::uncounted) return;
    if (is_exact()) {
      is_embedded_ =
          level.tangles > 0 && enter(order_of(graph_, rows_of(graph_, draw_embedding())));
      return;
    }
    if (level.tangles > task_.least_tangles) enter(anneal_across_layers(task_, free_starts(level)));
    if (rules_.embedding && best_ && best_->tangles > 0) meet_wishes_exactly();
  }

  /// Only for a graph that is nearly upward planar. In a large one, no other start comes close.
  std::optional<Rows> planar_start(const Order& level) {
    if (graph_.is_constrained() || tuning_.subgraph_steps == 0 ||
        level.tangles >= crossing_cost * graph_.arc_count())
      return std::nullopt;
    const double steps = std::min(tuning_.subgraph_steps * graph_.arc_count(), most_subgraph_steps);
    return start_from_planar_subgraph(graph_, task_.layers, whole_work(task_.effort * steps),
                                      task_.watch);
  }

  /// The planar start takes the place of a rebuilt or a random one.
  std::vector<FreeStart> free_starts(const Order& level) {
    const bool rebuilds = can_rebuild(task_, level);
    const double count =
        rebuilds ? 1 + task_.effort * tuning_.rebuilt_starts : task_.effort * tuning_.random_starts;
    std::vector<FreeStart> starts{{level.rows}};
    if (std::optional<Rows> rows = planar_start(level)) starts.push_back({std::move(*rows)});
    Random random(1);
    while (real(std::ssize(starts)) < std::min(count, most_starts) && !task_.watch.is_over())
      starts.push_back({rebuilds ? level.rows : start_at_random(task_, random).rows, rebuilds});
    return starts;
  }

  /// The graph alone needs no crossing, so its wishes may need none either. Each try looks for an
  /// embedding that meets them, and mends what is still broken.
  void meet_wishes_exactly() {
    if (!graph_.can_take_new_layers() || embedding_budget() == 0) return;
    Task strict = task_;
    strict.only_crossings_count = true;
    Random random(2);
    const double most_tries =
        task_.only_crossings_count ? tuning_.wish_tries : tuning_.wish_tries / 5;
    for (double tries = 0; tries < most_tries && !task_.watch.is_over(); ++tries) {
      std::optional<Order> exact =
          search_embeddings_for_wishes(strict, planarization(), limits(), random);
      const Order start = exact ? *exact : start_at_random(strict, random);
      if (start.tangles != 0) exact = anneal_across_layers(strict, {{start.rows}});
      const bool is_clean = exact && exact->tangles == 0;
      enter(std::move(exact));
      if (is_clean) return;
    }
  }

  /// Where few arcs cross, a reader sees the stages, so more rows must clearly pay.
  [[nodiscard]] double handicap(Layer rows) const {
    const bool adds_rows = best_ && rows > std::ssize(best_->rows) &&
                           10 * best_->tangles <= crossing_cost * graph_.arc_count();
    return adds_rows ? tuning_.added_rows_cost : 0;
  }

  /// False if an earlier entry is better.
  bool enter(std::optional<Order> order) {
    if (!order || (best_ && order->tangles == Order::uncounted)) return false;
    const double found = order->tangles == Order::uncounted ? 0 : score(task_, *order);
    if (best_ && found + handicap(std::ssize(order->rows)) >= best_score_) return false;
    best_ = std::move(order);
    best_score_ = found;
    keeps_layers_ = false;
    return true;
  }

  Arrangement finish() {
    Order order = turn_crossed_hooks(task_, std::move(best_).value_or(Order()));
    Arrangement arrangement = arrangement_of(graph_, order.rows);
    if (is_exact() && task_.only_crossings_count && order.tangles != 0) return draw_embedding();
    face_wished_order(graph_, arrangement);
    if (order.tangles == Order::uncounted || is_embedded_ || is_as_wished(order, arrangement))
      return arrangement;
    order.rows = rows_of(graph_, arrangement);
    best_score_ = score(task_, order);
    best_ = order;
    const bool keeps_layers = keeps_layers_;
    if (order.tangles > 0 || !may_flip_parts(order))
      enter(polish(task_, std::move(order), keeps_layers));
    order = std::move(best_).value_or(Order());
    return may_flip_parts(order) ? flip_parts(order) : arrangement_of(graph_, order.rows);
  }

  /// Without a crossing or a long arc the file's order always holds, and parts that repeat stay
  /// alike.
  [[nodiscard]] bool is_as_wished(const Order& order, const Arrangement& arrangement) const {
    if (order.tangles != 0) return false;
    const bool is_plain =
        graph_.is_tree() || graph_.count_dummies(arrangement.layers(graph_.vertex_count)) == 0;
    return (is_plain && measure_disorder(graph_, arrangement) == 0) ||
           (is_swept_ && is_repetitive(graph_, task_.layers));
  }

  [[nodiscard]] bool may_flip_parts(const Order& order) const {
    const Work pieces = graph_.arc_count() + 2 * order.tangles / crossing_cost;
    return pieces <= tuning_.most_flipped_pieces && !graph_.is_constrained() &&
           graph_.earlier.empty() && !rules_.fewest_layers && embedding_budget() > 0 &&
           !task_.watch.is_over();
  }

  /// With its crossings as vertices, the order is an embedding, whose large parts can be moved.
  Arrangement flip_parts(const Order& order) {
    Arrangement flipped =
        search_embeddings(task_, planarize(Diagram(graph_, order.rows)), limits());
    if (score(task_, flipped, order.tangles) + handicap(flipped.layer_count()) >= best_score_)
      return arrangement_of(graph_, order.rows);
    face_wished_order(graph_, flipped);
    return flipped;
  }

  /// For one round. With less than half of what each arc should get, it would be of no use.
  [[nodiscard]] Work embedding_budget() const {
    const double per_arc =
        std::min(real(tuning_.embedding_work_per_arc),
                 task_.share * real(tuning_.embedding_work) / std::max(graph_.arc_count(), 1U));
    if (2 * per_arc < real(tuning_.embedding_work_per_arc)) return 0;
    return whole_work(std::min(task_.effort, 1e6) * per_arc * graph_.arc_count());
  }
  [[nodiscard]] EmbeddingLimits limits() const {
    return {embedding_budget(), rules_.layering_budget, rules_.outer_arc};
  }
  [[nodiscard]] Planarization planarization() const {
    return without_crossings(graph_, rules_.embedding.value_or(Embedding()), task_.layers);
  }

  Arrangement draw_embedding() {
    Arrangement arrangement = search_embeddings(task_, planarization(), limits());
    face_wished_order(graph_, arrangement);
    return arrangement;
  }

  Arrangement draw_without_longest_arcs(Work allowed) {
    return arrange_without_longest_arcs(graph_, task_.layers, allowed, [&](const LevelGraph& rest) {
      const Task part{rest, task_.layers, tuning_, task_.watch, task_.effort, task_.share};
      return arrangement_of(
          rest,
          anneal_within_layers(part, start_from_sweeps(part), tuning_.final_layer_rounds).rows);
    });
  }

  const Task& task_;
  const LevelGraph& graph_;
  const Tuning& tuning_;
  ContestRules rules_;
  std::optional<Order> best_;
  double best_score_ = 0;
  /// The layers of the best order are what it is valued for.
  bool keeps_layers_ = false;
  /// The sweeps alone have found an order without tangles.
  bool is_swept_ = false;
  /// The best order comes from the search of embeddings, which has tidied it already.
  bool is_embedded_ = false;
};

}  // namespace

Arrangement hold_contest(const Task& task, ContestRules rules) {
  return Contest(task, std::move(rules)).run();
}

}  // namespace upward::layered
