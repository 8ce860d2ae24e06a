// Layer assignment as a linear program: keep some vertices below others, and make a weighted sum of
// the distances least.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

/// Moves the layers so that the lowest is 0.
[[nodiscard]] Layers from_zero(Layers layers);

class LayerProgram {
 public:
  explicit LayerProgram(std::size_t variable_count) : variable_count_(variable_count) {}

  /// `upper` lies at least `distance` layers above `lower`, and each layer between them costs
  /// `cost`. The requirements must form no cycle.
  void require(Index lower, Index upper, Layer distance, Work cost) {
    pairs_.push_back({lower, upper});
    terms_.push_back({distance, cost});
  }

  /// Each layer by which `other` misses the place `offset` above `one` costs `cost`.
  void attract(Index one, Index other, Layer offset, Work cost) {
    attractions_.push_back({{one, other}, {offset, cost}});
  }

  /// Each layer from the lowest variable to the highest costs so much.
  void charge_for_height(Work cost) { height_cost_ = cost; }

  [[nodiscard]] std::span<const Edge> pairs() const { return pairs_; }

  /// A first solution: longest paths, with each variable then raised if that costs less.
  [[nodiscard]] Layers longest_paths() const;

  /// The best layers, or if `budget` runs out, some that are no worse than the start. `start` need
  /// not meet the requirements, but the nearer it is to the result, the less work is left.
  [[nodiscard]] Layers solve(Layers start, Work& budget) const;

 private:
  struct Term {
    Layer distance;
    Work cost;
  };

  std::size_t variable_count_;
  std::vector<Edge> pairs_;
  std::vector<Term> terms_;
  std::vector<std::pair<Edge, Term>> attractions_;
  Work height_cost_ = 0;
};

}  // namespace upward::layered
