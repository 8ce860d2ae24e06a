// The outside pass gives each node the shapes that all other edges together can take. Each such
// shape belongs to an upward embedding of the graph without that node. Deleting one edge of a path
// leaves the others pendant, which is as good as deleting them all. So if the outside of a path has
// any shape at all, then every edge of that path is needed for the no.
#include "planarity/explain/needed_edges.hpp"

#include "planarity/decompose/decomposition.hpp"
#include "planarity/solve/passes.hpp"

namespace upward {
namespace {

/// The usual windows drop the shapes that cannot close a face with their node. Here those count
/// too, and a margin that keeps most sets within a few words finds most of them.
constexpr int window_margin = 32;

/// The outside of a rigid node's child costs as much as several tests of the whole graph.
constexpr Index fewest_edges_in_rigid_child = 16;

/// Per node, how many of its edges are open.
std::vector<Index> count_open_edges(const SpqrTree& tree, const Block& block,
                                    const std::vector<bool>& is_open) {
  std::vector<Index> count(tree.size(), 0);
  for (NodeId node = tree.size(); node-- > SpqrTree::root;) {
    if (tree.kind(node) == NodeKind::edge) {
      count[node] = is_open[block.input_edges[tree.part(node)]] ? 1 : 0;
    }
    for (const NodeId child : tree.children(node)) count[node] += count[child];
  }
  return count;
}

/// A path is split evenly, so this recurses only to the logarithm of its length.
void close_all(const SpqrTree& tree, const Block& block, NodeId path, std::vector<bool>& is_open) {
  if (tree.kind(path) == NodeKind::edge) is_open[block.input_edges[tree.part(path)]] = false;
  for (const NodeId child : tree.children(path)) close_all(tree, block, child, is_open);
}

}  // namespace

void close_needed_edges(const Digraph& graph, std::vector<bool>& is_open, Watch& watch) {
  const Blocks blocks(graph, watch);
  if (blocks.size() != 1 || blocks[0].is_bridge()) return;
  Decomposition decomposition(blocks, watch);
  if (decomposition.graph_class() == GraphClass::non_planar) return;
  const Block block = blocks[0];
  Parts parts = decomposition.parts(block);
  if (parts.kind(parts.anchor()) != PartKind::rigid) parts.move_anchor(0);

  const BorrowedAlgebra algebra;
  Passes passes(*algebra, watch);
  passes.run_inside(parts, window_margin);
  const SpqrTree& tree = passes.tree();
  const std::vector<Index> open_edges = count_open_edges(tree, block, is_open);
  for (Array<Outside> pending{{SpqrTree::root, Algebra::nothing}}; !pending.empty();) {
    const Outside at = pending.back();
    pending.pop_back();
    if (passes.is_path(at.node)) {
      close_all(tree, block, at.node, is_open);
      continue;
    }
    const Index fewest = tree.kind(at.node) == NodeKind::rigid ? fewest_edges_in_rigid_child : 1;
    const auto is_worth_it = [&](NodeId child) { return open_edges[child] >= fewest; };
    passes.descend(at, is_worth_it, pending);
  }
}

}  // namespace upward
