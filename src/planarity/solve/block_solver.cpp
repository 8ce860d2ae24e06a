// The outer face of any embedding is a face of a rigid skeleton, or lies beside an edge of the
// block that is a child of a series or parallel node. So a search that tries all of those misses no
// embedding. The outside pass visits them from the root down, and stops at the first that works,
// which is usually the root. It skips a node whose outside has no shape, as the rest of the block
// could then not be drawn with the outer face inside that node. It skips a path on a skeleton,
// since both faces beside it are faces of the skeleton. To expose a vertex, it starts at that
// vertex and enters only the nodes that have it as a pole.
#include "planarity/solve/block_solver.hpp"

#include <stdexcept>
#include <utility>

namespace upward {
namespace {

/// The anchor from which the search for this requirement starts.
PartId starting_point(const Parts& parts, OuterRequirement requirement) {
  if (requirement.edge != absent) return requirement.edge;
  const VertexId vertex = requirement.exposure.vertex;
  const PartId anchor = parts.anchor();
  if (parts.kind(anchor) == PartKind::rigid) {
    if (vertex == absent || parts.rigid(anchor).skeleton.find(vertex) != absent) return anchor;
  } else if (parts.kind(anchor) == PartKind::edge) {
    if (vertex == absent || touches(parts.poles(anchor), vertex)) return anchor;
  }
  PartId edge = 0;
  while (vertex != absent && !touches(parts.poles(edge), vertex)) ++edge;
  return edge;
}

}  // namespace

bool BlockSolver::can_meet(const Block& block, OuterRequirement requirement) {
  // All of a cycle is on the outer face, and any one source or sink may have its large angle there.
  if (block.is_bridge() || block.is_cycle()) return true;
  Parts parts = decomposition_.parts(block);
  const std::optional<Witness> witness = search(parts, requirement);
  if (!witness) name_suspects(block);
  // With the anchor moved there, `embed` finds its witness at the root.
  if (witness && witness->node != SpqrTree::root)
    parts.move_anchor(passes_.tree().part(witness->node));
  return witness.has_value();
}

/// The poles of a lowest node without a shape, or else the bottleneck of a rigid root.
void BlockSolver::name_suspects(const Block& block) {
  const SpqrTree& tree = passes_.tree();
  for (NodeId node = tree.size(); node-- > SpqrTree::root;) {
    if (passes_.inside(node) != Algebra::nothing || tree.kind(node) == NodeKind::outside) continue;
    if (node != SpqrTree::root || tree.kind(node) != NodeKind::rigid) {
      suspects_ = {tree.poles(node).source, tree.poles(node).target};
    }
    break;
  }
  for (VertexId& vertex : suspects_) vertex = block.input_vertices[vertex];
}

void BlockSolver::embed(const Block& block, OuterRequirement requirement, Rotations& rotations) {
  if (block.is_bridge()) return rotations.set_bridge(block);
  Parts parts = decomposition_.parts(block);
  std::optional<Witness> witness = search(parts, requirement);
  // `can_meet` has left the anchor in the right place, unless it was last asked for something else.
  if (witness && witness->node != SpqrTree::root) {
    parts.move_anchor(passes_.tree().part(witness->node));
    witness = search(parts, requirement);
  }
  if (!witness || witness->node != SpqrTree::root) {
    throw std::logic_error("a block lacks the embedding that was promised for it");
  }
  if (witness->rigid) {
    embedder_.embed(block, *witness->rigid, rotations);
  } else {
    embedder_.embed(block, witness->shape, rotations);
  }
}

std::optional<BlockSolver::Witness> BlockSolver::search(Parts& parts,
                                                        OuterRequirement requirement) {
  parts.move_anchor(starting_point(parts, requirement));
  passes_.run_inside(parts);
  suspects_.clear();
  const SpqrTree& tree = passes_.tree();
  const Exposure exposure = requirement.exposure;
  if (tree.kind(SpqrTree::root) != NodeKind::rigid) {
    std::optional<Witness> witness =
        try_edge(SpqrTree::root, passes_.inside(SpqrTree::root), exposure);
    if (witness || requirement.edge != absent) return witness;
  }

  const std::function<bool(NodeId)> is_on_the_way = [&](NodeId node) {
    return exposure.vertex == absent || touches(tree.poles(node), exposure.vertex);
  };
  for (pending_.assign(1, {SpqrTree::root, Algebra::nothing}); !pending_.empty();) {
    const Outside at = pending_.back();
    pending_.pop_back();
    if (tree.kind(at.node) == NodeKind::edge) {
      if (auto witness = try_edge(at.node, passes_.root_shapes(at), exposure)) return witness;
    } else if (tree.kind(at.node) == NodeKind::rigid) {
      const VertexId vertex = tree.skeleton(at.node).find(exposure.vertex);
      std::vector<bool> hopeful;
      for (const NodeId child : tree.children(at.node)) {
        // A path has no inner face.
        hopeful.push_back(tree.kind(child) != NodeKind::outside && !passes_.is_path(child) &&
                          is_on_the_way(child));
      }
      OuterFaceSearch found =
          find_outer_face(passes_.rigid_node(at), {vertex, exposure.kind}, std::move(hopeful));
      if (found.embedding) return Witness{at.node, {}, std::move(found.embedding)};
      if (at.node == SpqrTree::root) suspects_ = std::move(found.suspects);
      const auto may_hold_outer_face = [&](NodeId child) -> bool {
        return found.hopeful[child - tree.first_child(at.node)];
      };
      passes_.descend(at, may_hold_outer_face, pending_);
    } else {
      passes_.descend(at, is_on_the_way, pending_);
    }
  }
  return std::nullopt;
}

/// Takes the shape with the least weight inside, as its picture wraps around the poles the least.
std::optional<BlockSolver::Witness> BlockSolver::try_edge(NodeId node, SetId root_shapes,
                                                          Exposure exposure) {
  const bool at_u = passes_.tree().poles(node).source == exposure.vertex;
  std::optional<Witness> best;
  algebra_[root_shapes].for_each_family([&](Shape base, const IntSet& half_turns) {
    const bool will_do = exposure.vertex == absent ||
                         (at_u ? exposure.is_met_by(full_weight - base.weight_u, base.left_u)
                               : exposure.is_met_by(full_weight - base.weight_v, base.left_v()));
    const auto weight = [](Shape shape) { return shape.weight_u + shape.weight_v; };
    if (will_do && (!best || weight(base) < weight(best->shape))) {
      best = Witness{node, Shape::of(base.family(), half_turns.range().low)};
    }
  });
  return best;
}

}  // namespace upward
