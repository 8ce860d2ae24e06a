#include "layout/p3_order/order.hpp"

#include <algorithm>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/p3_order/components.hpp"
#include "layout/p3_order/detours.hpp"
#include "layout/p3_order/free_search.hpp"
#include "layout/p3_order/input_order.hpp"
#include "layout/p3_order/long_arcs.hpp"
#include "layout/p3_order/planar_order.hpp"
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

/// The component's share of an embedding of the whole graph.
Embedding restrict_to(const Component& component, const Embedding& embedding) {
  std::vector<Index> bounds{0};
  std::vector<EdgeId> lists;
  for (const VertexId vertex : component.vertices) {
    for (const auto list : {embedding.incoming(vertex), embedding.outgoing(vertex)}) {
      for (const EdgeId edge : list) {
        lists.push_back(static_cast<ArcId>(std::ranges::lower_bound(component.edges, edge) -
                                           component.edges.begin()));
      }
      bounds.push_back(count_of(lists));
    }
  }
  return {std::move(bounds), std::move(lists)};
}

class ComponentArranger {
 public:
  ComponentArranger(const Model& model, const Component& component, const OrderGoal& goal,
                    Watch& watch)
      : model_(model),
        component_(component),
        graph_(component.graph),
        goal_(goal),
        watch_(watch),
        share_(real(graph_.vertex_count + graph_.arc_count()) /
               real(Work{model.vertex_count()} + model.edge_count())),
        effort_{goal.effort, share_} {}

  Arrangement arrange() {
    if (goal_.embedding != nullptr)
      return arrange_planar_component(restrict_to(component_, *goal_.embedding));
    if (!graph_.is_constrained() && !goal_.fewest_layers) {
      Embedding embedding;
      if (decide_within_budget({graph_.vertex_count, graph_.edges()}, watch_, &embedding) ==
          Verdict::yes) {
        return arrange_planar_component(std::move(embedding));
      }
    }
    const Work allowed = whole_work(share_ * most_dummies) + 10 * Work{graph_.arc_count()};
    if (graph_.count_dummies(component_.layers) > allowed) {
      return arrange_without_longest_arcs(
          graph_, component_.layers, allowed, [&](const LevelGraph& rest) {
            return arrangement_of(
                rest, search_level_orders(rest, component_.layers, Purpose::result, effort_, watch_)
                          .rows);
          });
    }
    const Order order = turn_crossed_detours(graph_, search_orders(), effort_, watch_);
    return arrangement_of(graph_, face_input_order(graph_, order.rows));
  }

 private:
  Order search_orders() {
    // Where every arc can span one layer, as in a Hasse diagram, the layers mean something.
    const bool is_graded = graph_.count_dummies(component_.layers) == 0;
    // Ports make the sweeps' order a poor start, so it gets the full search too.
    const Purpose purpose = goal_.fewest_layers || is_graded || graph_.has_ports ? Purpose::result
                            : graph_.is_constrained() ? Purpose::constrained
                                                      : Purpose::start;
    Order level = search_level_orders(graph_, component_.layers, purpose, effort_, watch_);
    if (goal_.fewest_layers) return level;
    Order free = search_free_orders(graph_, level, effort_, watch_);
    return std::move(is_graded && 3 * free.cost > 2 * level.cost ? level : free);
  }

  Arrangement arrange_planar_component(Embedding embedding) {
    EmbeddingLimits limits{
        .layering_budget = static_cast<Work>(share_ * real(solving_budget(model_.graph()))),
        .most_rounds = embedding_rounds,
        .least_span = graph_.span(component_.layers)};
    if (goal_.keep_embedding) {
      const Planarization planarization =
          without_crossings(graph_, std::move(embedding), component_.layers);
      const Rotation rotation(planarization.graph, planarization.embedding);
      return arrange_planar(graph_, planarization, rotation, Faces(rotation),
                            limits.layering_budget);
    }
    const auto outer = std::ranges::find(component_.edges, goal_.outer_edge.value_or(absent));
    if (outer != component_.edges.end())
      limits.outer_edge = static_cast<ArcId>(outer - component_.edges.begin());

    const Work per_edge = std::min(embedding_work_per_edge, embedding_work / model_.edge_count());
    if (2 * per_edge >= embedding_work_per_edge) {
      limits.budget =
          static_cast<Work>(std::min(goal_.effort, 1e6) * real(per_edge * graph_.arc_count()));
    }
    return search_planar_orders(graph_, component_.layers, std::move(embedding), limits, effort_,
                                watch_);
  }

  const Model& model_;
  const Component& component_;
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
  return arrange_components(model, layers, [&](const Component& component) {
    Arrangement arrangement = ComponentArranger(model, component, goal, watch).arrange();
    if (!goal.keep_embedding && !goal.outer_edge) sort_twins(component.graph, arrangement);
    return arrangement;
  });
}

}  // namespace upward::layered
