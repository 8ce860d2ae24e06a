// A step takes out a connected patch of a few vertices and puts them back. Most patches start at
// the end of an arc that is crossed, so a large graph with few crossings gets its work where they
// are.

#include "layout/p3_order/search/annealing.hpp"

#include <algorithm>
#include <bit>
#include <limits>

#include "layout/p3_order/search/patches.hpp"
#include "layout/p3_order/search/reinsertion.hpp"
#include "layout/p3_order/search/slant.hpp"

namespace upward::layered {
namespace {

class Annealer {
 public:
  Annealer(Diagram& diagram, const Schedule& schedule, Random& random)
      : diagram_(diagram),
        graph_(diagram.graph()),
        schedule_(schedule),
        random_(random),
        rules_(diagram),
        reinserter_(diagram, rules_, {schedule.span_cost, schedule.disorder_cost}, random),
        patches_(diagram, rules_, schedule.slant_cost == 0, random),
        layer_costs_(diagram.layer_count()) {
    if (schedule.slant_cost > 0) slant_meter_.emplace(diagram);
    for (Layer layer = 0; layer < diagram.layer_count(); ++layer) {
      layer_costs_[layer] = cost_of(layer);
      wish_cost_ += layer_costs_[layer].wishes;
    }
  }

  void run(Watch& watch) {
    if (const std::optional<double> spare = schedule_.spare_tangles)
      most_tangles_ =
          static_cast<Work>(real(crossing_cost * diagram_.crossings() + wish_cost_) * (1 + *spare));
    find_crossed();
    const double moves =
        schedule_.rounds *
        real(std::min<Work>(graph_.vertex_count,
                            slant_meter_ ? graph_.vertex_count : 4 * std::ssize(crossed_)));
    Work next_look = 2 * graph_.vertex_count;
    for (Work move = 0; slant_meter_ || diagram_.crossings() + wish_cost_ > 0; ++move) {
      const double done = std::max(real(move) / moves, real(work()) / real(schedule_.work));
      if (!(done < 1)) break;
      if (move == next_look) {
        find_crossed();
        next_look += std::max<Work>(graph_.vertex_count / 4, std::ssize(crossed_));
      }
      const Work before = work();
      step(real(schedule_.temperature) * (1 - done));
      watch.spend(static_cast<Steps>(work() - before) / 16);
    }
  }

  [[nodiscard]] Work work() const { return reinserter_.work() + rules_.work() + other_work_; }

 private:
  /// What the diagram does not count itself: the broken wishes of a layer and of the band above it,
  /// and that band's slant.
  struct LayerCost {
    Work wishes = 0;
    Work slant = 0;
  };

  LayerCost cost_of(Layer layer) {
    if (!slant_meter_) return {rules_.cost_of_wishes(layer), 0};
    other_work_ += 16 + diagram_.row(layer).band.wire_count();
    return {rules_.cost_of_wishes(layer),
            static_cast<Work>(slant_meter_->slant(layer) * real(schedule_.slant_cost))};
  }

  /// Lists the vertices that have a crossed arc, a pair, or a broken wish in their layer.
  void find_crossed() {
    std::vector<bool> is_crossed(graph_.vertex_count);
    const std::vector<std::uint8_t> crossed_arcs = diagram_.find_crossed_arcs();
    for (ArcId arc = 0; arc < graph_.arc_count(); ++arc) {
      if (crossed_arcs[arc] != 0)
        is_crossed[graph_.arcs[arc].lower] = is_crossed[graph_.arcs[arc].upper] = true;
    }
    for (Layer layer = 0; layer < diagram_.layer_count(); ++layer)
      other_work_ += diagram_.row(layer).band.wire_count() / 4;
    crossed_.clear();
    for (VertexId vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      if (is_crossed[vertex] || !patches_.partners(vertex).empty() ||
          layer_costs_[diagram_.layers()[vertex]].wishes > 0)
        crossed_.push_back(vertex);
    }
  }

