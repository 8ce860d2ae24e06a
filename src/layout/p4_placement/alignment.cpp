// Each vertex wants to stand in line with its median link. Of an even number of links two are
// medians, so the problem is solved twice, leaning to the left one and to the right one. The mean
// of the two solutions keeps the distances as they do, and centres parents over their children.
// That idea and the starting positions are Brandes and Köpf's. Solving the difference constraints
// then takes out the slack that their method leaves.

#include "layout/p4_placement/alignment.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/longest_paths.hpp"
#include "layout/p4_placement/repeats.hpp"
#include "layout/p4_placement/rough_alignment.hpp"

namespace upward::layered {
namespace {

/// What a point of slant costs: on any link, more where it is the only link at both its ends, and
/// more on a median one. Then what a point of width costs, and of difference between repeated
/// parts.
constexpr Work link_weight = 4;
constexpr Work chain_weight = 8;
constexpr Work median_weight = 3;
/// The same in a tree, or where width is cheap. It centres parents, even against their own links.
constexpr Work centring_weight = 6;
constexpr Work width_weight = 17;
/// The same where width is cheap: just enough to keep the drawing from drifting sideways.
constexpr Work cheap_width_weight = 3;
constexpr Work tie_weight = 1'000;

enum class Lean { left, right };

class Aligner {
 public:
  Aligner(AlignmentProblem problem, Watch& watch)
      : problem_(std::move(problem)), watch_(watch), degrees_(problem_.reaches.size()) {
    std::ranges::sort(problem_.pulls, {}, [](const Pull& pull) {
      return std::tuple(pull.band, pull.lower, pull.upper, pull.offset, pull.weight);
    });
    for (const Pull& pull : problem_.pulls) {
      ++degrees_[pull.lower].up;
      ++degrees_[pull.upper].down;
    }
  }

  std::vector<Coordinate> align(Work budget) {
    std::vector<Coordinate> x = is_dense() ? align_roughly(problem_) : solve_sparse(budget);
    const Coordinate left = bounds(x).first;
    for (Coordinate& each : x) each -= left;
    return x;
  }

 private:
  using Pull = AlignmentProblem::Pull;

  struct Degree {
    Index up = 0;
    Index down = 0;
  };

  struct Medians {
    bool of_lower;
    bool of_upper;
  };

  [[nodiscard]] std::pair<Coordinate, Coordinate> bounds(const std::vector<Coordinate>& x) const {
    std::pair all{std::numeric_limits<Coordinate>::max(), std::numeric_limits<Coordinate>::min()};
    for (NodeId id = 0; id < x.size(); ++id) {
      all = {std::min(all.first, x[id] - problem_.reaches[id][0]),
             std::max(all.second, x[id] + problem_.reaches[id][1])};
    }
    return all;
  }

  /// Many nodes, and many of the links cross.
  [[nodiscard]] bool is_dense() const {
    std::size_t crossed = 0;
    const Pull* rightmost = nullptr;
    for (const Pull& pull : problem_.pulls) {
      if (rightmost != nullptr && rightmost->band == pull.band && rightmost->upper > pull.upper) {
        ++crossed;
      } else {
        rightmost = &pull;
      }
    }
    return std::ssize(degrees_) > most_exact_nodes && 10 * crossed > degrees_.size();
  }

  [[nodiscard]] double slant(const std::vector<Coordinate>& x) const {
    double sum = 0;
    for (const Pull& pull : problem_.pulls)
      sum += real(std::abs(x[pull.upper] - x[pull.lower] - pull.offset));
    return sum;
  }

  std::vector<Coordinate> solve_sparse(Work budget) {
    std::vector<Coordinate> x = solve_both_ways(budget);
    if (watch_.is_over()) return x;
    if (!is_exact_) {
      std::vector<Coordinate> rough = align_roughly(problem_);
      return std::move(slant(rough) < slant(x) ? rough : x);
    }
    ties_ = tie_repeated_parts(problem_, x);
    return ties_.empty() ? x : solve_both_ways(budget);
  }

  std::vector<Coordinate> solve_both_ways(Work budget) {
    std::vector<Coordinate> x = solve(Lean::left, budget / 2);
    // Among many long edges nobody would see the difference.
    const auto is_dummy = [](Degree degree) { return degree.up == 1 && degree.down == 1; };
    if (x.size() > 200 && 2 * std::ranges::count_if(degrees_, is_dummy) > std::ssize(x)) return x;
    const std::vector<Coordinate> other = solve(Lean::right, budget / 2);
    for (NodeId id = 0; id < x.size(); ++id) x[id] = (x[id] + other[id]) >> 1;
    return x;
  }

