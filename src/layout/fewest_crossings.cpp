#include "layout/fewest_crossings.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/draw_crossings.hpp"
#include "planarity/fewest/exact_search.hpp"

namespace upward::layered {
namespace {

/// Without a time limit, the exact search gets so many steps per unit of effort, if the drawing has
/// few enough crossings for a proof to be likely.
constexpr double fixed_exact_steps = 300'000;
constexpr double crossings_for_fixed_work = 10;

/// With a time limit, each turn gets a few times the steps of the one before.
constexpr Steps first_turn_steps = 8'000'000;
constexpr Steps turn_growth = 3;
/// Phase 3's steps in a turn, relative to those of the exact search. With many crossings a proof is
/// out of reach, and a better drawing is not.
constexpr double share_near_proof = 0.1;
constexpr double share_far_from_proof = 2;
constexpr std::size_t most_crossings_near_proof = 40;
constexpr double most_useful_effort = 10'000;

/// Whether every drawing that meets the caller's wishes is an upward one, so that the bound holds
/// for it. An edge may go around its box to reach a port, and edges that are joined cross as one.
bool must_be_upward(const Model& model, const Layers& layers) {
  const UntangleOptions& options = model.options();
  const auto is_plain = [](const Cluster& cluster) {
    return cluster.direction == Port::Side::any && cluster.ports.empty();
  };
  if (options.concentrate || !std::ranges::all_of(options.clusters, is_plain)) return false;
  for (EdgeId edge = 0; edge < model.edge_count(); ++edge) {
    const EdgeStyle& style = model.edge(edge);
    if (layers[model.ends(edge).source] >= layers[model.ends(edge).target] || !style.constraint ||
        style.min_length == 0 || model.has_port(edge) || style.source_cluster ||
        style.target_cluster) {
      return false;
    }
  }
  return true;
}

Steps fixed_steps(const Model& model, std::size_t crossings) {
  const double effort = std::min(model.options().effort, 1e9);
  const bool is_near =
      static_cast<double>(crossings) <= crossings_for_fixed_work * std::sqrt(effort);
  return is_near ? static_cast<Steps>(effort * fixed_exact_steps) : 0;
}

class CrossingHunt {
 public:
  CrossingHunt(const Model& model, const Layers& layers, const OrderGoal& goal,
               const OfferArrangement& offer, Watch& watch, UntangleResult& result)
      : model_(model),
        layers_(layers),
        goal_(goal),
        offer_(offer),
        watch_(watch),
        result_(result),
        steps_per_effort_(real(static_cast<Work>(watch.steps()) + 1) / goal.effort),
        arcs_(rising_edges(model, layers)),
        exact_(arcs_.graph),
        has_bound_(must_be_upward(model, layers)),
        may_redraw_(!model.options().fewest_layers && model.options().like.empty() &&
                    model.options().clusters.empty()) {
    if (!model.options().time_limit) return;
    watch_.add_to_progress([this](Progress& progress) {
      progress.crossings = crossings();
      progress.lower_bound = lower_bound();
    });
  }

  ~CrossingHunt() { watch_.add_to_progress({}); }
  CrossingHunt(const CrossingHunt&) = delete;
  CrossingHunt& operator=(const CrossingHunt&) = delete;

  void run() {
    if (model_.options().time_limit) {
      take_turns();
    } else {
      const Steps steps = fixed_steps(model_, crossings());
      search_exactly(steps);
      // A proof that lacks just one crossing is worth a second, longer turn.
      if (steps > 0 && exact_.lower_bound() + 1 == crossings()) search_exactly(2 * steps);
    }
    result_.lower_bound = lower_bound();
  }

 private:
  [[nodiscard]] std::size_t crossings() const { return result_.drawing.crossings; }

  [[nodiscard]] std::optional<std::size_t> lower_bound() const {
    if (!has_bound_) return std::nullopt;
    const fewest::Cost by_verdict = result_.verdict == Verdict::no ? 1 : 0;
    return static_cast<std::size_t>(std::max(exact_.lower_bound(), by_verdict));
  }

  /// With cycles, this holds for the backward edges that phase 1 has chosen.
  [[nodiscard]] bool is_settled() const {
    return std::max<fewest::Cost>(exact_.lower_bound(), lower_bound().value_or(0)) >= crossings();
  }

