#include "layout/p3_order/order.hpp"

#include <algorithm>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/p3_order/estimate.hpp"
#include "layout/p3_order/free_search.hpp"
#include "layout/p3_order/input_order.hpp"
#include "layout/p3_order/long_arcs.hpp"
#include "layout/p3_order/parts.hpp"
#include "layout/p3_order/planar/embedding_search.hpp"
#include "layout/verdict.hpp"

namespace upward::layered {
namespace {

/// Past this many dummies in all, the longest arcs are set aside.
constexpr Work most_dummies = 1'000'000;

/// A round of the search for an embedding gets this much per edge, and at most this much for the
/// whole graph. With less than half of the first, it would take too few steps to be of use.
constexpr Work embedding_work_per_edge = 1'000;
constexpr Work embedding_work = 5'000'000;
constexpr int embedding_rounds = 8;
/// The input's order is given up only for arcs that are shorter by this factor.
constexpr double worth_reordering = 0.96;

/// The part's share of an embedding of the whole graph.
Embedding restrict_to(const Part& part, const Embedding& embedding) {
  std::vector<Index> bounds{0};
  std::vector<EdgeId> lists;
  for (const VertexId vertex : part.vertices) {
    for (const auto list : {embedding.incoming(vertex), embedding.outgoing(vertex)}) {
      for (const EdgeId edge : list) {
        lists.push_back(
            static_cast<ArcId>(std::ranges::lower_bound(part.edges, edge) - part.edges.begin()));
      }
      bounds.push_back(count_of(lists));
    }
  }
  return {std::move(bounds), std::move(lists)};
}

class PartArranger {
 public:
  PartArranger(const Model& model, const Part& part, const OrderGoal& goal, Watch& watch)
      : model_(model),
        part_(part),
        graph_(part.graph),
        goal_(goal),
        watch_(watch),
        share_(real(graph_.vertex_count + graph_.arc_count()) /
               real(Work{model.vertex_count()} + model.edge_count())),
        effort_{goal.effort, share_} {}

  Arrangement arrange() {
    if (goal_.embedding != nullptr)
      return arrange_planar_part(restrict_to(part_, *goal_.embedding));
    if (!graph_.is_constrained() && !goal_.fewest_layers) {
      Embedding embedding;
      if (decide_within_budget({graph_.vertex_count, graph_.edges()}, watch_, &embedding) ==
          Verdict::yes) {
        return arrange_planar_part(std::move(embedding));
      }
    }
    const Work allowed = whole_work(share_ * most_dummies) + 10 * Work{graph_.arc_count()};
    if (graph_.count_dummies(part_.layers) > allowed) {
      return arrange_without_longest_arcs(
          graph_, part_.layers, allowed, [&](const LevelGraph& rest) {
            return arrangement_of(
                rest,
                search_level_orders(rest, part_.layers, Purpose::result, effort_, watch_).rows);
          });
    }
    return arrangement_of(graph_, face_input_order(graph_, search_orders().rows));
  }

 private:
  Order search_orders() {
    // Where every arc can span one layer, as in a Hasse diagram, the layers mean something.
    const bool is_graded = graph_.count_dummies(part_.layers) == 0;
    const Purpose purpose = goal_.fewest_layers || is_graded ? Purpose::result
                            : graph_.is_constrained()        ? Purpose::constrained
                                                             : Purpose::start;
    Order level = search_level_orders(graph_, part_.layers, purpose, effort_, watch_);
    if (goal_.fewest_layers) return level;
    Order free = search_free_orders(graph_, level, effort_, watch_);
    return std::move(is_graded && 3 * free.cost > 2 * level.cost ? level : free);
  }

  /// The layers of least span are best, if they can be had without a crossing.
  Arrangement arrange_planar_part(Embedding embedding) {
    EmbeddingLimits limits{
        .layering_budget = static_cast<Work>(share_ * real(solving_budget(model_.graph()))),
        .most_rounds = embedding_rounds,
        .least_span = graph_.span(part_.layers)};
    Planarization planarization = without_crossings(graph_, std::move(embedding), part_.layers);
    if (goal_.keep_embedding) {
      const Rotation rotation(planarization.graph, planarization.embedding);
      return arrange_planar(graph_, planarization, rotation, Faces(rotation),
                            limits.layering_budget);
    }
    const auto outer = std::ranges::find(part_.edges, goal_.outer_edge.value_or(absent));
    if (outer != part_.edges.end())
      limits.outer_edge = static_cast<ArcId>(outer - part_.edges.begin());

    const Work per_edge = std::min(embedding_work_per_edge, embedding_work / model_.edge_count());
    if (2 * per_edge >= embedding_work_per_edge) {
      limits.budget =
          static_cast<Work>(std::min(goal_.effort, 1e6) * real(per_edge * graph_.arc_count()));
    }
    const bool is_affordable =
        limits.budget > 0 && graph_.count_dummies(part_.layers) < 50 * Work{graph_.arc_count()};
    if (!is_affordable || limits.outer_edge)
      return search_embeddings(graph_, planarization, limits, watch_);
    const Order order =
        search_level_orders(graph_, part_.layers, Purpose::planar_trial, effort_, watch_);
    if (order.cost != 0) return search_embeddings(graph_, planarization, limits, watch_);

    Arrangement level = arrangement_of(graph_, order.rows);
    if (order.follows_input && is_repetitive(graph_, part_.layers)) return level;
    // The layers are settled, so less work will do.
    limits.budget = limits.budget * 2 / 5 + 1;
    Arrangement other =
        search_embeddings(graph_, planarize(Diagram(graph_, order.rows)), limits, watch_);
    const bool is_better =
        other.layer_count() <= level.layer_count() &&
        graph_.span(other.layers(graph_.vertex_count)) <= limits.least_span &&
        estimate_size(graph_, other).length <
            (order.follows_input ? worth_reordering : 1) * estimate_size(graph_, level).length;
    return std::move(is_better ? other : level);
  }

  const Model& model_;
  const Part& part_;
  const LevelGraph& graph_;
  const OrderGoal& goal_;
  Watch& watch_;
  /// Of the whole graph's size, and so of its work.
  double share_;
  Effort effort_;
};

}  // namespace

Arrangement find_order(const Model& model, const Layers& layers, const OrderGoal& goal,
                       Watch& watch) {
  return arrange_parts(model, layers, [&](const Part& part) {
    return PartArranger(model, part, goal, watch).arrange();
  });
}

}  // namespace upward::layered
