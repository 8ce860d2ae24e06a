#include "layout/p3_order/order.hpp"

#include <algorithm>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/p3_order/crossing_search.hpp"
#include "layout/p3_order/long_arcs.hpp"
#include "layout/p3_order/mirror.hpp"
#include "layout/p3_order/parts.hpp"
#include "layout/p3_order/planar/embedding_search.hpp"
#include "layout/tune.hpp"
#include "layout/verdict.hpp"

namespace upward::layered {
namespace {

/// Past this many dummies in all, the longest arcs are set aside.
constexpr Work most_dummies = 1'500'000;

/// A round of the search for an embedding gets this much per edge, and at most this much for the
/// whole graph. With less than half of the first, it would take too few steps to be of use.
#define embedding_work_per_edge TUNE(e_work, Work{1'000})
constexpr Work embedding_work = 5'000'000;
constexpr int embedding_rounds = 8;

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
    const Work allowed =
        static_cast<Work>(share_ * most_dummies) + 10 * Work{graph_.arc_count()} * (share_ < 0.01);
    if (graph_.count_dummies(part_.layers) > allowed) {
      return arrange_without_longest_arcs(
          graph_, part_.layers, allowed, [&](const LevelGraph& rest) {
            return arrangement_of(rest, order_in_layers(rest, part_.layers, effort_, watch_).rows);
          });
    }
    Order order = order_in_layers(graph_, part_.layers, effort_, watch_);
    if (!goal_.fewest_layers) order = order_freely(graph_, std::move(order), effort_, watch_);
    return arrangement_of(graph_, face_input_order(graph_, std::move(order.rows)));
  }

 private:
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
    if (is_affordable && !limits.outer_edge) {
      const Order order = order_in_layers(graph_, part_.layers, effort_, watch_);
      if (order.cost == 0 && order.follows_input && TUNE(direct, 1))
        return arrangement_of(graph_, order.rows);
      if (order.cost == 0) planarization = planarize(Diagram(graph_, order.rows));
    }
    return search_embeddings(graph_, planarization, limits, watch_);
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
