// The OLL algorithm. Each crossing is a *penalty*: a literal that costs its weight if it holds. The
// solver is asked for a drawing without any penalty. Its no names a *core*: penalties of which one
// must hold. That one is paid for at once, which raises the lower bound, and in their place comes a
// new penalty for two of them holding, later one for three, and so on.
//
// The search stays quick for as long as the cores are small and share little. So it looks for them
// in a growing neighbourhood, shrinks them, and keeps the new penalties back until the old ones
// give no further core.
#include "planarity/fewest/core_search.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>
#include <utility>

#include "graph/assert.hpp"
#include "planarity/fewest/drawing_formula.hpp"
#include "planarity/fewest/neighborhood.hpp"
#include "planarity/fewest/totalizer.hpp"

namespace upward::fewest {
namespace {

/// For many short calls, of which the costly ones end in a no.
constexpr std::array<Formula::Setting, 4> solver_settings{
    {{"elim", 0}, {"stabilize", 0}, {"restartint", 50}, {"phase", 0}}};

constexpr int conflicts_per_call = 1000;
/// For the calls that only look for a better core.
constexpr int conflicts_per_trial = 300;
constexpr int conflicts_per_removal = 30;
/// With each attempt, a core is compared with those from so many more neighbourhoods.
constexpr Index trials_per_attempt = 3;
/// No trial is likely to beat a core of so few crossings.
constexpr Index small_core = 12;
/// Fewer vertices never force a crossing.
constexpr Index least_reach = 5;

struct Penalty {
  Literal literal;
  /// What is left of it. At 0, the penalty is gone.
  Cost weight;
  /// How many crossings it speaks of.
  Index size = 1;
  /// For all but a single crossing: it holds if `count` of the penalties of this sum do.
  Index sum = absent;
  Index count = 0;
  bool is_kept_back = false;
  /// The number of vertices of the smallest neighbourhood that holds all its crossings.
  Index reach = 0;
};

/// Indices of penalties.
using Core = std::vector<Index>;

struct Sum {
  Core core;
  Totalizer totalizer;
};

class CoreSearch {
 public:
  CoreSearch(const Kernel& kernel, Cost enough, Index attempt, Bounds& bounds, Watch& watch)
      : kernel_(kernel),
        enough_(enough),
        attempt_(attempt),
        bounds_(bounds),
        watch_(watch),
        formula_(watch, solver_settings),
        drawings_(kernel, formula_) {
    for (const auto [one, other, crosses] : drawings_.pairs())
      penalties_.push_back({crosses, kernel.weight(one) * kernel.weight(other)});
    std::vector<Index> degrees(kernel.vertex_count);
    for (const auto [source, target] : kernel.edges) ++degrees[source], ++degrees[target];
    centres_.resize(kernel.vertex_count);
    std::iota(centres_.begin(), centres_.end(), 0);
    std::ranges::stable_sort(centres_, std::greater<>(), [&](VertexId v) { return degrees[v]; });
  }

  void run() {
    const VertexId home = centres_[attempt_ % centres_.size()];
    for (Index reach = least_reach; bounds_.lower < goal();) {
      forbid_dear_penalties();
      centre_on(home);
      Core core = penalties_within(reach);
      std::optional<bool> has_model;
      while (!has_model) has_model = solve_without(core, conflicts_per_call);
      if (!*has_model) {
        pay_for(improved(blamed(std::move(core))));
        continue;
      }
      offer(drawings_.read_drawing());
      if (reach < kernel_.vertex_count) {
        reach = wider(reach);
      } else if (release_penalties()) {
        reach = least_reach;
      } else {
        // The model costs just what was paid, so only a double crossing can make it dearer.
        const bool has_double = drawings_.forbid_double_crossings();
        UPWARD_ASSERT(has_double || bounds_.upper <= paid_);
      }
    }
  }

 private:
  /// Only drawings that cost less are of interest.
  [[nodiscard]] Cost goal() const { return std::min(enough_, bounds_.upper); }

  [[nodiscard]] static Index wider(Index reach) { return reach + 1 + reach / 16; }

  void offer(const Crossings& drawing) {
    const Cost cost = kernel_.cost_of(drawing);
    if (cost >= goal()) return;
    bounds_.best = kernel_.in_input(drawing);
    bounds_.upper = cost;
  }

  void forbid_dear_penalties() {
    for (Penalty& penalty : penalties_) {
      if (penalty.weight == 0 || paid_ + penalty.weight < goal()) continue;
      formula_.require_any({-penalty.literal});
      penalty.weight = 0;
    }
  }

  bool release_penalties() {
    bool has_any = false;
    for (Penalty& penalty : penalties_) has_any |= std::exchange(penalty.is_kept_back, false);
    return has_any;
  }

  void centre_on(VertexId centre) {
    watch_.spend(penalties_.size());
    std::vector<Index> reach(kernel_.vertex_count, kernel_.vertex_count);
    Index count = 0;
    for (const VertexId vertex : grow_neighborhood(kernel_, {&centre, 1}, kernel_.edges.size()))
      reach[vertex] = ++count;
    const auto reach_of = [&](EdgeId edge) {
      return std::max(reach[kernel_.edges[edge].source], reach[kernel_.edges[edge].target]);
    };
    for (Index id = 0; id < penalties_.size(); ++id) {
      Penalty& penalty = penalties_[id];
      if (penalty.sum == absent) {
        const DrawingFormula::Pair& pair = drawings_.pairs()[id];
        penalty.reach = std::max(reach_of(pair.one), reach_of(pair.other));
        continue;
      }
      penalty.reach = 0;
      for (const Index member : sums_[penalty.sum].core)
        penalty.reach = std::max(penalty.reach, penalties_[member].reach);
    }
  }

