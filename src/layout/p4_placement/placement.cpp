#include "layout/p4_placement/placement.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/p4_placement/alignment.hpp"
#include "layout/p4_placement/cluster_labels.hpp"
#include "layout/p4_placement/columns.hpp"
#include "layout/p4_placement/labels.hpp"
#include "layout/p4_placement/snapping.hpp"
#include "layout/page_fit.hpp"
#include "layout/ports.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

constexpr Work nodes_per_piece_layer = 400;
/// The room beside an edge that passes a layer, as shares of the box gap. A drawing takes the
/// widest for which its text shrinks by no more than this factor.
constexpr std::array passing_gaps{1.7, 1.45, 1.2, 1.0, 0.85};
constexpr double affordable_width = 1.07;
constexpr Coordinate usual_box_gap = 18;
/// Alignment leaves a drawing this much wider than its layers packed tight.
constexpr double aligned_width = 1.2;
/// The same if it pays no heed to the width.
constexpr double loose_width = 1.45;
/// Between a frame and what lies outside it, and between the ends of a flat edge.
constexpr Coordinate frame_gap = 8;
constexpr Coordinate flat_edge_length = 28;
constexpr Coordinate farthest_earlier_x = Coordinate{1} << 30;

Coordinate gap_between(const Model& model, const Node& left, const Node& right,
                       Coordinate passing_gap) {
  if (left.kind == NodeKind::left_border)
    return padding_of(model.cluster(left.owner), Port::Side::left);
  if (right.kind == NodeKind::right_border)
    return padding_of(model.cluster(right.owner), Port::Side::right);
  if (left.is_border() || right.is_border()) {
    const bool is_passed = left.is_on_edge() || right.is_on_edge();
    return std::max(frame_gap, is_passed ? passing_gap * 2 / 3 : half(model.box_gap()));
  }
  if (const std::optional<Coordinate> asked = model.options().edge_gap) {
    const auto share = [&](const Node& node) {
      return node.is_on_edge() ? std::max<Coordinate>(*asked, 2) : model.box_gap();
    };
    return half(share(left) + share(right));
  }
  // Labels take room of their own, and keep the edges beside them apart.
  if (left.kind == NodeKind::label) return std::min(passing_gap, model.box_gap());
  return left.is_on_edge() || right.is_on_edge() ? passing_gap : model.box_gap();
}

/// What a drawing can afford sideways.
struct Width {
  Coordinate passing_gap;
  bool is_dear = true;
};

/// Edges are easier to follow with room beside them, which is free in a tall or a small drawing.
Width choose_width(const Model& model, const Arrangement& arrangement,
                   const AlignmentProblem& problem, std::span<const Neighbors> neighbors) {
  const std::vector<Node>& nodes = arrangement.nodes;
  const Coordinate least = edge_gap(model.box_gap());
  if (model.options().orthogonal || nodes.size() > 10 * most_exact_nodes) return {least};
  std::vector<Coordinate> heights(static_cast<std::size_t>(arrangement.layer_count()));
  for (const Node& node : nodes) {
    if (node.kind == NodeKind::vertex)
      heights[node.first] = std::max(heights[node.first], model.size(node.owner).height);
  }
  const double height = real(std::accumulate(heights.begin(), heights.end(), Coordinate{0}) +
                             (std::ssize(heights) - 1) * model.layer_gap());
  const auto shrinkage_with = [&](Coordinate gap, double factor = aligned_width) {
    std::vector<Coordinate> x(nodes.size());
    for (const auto [left, right] : neighbors) {
      x[right] = std::max(x[right], x[left] + problem.reaches[left][right_hand] +
                                        gap_between(model, nodes[left], nodes[right], gap) +
                                        problem.reaches[right][left_hand]);
    }
    return shrinkage(factor * real(std::ranges::max(x)), height, model.options().fit);
  };
  const double most = affordable_width * shrinkage_with(least);
  const auto is_dear = [&](Coordinate gap) { return shrinkage_with(gap, loose_width) > most; };
  for (const double share : passing_gaps) {
    // A wide box gap is room enough.
    const auto gap =
        static_cast<Coordinate>(share * real(std::min(model.box_gap(), usual_box_gap)));
    if (gap > least && shrinkage_with(gap) <= most) return {gap, is_dear(gap)};
  }
  return {least, is_dear(least)};
}

