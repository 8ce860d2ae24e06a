#include "layout/p4_placement/snapping.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "layout/difference_constraints.hpp"

namespace upward::layered {
namespace {

/// A link that runs farther sideways is meant to slant.
constexpr Coordinate snap_distance = 14;

/// Keeps the separations. Its last variable is the *ground*, from which places are measured.
DifferenceConstraints separations_of(const AlignmentProblem& problem, std::vector<Coordinate> x) {
  x.push_back(0);
  const std::size_t ties = problem.separations.size() + problem.pulls.size() + x.size();
  DifferenceConstraints constraints(std::move(x), ties);
  for (const AlignmentProblem::Separation& each : problem.separations)
    constraints.keep_apart(each.left, each.right, each.distance, each.weight / 8);
  return constraints;
}

/// Drops the ground, and lets the leftmost node reach to 0.
std::vector<Coordinate> solved(const AlignmentProblem& problem, DifferenceConstraints constraints,
                               Work budget) {
  std::vector<Coordinate> x = std::move(constraints).solve(budget);
  x.pop_back();
  Coordinate left = std::numeric_limits<Coordinate>::max();
  for (NodeId id = 0; id < x.size(); ++id) left = std::min(left, x[id] - problem.reaches[id][0]);
  for (Coordinate& each : x) each -= left;
  return x;
}

}  // namespace

std::vector<Coordinate> snap_links(const AlignmentProblem& problem, std::vector<Coordinate> x,
                                   Work budget) {
  using Pull = AlignmentProblem::Pull;
  const auto slant = [&](const Pull& pull) {
    return std::abs(x[pull.upper] - x[pull.lower] - pull.offset);
  };
  // Per node, how many of its links below, and above, are nearly vertical. Two of them are a fork.
  std::vector<std::array<int, 2>> steep(x.size());
  for (const Pull& pull : problem.pulls) {
    if (slant(pull) > 2 * snap_distance) continue;
    ++steep[pull.lower][1];
    ++steep[pull.upper][0];
  }
  const auto is_passing = [&](NodeId id) { return problem.nodes[id].kind == NodeKind::dummy; };
  const auto should_snap = [&](const Pull& pull) {
    return slant(pull) <= snap_distance && steep[pull.lower][1] == 1 && steep[pull.upper][0] == 1 &&
           (slant(pull) == 0 || (!is_passing(pull.lower) && !is_passing(pull.upper)));
  };
  if (std::ranges::none_of(problem.pulls,
                           [&](const Pull& pull) { return slant(pull) > 0 && should_snap(pull); }))
    return x;
  DifferenceConstraints constraints = separations_of(problem, x);
  for (NodeId id = 0; id < x.size(); ++id)
    constraints.attract(count_of(x), id, x[id], problem.nodes[id].kind == NodeKind::vertex ? 4 : 1);
  for (const Pull& pull : problem.pulls) {
    if (should_snap(pull))
      constraints.attract(pull.lower, pull.upper, pull.offset, slant(pull) == 0 ? 60 : 30);
  }
  return solved(problem, std::move(constraints), budget);
}

std::vector<Coordinate> follow_earlier(const AlignmentProblem& problem, std::vector<Coordinate> x,
                                       const std::vector<std::optional<Coordinate>>& earlier,
                                       Work budget) {
  DifferenceConstraints constraints = separations_of(problem, x);
  for (NodeId id = 0; id < x.size(); ++id) {
    if (const std::optional<Coordinate> place = earlier[id])
      constraints.attract(count_of(x), id, *place, 12);
  }
  for (const AlignmentProblem::Pull& pull : problem.pulls)
    constraints.attract(pull.lower, pull.upper, x[pull.upper] - x[pull.lower], 2);
  return solved(problem, std::move(constraints), budget);
}

}  // namespace upward::layered
