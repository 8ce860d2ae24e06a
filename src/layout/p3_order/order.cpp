#include "layout/p3_order/order.hpp"

#include <algorithm>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/p3_order/components.hpp"
#include "layout/p3_order/contest.hpp"
#include "layout/p3_order/planar/planarization.hpp"
#include "layout/p3_order/wished_order.hpp"
#include "layout/verdict.hpp"

namespace upward::layered {
namespace {

/// Without a time limit, the search for the fewest crossings does this many times the usual work.
constexpr double effort_for_fewest_crossings = 2;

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

/// Whether the arcs are the component's edges, each pointing its own way.
bool keeps_edges(const Model& model, const Component& component) {
  return component.has_all_edges &&
         std::ranges::equal(
             component.edges, component.graph.arcs, {},
             [&](EdgeId edge) { return model.ends(edge).source; },
             [&](const Arc& arc) { return component.vertices[arc.lower]; });
}

/// The verdict on the arcs. The test runs only if that on the whole graph does not tell.
Verdict find_embedding(const Model& model, const Component& component, const OrderGoal& goal,
                       Watch& watch, std::optional<Embedding>& embedding) {
  const LevelGraph& graph = component.graph;
  if (goal.fewest_layers || graph.arcs.empty() || !graph.is_connected) return Verdict::unknown;
  if (keeps_edges(model, component)) {
    if (goal.embedding != nullptr) {
      embedding = restrict_to(component, *goal.embedding);
      return Verdict::yes;
    }
    if (goal.verdict == Verdict::no && graph.arc_count() == model.edge_count()) return Verdict::no;
  }
  Embedding found;
  const Verdict verdict = decide_within_budget({graph.vertex_count, graph.edges()}, watch, &found);
  if (verdict == Verdict::yes) embedding = std::move(found);
  return verdict;
}

Arrangement arrange_component(const Model& model, const Component& component, const OrderGoal& goal,
                              const Tuning& tuning, Watch& watch) {
  const LevelGraph& graph = component.graph;
  const double share = real(graph.vertex_count + graph.arc_count()) /
                       real(Work{model.vertex_count()} + model.edge_count());
  ContestRules rules{.fewest_layers = goal.fewest_layers,
                     .layering_budget = whole_work(share * real(solving_budget(model.graph())))};
  const Verdict verdict = find_embedding(model, component, goal, watch, rules.embedding);
  if (goal.keep_embedding && rules.embedding) {
    const Planarization planarization =
        without_crossings(graph, std::move(*rules.embedding), component.layers);
    const Rotation rotation(planarization.graph, planarization.embedding);
    return arrange_planar(graph, planarization, rotation, Faces(rotation), rules.layering_budget);
  }
  const auto outer = std::ranges::find(component.edges, goal.outer_edge.value_or(absent));
  if (outer != component.edges.end())
    rules.outer_arc = static_cast<ArcId>(outer - component.edges.begin());

  const bool wants_fewest = goal.aim == Aim::fewest_crossings;
  const Task task{
      .graph = graph,
      .layers = component.layers,
      .tuning = tuning,
      .watch = watch,
      .effort =
          goal.effort * (wants_fewest && verdict != Verdict::yes ? effort_for_fewest_crossings : 1),
      .share = share,
      .only_crossings_count =
          wants_fewest || (goal.aim == Aim::readable && verdict == Verdict::yes),
      .least_tangles = verdict == Verdict::no ? crossing_cost : 0,
      .crew = goal.crew};
  Arrangement arrangement = hold_contest(task, std::move(rules));
  if (!goal.outer_edge) sort_peers(graph, arrangement);
  return arrangement;
}

}  // namespace

Arrangement find_order(const Model& model, const Layers& layers, const OrderGoal& goal,
                       Watch& watch) {
  const Tuning tuning =
      goal.aim == Aim::fewest_crossings ? goal.tuning.for_fewest_crossings() : goal.tuning;
  return arrange_components(model, layers, tuning.keeps_peers, goal.crew, watch,
                            [&](const Component& component, Watch& own) {
                              return arrange_component(model, component, goal, tuning, own);
                            });
}

}  // namespace upward::layered
