#include "planarity/solve/shape_tree.hpp"

#include "planarity/decompose/reduction.hpp"

namespace upward {

std::optional<ShapeTree> ShapeTree::rooted_at(const Digraph& graph, EdgeId edge) {
  Watch watch;
  const Blocks blocks(graph, watch);
  const BlockEdge root = blocks.find(graph.edges()[edge]);
  const Block block = blocks[root.block];
  ShapeTree found;
  if (block.is_bridge()) {
    found.nodes_.push_back({NodeKind::edge, graph.edges()[edge], Algebra::edge_from_u, 0, 0});
    return found;
  }

  std::vector<Composite> room(block.edges.size());
  std::vector<RigidPart> no_rigid_parts;
  Parts parts(block.edges, room, no_rigid_parts);
  if (!Reducer().reduce(block, parts, watch).empty()) return std::nullopt;
  parts.move_anchor(root.edge);

  Passes passes(found.algebra_, watch);
  passes.run_inside(parts, unbounded_turn);
  const SpqrTree& tree = passes.tree();
  for (NodeId node = SpqrTree::root; node < tree.size(); ++node) {
    const auto [u, v] = tree.poles(node);
    found.nodes_.push_back({tree.kind(node),
                            {block.input_vertices[u], block.input_vertices[v]},
                            passes.inside(node),
                            tree.first_child(node),
                            tree.child_count(node)});
  }
  return found;
}

}  // namespace upward
