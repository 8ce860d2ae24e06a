#include "layout/p4_placement/cluster_labels.hpp"

#include <algorithm>

namespace upward::layered {
namespace {

constexpr Coordinate label_clearance = 6;
constexpr Coordinate most_widening = 100;

/// An edge that leaves a frame from the node `inner`, and passes the label between two x.
struct Outlet {
  NodeId inner;
  Coordinate left;
  Coordinate right;
};

/// The edges through the top or the bottom of the frame between two borders, from left to right.
std::vector<Outlet> find_outlets(const AlignmentProblem& problem, std::span<const Coordinate> x,
                                 NodeId left_border, NodeId right_border, bool at_top) {
  const Node& border = problem.nodes[left_border];
  const Layer band = at_top ? border.last : border.first - 1;
  const auto is_inside = [&](NodeId id) { return left_border < id && id < right_border; };
  std::vector<Outlet> outlets;
  for (const AlignmentProblem::Pull& link : problem.pulls) {
    const NodeId inner = at_top ? link.lower : link.upper;
    if (link.band != band || !is_inside(inner)) continue;
    // The label lies between a quarter and a half of the way to the next layer.
    const Coordinate run = x[at_top ? link.upper : link.lower] - x[inner];
    outlets.push_back(
        {inner, x[inner] + std::min(run / 4, run / 2), x[inner] + std::max(run / 4, run / 2)});
  }
  for (NodeId id = left_border + 1; id < right_border; ++id) {
    const Node& node = problem.nodes[id];
    if (node.is_on_edge() && node.first <= band && band < node.last)
      outlets.push_back({id, x[id], x[id]});
  }
  std::ranges::stable_sort(outlets, {},
                           [](Outlet each) { return std::pair(each.left, each.inner); });
  return outlets;
}

}  // namespace

std::vector<AlignmentProblem::Separation> make_room_for_cluster_labels(
    const Model& model, const AlignmentProblem& problem, std::span<const Coordinate> x) {
  std::vector<AlignmentProblem::Separation> separations;
  std::vector<NodeId> left_borders(model.clusters().size());
  for (NodeId right = 0; right < problem.nodes.size(); ++right) {
    const Node& node = problem.nodes[right];
    if (node.kind == NodeKind::left_border) left_borders[node.owner] = right;
    if (node.kind != NodeKind::right_border) continue;
    const NodeId left = left_borders[node.owner];
    const Cluster& cluster = model.cluster(node.owner);
    if (cluster.label.width == 0 || cluster.label_side == Port::Side::left ||
        cluster.label_side == Port::Side::right) {
      continue;
    }
    const std::vector<Outlet> outlets =
        find_outlets(problem, x, left, right, cluster.label_side == Port::Side::top);
    if (outlets.empty()) continue;

    const Coordinate needed = cluster.label.width + 2 * label_clearance;
    Coordinate covered = x[left];
    Coordinate widest_gap = 0;
    for (const Outlet& outlet : outlets) {
      widest_gap = std::max(widest_gap, std::min(outlet.left, x[right]) - covered);
      covered = std::max(covered, outlet.right);
    }
    const Coordinate left_gap = outlets.front().left - x[left];
    const Coordinate right_gap = x[right] - covered;
    if (std::max(widest_gap, right_gap) >= needed ||
        needed - std::max(left_gap, right_gap) > most_widening) {
      continue;
    }
    for (const auto [inner, from, to] : outlets) {
      if (left_gap >= right_gap) {
        separations.push_back({left, inner, needed + x[inner] - from, 0, false});
      } else {
        separations.push_back({inner, right, needed + to - x[inner], 0, false});
      }
    }
  }
  return separations;
}

}  // namespace upward::layered
