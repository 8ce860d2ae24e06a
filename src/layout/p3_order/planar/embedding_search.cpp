// Threshold accepting: take random steps, and keep each that is not much worse than the last, where
// "much" shrinks to nothing as a round's budget is spent.

#include "layout/p3_order/planar/embedding_search.hpp"

#include <algorithm>
#include <utility>

#include "layout/p3_order/estimate.hpp"
#include "layout/p3_order/planar/bridges.hpp"
#include "layout/p3_order/planar/moves.hpp"

namespace upward::layered {
namespace {

/// Costs are in cells of arc length.
constexpr double cell_cost = 0.3;
constexpr double row_cost = 0.1;
constexpr double disorder_cost = 0.05;
constexpr double first_threshold = 0.05;
constexpr int most_idle_rounds = 3;
constexpr double near_least_span = 1.1;

struct Candidate {
  Rotation rotation;
  Faces faces;
  Arrangement arrangement{};
  double cost = 0;
};

/// How often an edge stands right of a later edge of the input.
int count_disorder(const Rotation& rotation) {
  int count = 0;
  for (Dart dart = 0; dart < rotation.dart_count(); dart += 2) {
    count += rotation.next(dart) < dart && rotation.is_small(dart);
  }
  for (Dart dart = 1; dart < rotation.dart_count(); dart += 2) {
    count += rotation.next(dart) > dart && rotation.is_small(dart);
  }
  return count;
}

class EmbeddingSearch {
 public:
  EmbeddingSearch(const LevelGraph& graph, const Planarization& planarization,
                  const EmbeddingLimits& limits, Watch& watch)
      : graph_(graph), planarization_(planarization), limits_(limits), watch_(watch) {}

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
      for (int round = 0, idle = 0; round < limits_.most_rounds && idle < most_idle_rounds;
           ++round) {
        const double before = best.cost;
        wander(best);
        idle = best.cost < before ? 0 : idle + 1;
        const Work span = graph_.span(best.arrangement.layers(graph_.vertex_count));
        if (real(span) <= near_least_span * real(limits_.least_span)) break;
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
    while (budget_ > 0) {
      watch_.spend(planarization_.graph.edge_count());
      budget_ -= current.rotation.dart_count();
      next.rotation = current.rotation;
      auto faces = take_random_step(next.rotation, current.faces, random_);
      if (!faces || outer_angle(*faces) == absent) continue;
      next.faces = std::move(*faces);
      evaluate(next);
      const double left = real(budget_) / real(limits_.budget);
      const double threshold = best.cost * first_threshold * std::max(0.0, left - 0.2);
      if (next.cost > current.cost + threshold) continue;
      std::swap(current, next);
      if (current.cost < best.cost) best = current;
    }
  }

  void evaluate(Candidate& candidate) {
    Work left = limits_.layering_budget;
    candidate.arrangement =
        arrange_planar(graph_, planarization_, candidate.rotation, candidate.faces, left);
    const SizeEstimate size = estimate_size(graph_, candidate.arrangement);
    candidate.cost = size.length + cell_cost * size.width * size.height +
                     row_cost * graph_.vertex_count * size.height +
                     disorder_cost * count_disorder(candidate.rotation);
    watch_.spend_regardless(planarization_.graph.edge_count());
    budget_ -= limits_.layering_budget - left + 8 * Work{candidate.rotation.dart_count()};
  }

  const LevelGraph& graph_;
  const Planarization& planarization_;
  const EmbeddingLimits& limits_;
  Watch& watch_;
  /// What is left of this round's.
  Work budget_ = 0;
  Random random_;
};

}  // namespace

Arrangement search_embeddings(const LevelGraph& graph, const Planarization& planarization,
                              const EmbeddingLimits& limits, Watch& watch) {
  return EmbeddingSearch(graph, planarization, limits, watch).run();
}

}  // namespace upward::layered
