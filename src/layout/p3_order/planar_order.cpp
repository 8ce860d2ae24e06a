#include "layout/p3_order/planar_order.hpp"

#include <utility>

#include "layout/p3_order/estimate.hpp"
#include "layout/p3_order/input_order.hpp"
#include "layout/p3_order/level_search.hpp"
#include "layout/p3_order/sweeps.hpp"

namespace upward::layered {
namespace {

/// The input's order is given up only for a drawing that is smaller by this factor.
constexpr double worth_reordering = 0.96;
/// With more dummies per arc, the layers of least span are not tried.
constexpr Work most_dummies_per_arc = 50;

/// `order` has no crossing. Others in layers as good may have shorter arcs.
Arrangement shorten_arcs(const LevelGraph& graph, const Order& order, EmbeddingLimits limits,
                         Watch& watch) {
  const Layers layers = layers_of(graph, order.rows);
  Arrangement best = arrangement_of(graph, order.rows);
  if (order.follows_input && is_repetitive(graph, layers)) return best;
  const auto cost_of = [&](const Arrangement& arrangement) {
    const SizeEstimate size = measure_size(graph, arrangement);
    return size.length + 0.3 * size.width * size.height;
  };
  double to_beat = cost_of(best) * (order.follows_input ? worth_reordering : 1);
  const auto consider = [&](Arrangement other) {
    if (other.layer_count() > best.layer_count() ||
        graph.span(other.layers(graph.vertex_count)) > limits.least_span)
      return;
    if (const double cost = cost_of(other); cost < to_beat) {
      to_beat = cost;
      best = std::move(other);
    }
  };
  Random random;
  for (int start = 1; start < orderly_starts; ++start) {
    const Rows rows = sweep_layers(graph, layers, start, 1, random, watch);
    if (rows != order.rows && Diagram(graph, rows).crossings() == 0)
      consider(arrangement_of(graph, rows));
  }
  // The layers are settled, so less work will do.
  limits.budget = limits.budget / 2 + 1;
  consider(search_embeddings(graph, planarize(Diagram(graph, order.rows)), limits, watch));
  return best;
}

}  // namespace

Arrangement search_planar_orders(const LevelGraph& graph, const Layers& layers, Embedding embedding,
                                 EmbeddingLimits limits, Effort effort, Watch& watch) {
  if (limits.budget > 0 && !limits.outer_edge &&
      graph.count_dummies(layers) < most_dummies_per_arc * graph.arc_count()) {
    const Order order = search_level_orders(graph, layers, Purpose::planar_trial, effort, watch);
    if (order.cost == 0) return shorten_arcs(graph, order, limits, watch);
  }
  return search_embeddings(graph, without_crossings(graph, std::move(embedding), layers), limits,
                           watch);
}

}  // namespace upward::layered