  VertexId choose_seed() {
    if (crossed_.empty() || slant_meter_ || random_.below(4) == 0)
      return random_.below(graph_.vertex_count);
    return crossed_[random_.below(crossed_.size())];
  }

  /// About exponentially distributed with mean 1, and computed without the C library, whose
  /// logarithm differs between platforms.
  double random_allowance() {
    const std::uint32_t bits = random_.next();
    return 0.69 * (std::countl_zero(bits) + real(bits & 0xff) / 256);
  }

  void step(double temperature) {
    const auto patch = patches_.choose(choose_seed(), schedule_.largest_patch);
    if (patch.empty()) return;
    const auto allowance = static_cast<Work>(temperature * random_allowance());
    // The wishes' cost and the arcs' lengths may fall, and make up for some crossings.
    const Work hope = std::min(wish_cost_, 20 * crossing_cost) + 10 + 2 * schedule_.slant_cost;
    const std::optional<Work> moved = reinserter_.move(patch, schedule_.reach, allowance + hope);
    if (!moved) return diagram_.undo();
    Work change = *moved;
    Work tangles = crossing_cost * diagram_.crossings() + wish_cost_;
    new_costs_.clear();
    if (slant_meter_ || rules_.apply()) {
      const auto [first, last] = std::ranges::minmax(diagram_.changed_layers());
      for (Layer layer = std::max<Layer>(first - 1, 0); layer <= last; ++layer) {
        const LayerCost cost = new_costs_.emplace_back(layer, cost_of(layer)).second;
        change += cost.wishes + cost.slant - layer_costs_[layer].wishes - layer_costs_[layer].slant;
        tangles += cost.wishes - layer_costs_[layer].wishes;
      }
    }
    if (change > allowance || tangles > most_tangles_ || is_too_wide()) return diagram_.undo();
    for (const auto& [layer, cost] : new_costs_) {
      wish_cost_ += cost.wishes - std::exchange(layer_costs_[layer], cost).wishes;
    }
  }

  [[nodiscard]] bool is_too_wide() const {
    return graph_.item_count() > Diagram::max_width &&
           std::ranges::any_of(diagram_.changed_layers(), [&](Layer layer) {
             const Diagram::Row& row = diagram_.row(layer);
             return std::max(row.slot_count - 1, row.band.wire_count()) > Diagram::max_width;
           });
  }

  Diagram& diagram_;
  const LevelGraph& graph_;
  const Schedule& schedule_;
  Random& random_;
  SlotRules rules_;
  Reinserter reinserter_;
  PatchChooser patches_;
  Work other_work_ = 0;
  Work most_tangles_ = std::numeric_limits<Work>::max();

  std::optional<SlantMeter> slant_meter_;
  std::vector<LayerCost> layer_costs_;
  /// The sum of the layers' `wishes`.
  Work wish_cost_ = 0;
  std::vector<std::pair<Layer, LayerCost>> new_costs_;

  std::vector<VertexId> crossed_;
};

}  // namespace

void anneal(Diagram& diagram, const Schedule& schedule, Random& random, Watch& watch) {
  try {
    if (!watch.is_over()) Annealer(diagram, schedule, random).run(watch);
  } catch (const TimeIsUp&) {
    // The watch is asked between two moves only, so the diagram is whole.
    UPWARD_ASSERT(watch.is_over());
  }
  UPWARD_ASSERT(Diagram(diagram.graph(), diagram.rows()).crossings() <= diagram.crossings());
}

Work count_tangles(const Diagram& diagram) {
  Work cost = crossing_cost * diagram.crossings();
  if (diagram.graph().pairs.empty() && diagram.graph().cluster_of.empty()) return cost;
  SlotRules rules(diagram);
  for (Layer layer = 0; layer < diagram.layer_count(); ++layer) cost += rules.cost_of_wishes(layer);
  return cost;
}

}  // namespace upward::layered