  [[nodiscard]] bool can_exact_search_help() const {
    return (has_bound_ || may_redraw_) && exact_.lower_bound() < exact_.upper_bound();
  }

  void take_turns() {
    for (Steps steps = first_turn_steps; !is_settled() && !watch_.is_over(); steps *= turn_growth) {
      search_exactly(steps);
      if (is_settled() || watch_.is_over()) return;
      const bool is_near = can_exact_search_help() && crossings() <= most_crossings_near_proof;
      const double effort = (is_near ? share_near_proof : share_far_from_proof) *
                            static_cast<double>(steps) / steps_per_effort_;
      if (effort > most_useful_effort && !can_exact_search_help()) return;
      if (effort > most_useful_effort || effort < 1.5 * goal_.effort) continue;
      goal_.effort = effort;
      offer(find_order(model_, layers_, goal_, watch_));
    }
  }

  void search_exactly(Steps steps) {
    if (is_settled() || !can_exact_search_help()) return;
    exact_.attempt(crossings(), steps, watch_);
    if (!may_redraw_ || exact_.upper_bound() >= crossings()) return;
    std::optional<Arrangement> arrangement =
        arrange_crossings(model_, layers_, arcs_.in_model(exact_.best()), watch_);
    may_redraw_ = arrangement.has_value();
    if (arrangement) offer(std::move(*arrangement));
  }

  void offer(Arrangement arrangement) {
    offer_(std::move(arrangement));
    UPWARD_ASSERT(lower_bound().value_or(0) <= crossings());
  }

  /// The edges that are neither loops nor flat, each from its lower to its upper end.
  struct RisingEdges {
    Digraph graph;
    std::vector<EdgeId> ids;

    [[nodiscard]] fewest::Crossings in_model(fewest::Crossings crossings) const {
      for (fewest::Crossing& crossing : crossings)
        crossing = {ids[crossing.left], ids[crossing.right]};
      return crossings;
    }
  };

  static RisingEdges rising_edges(const Model& model, const Layers& layers) {
    std::vector<Edge> edges;
    std::vector<EdgeId> ids;
    for (EdgeId edge = 0; edge < model.edge_count(); ++edge) {
      const auto [source, target] = model.ends(edge);
      if (layers[source] == layers[target]) continue;
      edges.push_back(layers[source] < layers[target] ? Edge{source, target}
                                                      : Edge{target, source});
      ids.push_back(edge);
    }
    return {{model.vertex_count(), std::move(edges)}, std::move(ids)};
  }

  const Model& model_;
  const Layers& layers_;
  OrderGoal goal_;
  const OfferArrangement& offer_;
  Watch& watch_;
  UntangleResult& result_;
  double steps_per_effort_;
  RisingEdges arcs_;
  fewest::ExactSearch exact_;
  bool has_bound_;
  /// False if the exact search's drawing would break a wish.
  bool may_redraw_;
};

}  // namespace

void seek_fewest_crossings(const Model& model, const Layers& layers, const OrderGoal& goal,
                           const OfferArrangement& offer, Watch& watch, UntangleResult& result) {
  CrossingHunt(model, layers, goal, offer, watch, result).run();
}

void complete_bound(const Model& model, Watch& watch, UntangleResult& result) {
  Layers heights;
  for (const Box& box : result.drawing.boxes) heights.push_back(box.center.y);
  if (!must_be_upward(model, heights)) return result.lower_bound.reset();
  if (result.lower_bound) return;
  const std::size_t crossings = result.drawing.crossings;
  fewest::ExactSearch exact(model.graph());
  if (!model.options().time_limit) exact.attempt(crossings, fixed_steps(model, crossings), watch);
  for (Steps steps = first_turn_steps;
       model.options().time_limit && !watch.is_over() &&
       exact.lower_bound() < std::min<fewest::Cost>(crossings, exact.upper_bound());
       steps *= turn_growth) {
    exact.attempt(crossings, steps, watch);
  }
  result.lower_bound = std::max<fewest::Cost>(exact.lower_bound(), result.verdict == Verdict::no);
}

}  // namespace upward::layered
