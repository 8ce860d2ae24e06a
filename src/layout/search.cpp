// Threshold accepting: take random steps, and keep each that is not much worse than the last, where
// "much" shrinks to nothing as a round's budget is spent. Only a drawing whose edges are still
// long gets further rounds.

#include "layout/search.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "layout/bridges.hpp"
#include "layout/layering.hpp"
#include "layout/moves.hpp"

namespace upward::layered {
namespace {

constexpr double length_weight = 1;
constexpr double slant_weight = 0.2;
constexpr double disorder_weight = 0.05;
constexpr double first_threshold = 0.08;
constexpr int most_rounds = 8;
constexpr int most_idle_rounds = 3;
/// Edges that are longer than the ideal by no more than this factor get no further round.
constexpr double near_ideal = 1.15;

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

class Search {
 public:
  Search(const Digraph& graph, const Layers& ideal, const Spacing& spacing,
         const SearchLimits& limits)
      : graph_(graph), ideal_(ideal), spacing_(spacing), limits_(limits) {
    for (const Reach& reach : spacing.reaches) {
      cell_ += static_cast<double>(reach.left + reach.right + spacing.box_gap);
    }
    cell_ /= static_cast<double>(graph.vertex_count());
  }

  Arrangement run(Rotation rotation) {
    Faces faces(rotation);
    Candidate best{std::move(rotation), std::move(faces)};
    if (limits_.budget == 0) {
      sort_bridges(best.rotation, best.faces, outer_angle(best.faces), BridgePolicy::seek_room);
      Work budget = limits_.layering_budget;
      return arrange(best.rotation, best.faces, ideal_, budget);
    }
    evaluate(best);
    tidy(best, BridgePolicy::seek_room);
    try {
      for (int round = 0, idle = 0; round < most_rounds && idle < most_idle_rounds; ++round) {
        const double before = best.cost;
        wander(best);
        idle = best.cost < before ? 0 : idle + 1;
        if (is_near_ideal(best.arrangement.layers)) break;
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

  [[nodiscard]] bool is_near_ideal(const Layers& layers) const {
    const auto total_length = [&](const Layers& of) {
      Coordinate sum = 0;
      for (const auto [source, target] : graph_.edges()) sum += of[target] - of[source];
      return static_cast<double>(sum);
    };
    return total_length(layers) <= near_ideal * total_length(ideal_);
  }

  void wander(Candidate& best) {
    budget_ = limits_.budget;
    Candidate current = best;
    Candidate next = best;
    while (budget_ > 0) {
      limits_.watch.spend(graph_.edge_count());
      budget_ -= current.rotation.dart_count();
      next.rotation = current.rotation;
      auto faces = take_random_step(next.rotation, current.faces, random_);
      if (!faces || outer_angle(*faces) == absent) continue;
      next.faces = std::move(*faces);
      evaluate(next);
      const double left = static_cast<double>(budget_) / static_cast<double>(limits_.budget);
      if (next.cost > current.cost + best.cost * first_threshold * std::max(0.0, left - 0.2))
        continue;
      std::swap(current, next);
      if (current.cost < best.cost) best = current;
    }
  }

  void evaluate(Candidate& candidate) {
    const Work allowance = limits_.layering_budget;
    Work left = allowance;
    candidate.arrangement = arrange(candidate.rotation, candidate.faces, ideal_, left);
    candidate.cost = estimate_size(candidate.arrangement) +
                     disorder_weight * cell_ * count_disorder(candidate.rotation);
    limits_.watch.spend_regardless(graph_.edge_count());
    budget_ -= allowance - left + 10 * std::ssize(candidate.arrangement.order);
  }

  /// The area when packed tight, and the length of the edges, in points times layers.
  double estimate_size(const Arrangement& arrangement) {
    const std::vector<Neighbors> neighbors = find_neighbors(graph_, arrangement);
    from_left_.assign(arrangement.order.size(), 0);
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      from_left_[vertex] = spacing_.reaches[vertex].left;
    }
    from_right_ = from_left_;
    for (const Neighbors pair : neighbors) {
      from_left_[pair.right] =
          std::max(from_left_[pair.right], from_left_[pair.left] + spacing_.distance(pair));
    }
    std::for_each(neighbors.rbegin(), neighbors.rend(), [&](Neighbors pair) {
      from_right_[pair.left] =
          std::max(from_right_[pair.left], from_right_[pair.right] + spacing_.distance(pair));
    });
    const auto twice_x = [&](Item item) { return from_left_[item] - from_right_[item]; };
    Coordinate width = 0;
    for (Item item = 0; item < from_left_.size(); ++item) {
      width = std::max(width, from_left_[item] + from_right_[item]);
    }
    double length = 0;
    double slant = 0;
    auto column = static_cast<Item>(graph_.vertex_count());
    for (const Edge& edge : graph_.edges()) {
      const Coordinate middle = twice_x(arrangement.has_column(edge) ? column : edge.source);
      length += static_cast<double>(arrangement.layers[edge.target] -
                                    arrangement.layers[edge.source] - 1);
      slant += static_cast<double>(std::abs(twice_x(edge.source) - middle) +
                                   std::abs(twice_x(edge.target) - middle));
      ++column;
    }
    return static_cast<double>(width) * static_cast<double>(arrangement.layer_count()) +
           length_weight * cell_ * length + slant_weight * slant / 2;
  }

  const Digraph& graph_;
  const Layers& ideal_;
  const Spacing& spacing_;
  const SearchLimits& limits_;
  /// What is left of this round's.
  Work budget_ = 0;
  Random random_;
  /// The mean width of a box and its gap.
  double cell_ = 0;
  std::vector<Coordinate> from_left_;
  std::vector<Coordinate> from_right_;
};

}  // namespace

Arrangement search(Rotation rotation, const Layers& ideal, const Spacing& spacing,
                   const SearchLimits& limits) {
  const Digraph& graph = rotation.graph();
  return Search(graph, ideal, spacing, limits).run(std::move(rotation));
}

}  // namespace upward::layered