AlignmentProblem state_problem(const Model& model, const Arrangement& arrangement,
                               const Halos& halos) {
  const std::vector<Node>& nodes = arrangement.nodes;
  AlignmentProblem problem;
  problem.nodes = nodes;
  for (const Node& node : nodes) {
    problem.reaches.push_back(
        {reach_of(model, halos, node, left_hand), reach_of(model, halos, node, right_hand)});
  }
  const auto separate = [&](NodeId left, NodeId right, Coordinate gap, Work pull,
                            bool are_neighbors = false) {
    problem.separations.push_back(
        {left, right, problem.reaches[left][right_hand] + gap + problem.reaches[right][left_hand],
         pull, are_neighbors});
  };
  const std::vector<Neighbors> neighbors = find_neighbors(arrangement);
  const auto [passing_gap, is_dear] = choose_width(model, arrangement, problem, neighbors);
  problem.is_width_dear = is_dear;
  for (const auto [left, right] : neighbors) {
    separate(left, right, gap_between(model, nodes[left], nodes[right], passing_gap), 0, true);
  }
  const std::vector<NodeId> node_of = arrangement.nodes_of_vertices(model.vertex_count());
  for (const FlatEdge& flat : halos.flat_edges) {
    const auto [left, right] =
        std::minmax(node_of[model.ends(flat.edge).source], node_of[model.ends(flat.edge).target]);
    const EdgeStyle& style = model.edge(flat.edge);
    const Coordinate length =
        std::max(flat_edge_length, model.box_gap() * Coordinate{style.min_length});
    separate(left, right, style.label ? 0 : length, style.weight);
  }
  std::vector<NodeId> left_border(model.clusters().size());
  for (NodeId id = 0; id < nodes.size(); ++id) {
    if (nodes[id].kind == NodeKind::left_border) left_border[nodes[id].owner] = id;
    if (nodes[id].kind != NodeKind::right_border) continue;
    const Cluster& cluster = model.cluster(nodes[id].owner);
    separate(left_border[nodes[id].owner], id, least_frame_size(cluster).width, 16);
  }

  const std::vector<Link> links =
      find_links(model.graph().edges(), model.vertex_count(), arrangement);
  const std::vector<Index> crossed = count_crossed_columns(arrangement, links, true);
  const auto port_x = [&](EdgeId edge, NodeId id, bool is_upward) -> Coordinate {
    if (nodes[id].kind != NodeKind::vertex || !model.has_port(edge)) return 0;
    const Exit exit =
        find_exit(model, 2 * edge + (model.ends(edge).source != nodes[id].owner), is_upward);
    const Coordinate beside = halos.of_vertex[nodes[id].owner].core + 2 * first_hook_gap;
    if (exit.way == Exit::Way::left) return -beside;
    return exit.way == Exit::Way::right ? beside : (exit.left + exit.right) / 2;
  };
  for (std::size_t at = 0; at < links.size(); ++at) {
    const auto [edge, lower, upper] = links[at];
    problem.pulls.push_back(
        {lower, upper, nodes[lower].last, port_x(edge, lower, true) - port_x(edge, upper, false),
         model.edge(edge).constraint ? model.edge(edge).weight : 0, crossed[at] > 0});
  }
  return problem;
}

std::vector<std::optional<Coordinate>> earlier_x(const Model& model, std::span<const Node> nodes) {
  std::vector<std::optional<Coordinate>> x(nodes.size());
  for (NodeId id = 0; id < nodes.size(); ++id) {
    if (nodes[id].kind != NodeKind::vertex) continue;
    if (const std::optional<Point>& place = model.options().like[nodes[id].owner])
      x[id] = std::clamp(place->x, -farthest_earlier_x, farthest_earlier_x);
  }
  return x;
}

/// Where edges run through the label of a cluster shows only once the nodes are aligned. A small
/// drawing is then aligned again, with wider frames.
std::vector<Coordinate> find_x(const Model& model, AlignmentProblem problem, Watch& watch) {
  const Work budget = 4 * solving_budget(model.graph());
  if (problem.nodes.size() > most_exact_nodes) return align(std::move(problem), budget, watch);
  std::vector<Coordinate> x = align(problem, budget, watch);
  const auto wider = make_room_for_cluster_labels(model, problem, x);
  if (!wider.empty()) {
    problem.separations.insert(problem.separations.end(), wider.begin(), wider.end());
    x = align(problem, budget, watch);
  }
  if (watch.is_over()) return x;
  if (!model.options().like.empty())
    x = follow_earlier(problem, std::move(x), earlier_x(model, problem.nodes), budget);
  return snap_links(problem, std::move(x), budget / 8);
}

}  // namespace

Coordinate reach_of(const Model& model, const Halos& halos, const Node& node, Hand hand) {
  if (node.kind == NodeKind::vertex) return halos.of_vertex[node.owner].reach[hand];
  if (node.kind != NodeKind::label || hand == left_hand) return 0;
  return label_gap + 2 * half(model.edge(node.owner).label.value_or(Size{}).width);
}

Placement place(const Model& model, Arrangement arrangement, Work most_nodes, Watch& watch) {
  watch.spend_regardless(arrangement.nodes.size());
  if (watch.is_over()) most_nodes = 0;
  auto [cuts, count] = choose_cuts(arrangement, most_nodes);
  // Longer pieces are quicker to align exactly, and keep crowded edges straighter.
  if (count <= most_exact_nodes) cuts.piece = 1 + count / nodes_per_piece_layer;
  cut_columns(arrangement, cuts);
  add_label_nodes(model, arrangement);
  Halos halos = find_halos(model, arrangement);
  std::vector<Coordinate> x = find_x(model, state_problem(model, arrangement, halos), watch);
  if (cuts.piece == 1) return {std::move(arrangement), std::move(halos), std::move(x)};

  // Routing may bend an edge in every layer. Layers of labels have made some pieces longer.
  std::vector<Coordinate> single_x;
  for (const NodeId old_id : cut_columns(arrangement, {2 * cuts.piece, 1}))
    single_x.push_back(x[old_id]);
  return {std::move(arrangement), std::move(halos), std::move(single_x)};
}

}  // namespace upward::layered