  /// The nearest come first.
  [[nodiscard]] Core penalties_within(Index reach) const {
    Core found;
    for (Index id = 0; id < penalties_.size(); ++id) {
      const Penalty& penalty = penalties_[id];
      if (penalty.weight > 0 && !penalty.is_kept_back && penalty.reach <= reach)
        found.push_back(id);
    }
    std::ranges::stable_sort(found, {}, [&](Index id) { return penalties_[id].reach; });
    return found;
  }

  std::optional<bool> solve_without(const Core& penalties, int conflicts) {
    std::vector<Literal> assumptions;
    for (const Index id : penalties) assumptions.push_back(-penalties_[id].literal);
    return formula_.solve_within(assumptions, conflicts);
  }

  /// Those of the penalties that the solver's last no rests on.
  [[nodiscard]] Core blamed(Core penalties) const {
    std::erase_if(penalties, [&](Index id) { return !formula_.rests_on(-penalties_[id].literal); });
    return penalties;
  }

  [[nodiscard]] Index size_of(const Core& core) const {
    Index size = 0;
    for (const Index id : core) size += penalties_[id].size;
    return size;
  }

  /// What one of them costs at least. An empty core shows that no drawing is left.
  [[nodiscard]] Cost price_of(const Core& core) const {
    Cost price = goal() - paid_;
    for (const Index id : core) price = std::min(price, penalties_[id].weight);
    return price;
  }

  Core improved(Core core) {
    // The bound rises now, in case the watch ends the search before the core is paid for.
    bounds_.lower = std::max(bounds_.lower, paid_ + price_of(core));
    // The first attempt is short, and more cores take it further than smaller ones would.
    if (bounds_.lower >= goal() || attempt_ == 0) return core;
    core = shrunk(std::move(core));
    for (Index trial = 0; trial < attempt_ * trials_per_attempt; ++trial) {
      if (size_of(core) <= small_core || size_of(core) > core.size()) break;
      centre_on(centres_[++trials_ % centres_.size()]);
      std::optional<Core> other = nearest_core();
      if (!other || size_of(*other) >= 2 * size_of(core)) continue;
      other = shrunk(std::move(*other));
      if (size_of(*other) < size_of(core)) core = std::move(*other);
    }
    return core;
  }

  /// Nothing if that would take long.
  std::optional<Core> nearest_core() {
    for (Index reach = least_reach + 1; reach < wider(kernel_.vertex_count); reach = wider(reach)) {
      Core penalties = penalties_within(reach);
      const std::optional<bool> has_model = solve_without(penalties, conflicts_per_trial);
      if (!has_model) break;
      if (!*has_model) return blamed(std::move(penalties));
    }
    return std::nullopt;
  }

  /// Tries to do without each penalty in turn, with the large and the far ones first.
  Core shrunk(Core open) {
    std::ranges::stable_sort(
        open, {}, [&](Index id) { return std::pair(penalties_[id].size, penalties_[id].reach); });
    Core needed;
    while (!open.empty()) {
      const Index candidate = open.back();
      open.pop_back();
      Core rest = needed;
      rest.insert(rest.end(), open.begin(), open.end());
      if (solve_without(rest, conflicts_per_removal).value_or(true)) {
        needed.push_back(candidate);
      } else {
        open = blamed(std::move(open));
      }
    }
    return needed;
  }

  void pay_for(Core core) {
    const Cost price = price_of(core);
    paid_ += price;
    bounds_.lower = std::max(bounds_.lower, paid_);
    if (bounds_.lower >= goal()) return;
    std::ranges::sort(core);
    std::vector<Literal> literals;
    for (const Index id : core) {
      penalties_[id].weight -= price;
      const Penalty penalty = penalties_[id];
      literals.push_back(penalty.literal);
      if (penalty.sum != absent) charge(penalty.sum, penalty.count + 1, price);
    }
    formula_.require_any(literals);
    sums_.push_back({std::move(core), Totalizer(literals)});
    charge(count_of(sums_) - 1, 2, price);
  }

  /// Adds to the weight of the penalty for `count` members of the sum.
  void charge(Index sum, Index count, Cost weight) {
    const Literal literal = sums_[sum].totalizer.at_least(count, formula_);
    if (literal == Formula::falsity) return;
    const auto known = std::ranges::find(penalties_, literal, &Penalty::literal);
    if (known != penalties_.end()) {
      known->weight += weight;
    } else {
      penalties_.push_back({literal, weight, size_of(sums_[sum].core), sum, count, true});
    }
  }

  const Kernel& kernel_;
  Cost enough_;
  Index attempt_;
  Bounds& bounds_;
  Watch& watch_;
  Formula formula_;
  DrawingFormula drawings_;
  /// The pairs of `drawings_` come first, and a sum's penalty comes after its members.
  std::vector<Penalty> penalties_;
  std::vector<Sum> sums_;
  /// The vertices, by falling degree.
  std::vector<VertexId> centres_;
  Index trials_ = 0;
  /// Every drawing costs this much, and the weights of its penalties on top.
  Cost paid_ = 0;
};

}  // namespace

void search_cores(const Kernel& kernel, Cost enough, Index attempt, Bounds& bounds, Watch& watch) {
  if (bounds.lower < std::min(enough, bounds.upper))
    CoreSearch(kernel, enough, attempt, bounds, watch).run();
}

}  // namespace upward::fewest
