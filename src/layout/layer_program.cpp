#include "layout/layer_program.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "graph/groups.hpp"
#include "layout/difference_constraints.hpp"
#include "layout/longest_paths.hpp"

namespace upward::layered {

Layers from_zero(Layers layers) {
  const Layer base = std::ranges::min(layers);
  for (Layer& layer : layers) layer -= base;
  return layers;
}

Layers LayerProgram::longest_paths() const {
  Layers layers(variable_count_);
  const std::vector<Index> order =
      push_apart(layers, pairs_, [&](std::size_t pair) { return terms_[pair].distance; });
  Groups<Dart> darts;
  group_darts(variable_count_, pairs_, darts);
  std::for_each(order.rbegin(), order.rend(), [&](Index variable) {
    Work upward_pull = 0;
    Layer highest = std::numeric_limits<Layer>::max();
    for (const Dart dart : darts[variable]) {
      const Term& term = terms_[edge_of(dart)];
      upward_pull += is_forward(dart) ? term.cost : -term.cost;
      if (is_forward(dart)) {
        highest = std::min(highest, layers[pairs_[edge_of(dart)].target] - term.distance);
      }
    }
    if (upward_pull > 0) layers[variable] = highest;
  });
  return layers;
}

Layers LayerProgram::solve(Layers start, Work& budget) const {
  push_apart(start, pairs_, [&](std::size_t pair) { return terms_[pair].distance; });
  if (budget <= 0 || start.empty()) return start;
  const auto floor = count_of(start);
  const Index ceiling = floor + 1;
  const auto [lowest, highest] = std::ranges::minmax(start);
  start.insert(start.end(), {lowest, highest});
  DifferenceConstraints constraints(std::move(start), pairs_.size() + ceiling);
  std::vector<bool> has_below(floor);
  std::vector<bool> has_above(floor);
  for (std::size_t pair = 0; pair < pairs_.size(); ++pair) {
    const auto [lower, upper] = pairs_[pair];
    constraints.keep_apart(lower, upper, terms_[pair].distance, terms_[pair].cost);
    has_above[lower] = has_below[upper] = true;
  }
  for (const auto& [pair, term] : attractions_)
    constraints.attract(pair.source, pair.target, term.distance, term.cost);
  if (height_cost_ > 0) {
    for (Index variable = 0; variable < floor; ++variable) {
      if (!has_below[variable]) constraints.keep_apart(floor, variable, 0);
      if (!has_above[variable]) constraints.keep_apart(variable, ceiling, 0);
    }
    constraints.keep_apart(floor, ceiling, 0, height_cost_);
  }
  Layers layers = std::move(constraints).solve(budget);
  layers.resize(floor);
  return layers;
}

}  // namespace upward::layered
