// Threshold accepting: take random steps, and keep each that is not much worse than the last, where
// "much" shrinks to nothing as a round's budget is spent.

#include "layout/p3_order/planar/embedding_search.hpp"

#include <algorithm>
#include <utility>

#include "layout/p3_order/planar/bridges.hpp"
#include "layout/p3_order/planar/moves.hpp"
#include "layout/p3_order/score.hpp"
#include "layout/p3_order/starts.hpp"

namespace upward::layered {
namespace {

constexpr int most_idle_rounds = 2;
/// Once the arcs' span is this near to the least, no round follows.
constexpr double near_least_span = 1.1;
/// In the search for wishes, costs are in crossings: a step may add this many at first, and a layer
/// by which a rank group is torn counts this much.
constexpr double wish_threshold = 1.6;
constexpr double torn_rank_cost = 1.5;

struct Candidate {
  Rotation rotation;
  Faces faces;
  Arrangement arrangement{};
  double cost = 0;
};

class EmbeddingSearch {
 public:
  EmbeddingSearch(const Task& task, const Planarization& planarization,
                  const EmbeddingLimits& limits, Random& random)
      : task_(task),
        graph_(task.graph),
        planarization_(planarization),
        limits_(limits),
        watch_(task.watch),
        random_(random) {}

  Arrangement run() {
    Rotation rotation(planarization_.graph, planarization_.embedding);
    Faces faces(rotation);
    Candidate best{std::move(rotation), std::move(faces)};
    if (limits_.budget == 0) {
      sort_bridges(best.rotation, best.faces, outer_angle(best.faces), BridgePolicy::seek_room);
      Work budget = limits_.layering_budget;
      return arrange_planar(graph_, planarization_, best.rotation, best.faces, budget);
    }
    evaluate(best);
    tidy(best, BridgePolicy::seek_room);
    try {
      for (int round = 0, idle = 0;
           round < task_.tuning.embedding_rounds && idle < most_idle_rounds; ++round) {
        const double before = best.cost;
        wander(best);
        idle = best.cost < before ? 0 : idle + 1;
        const Work span = graph_.span(best.arrangement.layers(graph_.vertex_count));
        if (graph_.is_constrained()
                ? best.cost == 0
                : real(span) <= near_least_span * real(graph_.span(task_.layers)))
          break;
      }
    } catch (const TimeIsUp&) {
      return std::move(best.arrangement);
    }
    tidy(best, BridgePolicy::keep_faces);
    return std::move(best.arrangement);
  }

 private:
  [[nodiscard]] Dart outer_angle(const Faces& faces) const {
    if (!limits_.outer_edge) return faces.all[faces.outer].first_angle;
    const Dart dart = source_dart(*limits_.outer_edge);
    if (faces.of_angle[dart] == faces.outer) return dart;
    return faces.of_angle[twin(dart)] == faces.outer ? twin(dart) : absent;
  }

  void tidy(Candidate& best, BridgePolicy policy) {
    Candidate next = best;
    if (!sort_bridges(next.rotation, next.faces, outer_angle(next.faces), policy)) return;
    evaluate(next);
    if (next.cost <= best.cost) best = std::move(next);
  }

  void wander(Candidate& best) {
    budget_ = limits_.budget;
    Candidate current = best;
    Candidate next = best;
    while (budget_ > 0 && best.cost != 0) {
      watch_.spend(planarization_.graph.edge_count());
      budget_ -= current.rotation.dart_count();
      next.rotation = current.rotation;
      auto faces = take_random_step(next.rotation, current.faces, random_);
      if (!faces || outer_angle(*faces) == absent) continue;
      next.faces = std::move(*faces);
      evaluate(next);
      const double left = real(budget_) / real(limits_.budget);
      const double threshold =
          (graph_.is_constrained() ? wish_threshold : task_.tuning.embedding_threshold) *
          std::max(0.0, left - 0.2);
      if (next.cost > current.cost + threshold) continue;
      std::swap(current, next);
      if (current.cost < best.cost) best = current;
    }
  }

  void evaluate(Candidate& candidate) {
    Work left = limits_.layering_budget;
    candidate.arrangement =
        arrange_planar(graph_, planarization_, candidate.rotation, candidate.faces, left);
    candidate.cost = graph_.is_constrained() ? count_broken_wishes(candidate.arrangement)
                                             : score(task_, candidate.arrangement, 0);
    watch_.spend_regardless(planarization_.graph.edge_count());
    budget_ -= limits_.layering_budget - left + 8 * Work{candidate.rotation.dart_count()};
  }

  [[nodiscard]] double count_broken_wishes(const Arrangement& arrangement) const {
    const Layers layers = arrangement.layers(graph_.vertex_count);
    double torn = 0;
    for (const std::vector<VertexId>& group : graph_.rank_groups) {
      for (const VertexId vertex : group) torn += real(std::abs(layers[vertex] - layers[group[0]]));
    }
    return torn_rank_cost * torn + real(order_near(task_, arrangement).tangles) / crossing_cost;
  }

  const Task& task_;
  const LevelGraph& graph_;
  const Planarization& planarization_;
  const EmbeddingLimits& limits_;
  Watch& watch_;
  /// What is left of this round's.
  Work budget_ = 0;
  Random& random_;
};

}  // namespace

Arrangement search_embeddings(const Task& task, const Planarization& planarization,
                              const EmbeddingLimits& limits) {
  Random random;
  return EmbeddingSearch(task, planarization, limits, random).run();
}

std::optional<Order> search_embeddings_for_wishes(const Task& task,
                                                  const Planarization& planarization,
                                                  const EmbeddingLimits& limits, Random& random) {
  return start_from_drawing(task, EmbeddingSearch(task, planarization, limits, random).run());
}

}  // namespace upward::layered