  void mark_medians(Lean lean) {
    const auto median = [&](Index count) { return (count - (lean == Lean::left)) / 2; };
    std::vector<Degree> seen(degrees_.size());
    medians_.clear();
    for (const Pull& pull : problem_.pulls) {
      medians_.push_back({seen[pull.lower].up++ == median(degrees_[pull.lower].up),
                          seen[pull.upper].down++ == median(degrees_[pull.upper].down)});
    }
  }

  /// Joins nodes into vertical stacks that do not cross, and packs those to one side.
  [[nodiscard]] std::vector<Coordinate> pack_stacks(Lean lean) const {
    std::vector<NodeId> stack(degrees_.size());
    for (NodeId id = 0; id < stack.size(); ++id) stack[id] = id;
    const Pull* last = nullptr;
    for (std::size_t at = 0; at < medians_.size(); ++at) {
      const Pull& pull = problem_.pulls[at];
      if (!medians_[at].of_lower || !medians_[at].of_upper || pull.crosses_column) continue;
      if (last != nullptr && last->band == pull.band && last->upper > pull.upper) continue;
      stack[pull.upper] = stack[pull.lower];
      last = &pull;
    }
    std::vector<Edge> pairs;
    pairs.reserve(problem_.separations.size());
    for (const auto& separation : problem_.separations) {
      pairs.push_back({stack[separation.left], stack[separation.right]});
      if (lean == Lean::right) std::swap(pairs.back().source, pairs.back().target);
    }
    std::vector<Coordinate> packed(stack.size());
    push_apart(packed, pairs,
               [&](std::size_t pair) { return problem_.separations[pair].distance; });
    std::vector<Coordinate> x(stack.size());
    for (NodeId id = 0; id < x.size(); ++id)
      x[id] = packed[stack[id]] * (lean == Lean::left ? 1 : -1);
    return x;
  }

  [[nodiscard]] Work weight(const Pull& pull, Medians medians) const {
    const bool forks = degrees_[pull.lower].up > 1;
    const bool joins = degrees_[pull.upper].down > 1;
    const int claims = (forks && medians.of_lower) + (joins && medians.of_upper);
    const Work straightness = forks || joins ? 0 : chain_weight;
    const bool centres = !problem_.is_width_dear || problem_.pulls.size() < degrees_.size();
    // A heavy edge must win against the median.
    return pull.weight == 0
               ? 1
               : link_weight + straightness + claims * (centres ? centring_weight : median_weight) +
                     (pull.weight - 1) * 3 * link_weight;
  }

  std::vector<Coordinate> solve(Lean lean, Work budget) {
    mark_medians(lean);
    std::vector<Coordinate> x = pack_stacks(lean);
    is_exact_ = false;
    if (budget <= 0 || watch_.is_over()) return x;
    const auto left_wall = count_of(x);
    const NodeId right_wall = left_wall + 1;
    const auto [leftmost, rightmost] = bounds(x);
    x.insert(x.end(), {leftmost, rightmost});

    DifferenceConstraints constraints(
        std::move(x), problem_.pulls.size() + problem_.separations.size() + left_wall);
    std::vector<bool> is_leftmost(left_wall, true);
    std::vector<bool> is_rightmost(left_wall, true);
    for (const auto [left, right, distance, pull, are_neighbors] : problem_.separations) {
      constraints.keep_apart(left, right, distance, pull * (link_weight / 2));
      is_leftmost[right] = is_rightmost[left] = false;
    }
    for (std::size_t at = 0; at < medians_.size(); ++at) {
      const Pull& pull = problem_.pulls[at];
      constraints.attract(pull.lower, pull.upper, pull.offset, weight(pull, medians_[at]));
    }
    for (const auto [base, node, offset] : ties_)
      constraints.attract(base, node, offset, tie_weight);
    for (NodeId id = 0; id < left_wall; ++id) {
      if (is_leftmost[id]) constraints.keep_apart(left_wall, id, problem_.reaches[id][0]);
      if (is_rightmost[id]) constraints.keep_apart(id, right_wall, problem_.reaches[id][1]);
    }
    constraints.keep_apart(left_wall, right_wall, 0,
                           problem_.is_width_dear ? width_weight : cheap_width_weight);
    x = std::move(constraints).solve(budget, &watch_);
    is_exact_ = budget > 0;
    x.resize(left_wall);
    return x;
  }

  AlignmentProblem problem_;
  Watch& watch_;
  std::vector<Degree> degrees_;
  /// One per pull.
  std::vector<Medians> medians_;
  std::vector<Tie> ties_;
  /// The budget was enough for the last solution.
  bool is_exact_ = false;
};

}  // namespace

std::vector<Coordinate> align(AlignmentProblem problem, Work budget, Watch& watch) {
  return Aligner(std::move(problem), watch).align(budget);
}

}  // namespace upward::layered
