#include "layout/p4_placement/placement.hpp"

#include <algorithm>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/p4_placement/alignment.hpp"
#include "layout/p4_placement/cluster_labels.hpp"
#include "layout/p4_placement/columns.hpp"
#include "layout/p4_placement/labels.hpp"
#include "layout/ports.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

constexpr Work nodes_per_piece_layer = 400;
constexpr std::size_t most_roomy_nodes = 300;
/// Between a frame and what lies outside it, and between the ends of a flat edge.
constexpr Coordinate frame_gap = 8;
constexpr Coordinate flat_edge_length = 24;

/// Where long edges outnumber the vertices they need air, and a small drawing can afford it.
bool is_roomy(const Model& model, const Arrangement& arrangement) {
  const std::size_t count = arrangement.nodes.size();
  return count > 2 * std::size_t{model.vertex_count()} && count <= most_roomy_nodes;
}

Coordinate gap_between(const Model& model, const Node& left, const Node& right, bool is_roomy) {
  if (left.kind == NodeKind::left_border)
    return padding_of(model.cluster(left.owner), Port::Side::left);
  if (right.kind == NodeKind::right_border)
    return padding_of(model.cluster(right.owner), Port::Side::right);
  if (left.is_border() || right.is_border()) return std::max(frame_gap, half(model.box_gap()));
  if (is_roomy) return model.box_gap();
  if (left.is_on_edge() && right.is_on_edge())
    return std::max<Coordinate>(2, model.box_gap() * 2 / 3);
  return left.is_on_edge() || right.is_on_edge() ? edge_gap(model.box_gap()) : model.box_gap();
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
  const bool roomy = is_roomy(model, arrangement);
  for (const auto [left, right] : find_neighbors(arrangement)) {
    separate(left, right, gap_between(model, nodes[left], nodes[right], roomy), 0, true);
  }
  const std::vector<NodeId> node_of = arrangement.nodes_of_vertices(model.vertex_count());
  for (const FlatEdge& flat : halos.flat_edges) {
    if (model.is_loop(flat.edge)) continue;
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
    const Coordinate beside = halos.of_vertex[nodes[id].owner].core + 2 * first_detour_gap;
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

/// Where edges run through the label of a cluster shows only once the nodes are aligned. A small
/// drawing is then aligned again, with wider frames.
std::vector<Coordinate> align_around_labels(const Model& model, AlignmentProblem problem) {
  const Work budget = 4 * solving_budget(model.graph());
  if (model.clusters().size() == 1 || problem.nodes.size() > most_exact_nodes)
    return align(std::move(problem), budget);
  std::vector<Coordinate> x = align(problem, budget);
  const auto wider = make_room_for_cluster_labels(model, problem, x);
  if (wider.empty()) return x;
  problem.separations.insert(problem.separations.end(), wider.begin(), wider.end());
  return align(std::move(problem), budget);
}

}  // namespace

Coordinate reach_of(const Model& model, const Halos& halos, const Node& node, Hand hand) {
  if (node.kind == NodeKind::vertex) return halos.of_vertex[node.owner].reach[hand];
  if (node.kind != NodeKind::label || hand == left_hand) return 0;
  return label_gap + 2 * half(model.edge(node.owner).label.value_or(Size{}).width);
}

Placement place(const Model& model, Arrangement arrangement, Work most_nodes) {
  auto [cuts, count] = choose_cuts(arrangement, most_nodes);
  // Longer pieces are quicker to align exactly, and keep crowded edges straighter.
  if (count <= most_exact_nodes) cuts.piece = 1 + count / nodes_per_piece_layer;
  cut_columns(arrangement, cuts);
  add_label_nodes(model, arrangement);
  Halos halos = find_halos(model, arrangement);
  std::vector<Coordinate> x = align_around_labels(model, state_problem(model, arrangement, halos));
  if (cuts.piece == 1) return {std::move(arrangement), std::move(halos), std::move(x)};

  // Routing may bend an edge in every layer. Layers of labels have made some pieces longer.
  std::vector<Coordinate> single_x;
  for (const NodeId old_id : cut_columns(arrangement, {2 * cuts.piece, 1}))
    single_x.push_back(x[old_id]);
  return {std::move(arrangement), std::move(halos), std::move(single_x)};
}

}  // namespace upward::layered
