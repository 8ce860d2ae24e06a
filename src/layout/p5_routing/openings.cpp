#include "layout/p5_routing/openings.hpp"

#include <algorithm>
#include <cstdlib>

#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

/// An edge that leaves a vertex passes this far above the corner of the next box.
constexpr Coordinate corner_clearance = 2;

}  // namespace

Openings::Openings(const Model& model, const Placement& placement, std::span<const Strip> strips,
                   bool labels_float)
    : model_(model),
      placement_(placement),
      strips_(strips),
      labels_float_(labels_float),
      solids_(placement.x.size(), {absent, absent}) {
  const std::vector<Node>& nodes = placement.arrangement.nodes;
  for (NodeId id = 0; id < nodes.size(); ++id) {
    width_ =
        std::max(width_, placement.x[id] + reach_of(model, placement.halos, nodes[id], right_hand));
  }
  const auto solid_from = [&](NodeId id, Hand hand) {
    const bool gives_way =
        labels_float ? nodes[id].is_on_edge() : nodes[id].kind == NodeKind::dummy;
    return gives_way && !nodes[id].is_column() ? solids_[id][hand] : id;
  };
  const std::vector<Neighbors> neighbors = find_neighbors(placement.arrangement);
  for (const auto [left, right] : neighbors)
    solids_[right][left_hand] = solid_from(left, left_hand);
  std::for_each(neighbors.rbegin(), neighbors.rend(), [&](Neighbors pair) {
    solids_[pair.left][right_hand] = solid_from(pair.right, right_hand);
  });
}

Opening Openings::find(NodeId id, Point anchor, bool is_above) const {
  const Node& node = placement_.arrangement.nodes[id];
  if (node.is_column()) return {anchor.x, anchor.x};
  Opening opening{anchor.x - leeway(id, anchor, left_hand, is_above),
                  anchor.x + leeway(id, anchor, right_hand, is_above)};
  if (node.kind == NodeKind::label && labels_float_) {
    opening.most =
        std::max(anchor.x, opening.most - reach_of(model_, placement_.halos, node, right_hand));
  } else if (node.kind == NodeKind::label) {
    // The edge may slant past its label, but must stay near it.
    const Coordinate height = strips_[node.first].extent[0] + strips_[node.first].extent[1];
    opening = {std::max(opening.least, anchor.x - std::min<Coordinate>(height * 2, 36)), anchor.x};
  }
  return opening;
}

Coordinate Openings::leeway(NodeId id, Point from, Hand hand, bool is_above) const {
  const std::vector<Node>& nodes = placement_.arrangement.nodes;
  const Node& node = nodes[id];
  const Strip& strip = strips_[node.first];
  const bool is_vertex = node.kind == NodeKind::vertex;
  const Coordinate rail = std::abs(strip.rails[is_above] - from.y);
  const Coordinate extent = strip.extent[is_above] - std::abs(from.y - strip.center);
  // How far an edge from `from` is on the rail, if it has gone `run` sideways at the height `rise`.
  const auto passing = [&](Coordinate run, Coordinate rise) {
    return rise >= rail ? run : static_cast<Coordinate>(real(run) * real(rail) / real(rise));
  };

  Coordinate free = hand == left_hand ? from.x : width_ - from.x;
  if (const NodeId solid = solids_[id][hand]; solid != absent) {
    const Coordinate distance = std::abs(placement_.x[solid] - from.x);
    const Coordinate margin = is_vertex ? half(model_.box_gap() / 2) : model_.box_gap();
    free = distance -
           reach_of(model_, placement_.halos, nodes[solid],
                    hand == left_hand ? right_hand : left_hand) -
           margin;
    if (is_vertex && nodes[solid].kind == NodeKind::vertex && free > 0) {
      free = std::min(distance - 1, passing(free, extent + corner_clearance));
    }
  }
  if (is_vertex) {
    const Halo& halo = placement_.halos.of_vertex[node.owner];
    if (is_above && halo.has_arch[hand]) free = std::min(free, halo.has_ports ? 0 : halo.core - 1);
    if (!halo.has_ports && halo.side_height[hand] > 0) {
      free = std::min(free, passing(halo.core - 1, halo.side_height[hand]));
    }
  }
  return std::max<Coordinate>(free, 0);
}

}  // namespace upward::layered
