// Feasible sets against brute force, and the two passes against rooting at each edge.
#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "core/brute_force.hpp"
#include "planarity/decompose/decomposition.hpp"
#include "planarity/solve/shape_tree.hpp"
#include "support/random_graphs.hpp"
#include "upward/verify.hpp"

using namespace upward;
using namespace upward::testing;

namespace {

std::set<Shape> members(const FeasibleSet& set) {
  const std::vector<Shape> shapes = set.shapes();
  return {shapes.begin(), shapes.end()};
}

std::set<Shape> root_shapes(const Digraph& block, EdgeId edge) {
  const std::optional<ShapeTree> tree = ShapeTree::rooted_at(block, edge);
  return tree ? members(tree->shapes(SpqrTree::root)) : throw std::logic_error("a K4 minor");
}

/// Per edge, the root's shapes as one inside and one outside pass give them.
std::vector<std::set<Shape>> root_shapes_by_two_passes(const Digraph& graph) {
  const Options options;
  Watch watch(options);
  const Blocks blocks(graph, watch);
  Decomposition decomposition(blocks, watch);
  Parts parts = decomposition.parts(blocks[0]);
  parts.move_anchor(0);
  Algebra algebra;
  Passes passes(algebra, watch);
  passes.run_inside(parts);

  std::vector<std::set<Shape>> found(graph.edge_count());
  for (Array<Outside> pending{{SpqrTree::root, Algebra::nothing}}; !pending.empty();) {
    const Outside at = pending.back();
    pending.pop_back();
    if (passes.tree().kind(at.node) != NodeKind::edge) {
      passes.descend(
          at, [](NodeId) { return true; }, pending);
      continue;
    }
    const SetId set = passes.root_shapes(at);
    const bool runs_forward = passes.inside(at.node) == Algebra::edge_from_u;
    found[blocks[0].input_edges[passes.tree().part(at.node)]] =
        members(algebra[runs_forward ? set : algebra.reversed(set)]);
  }
  return found;
}

}  // namespace

TEST_CASE("brute force gives the same feasible set at every root") {
  Random random(41);
  std::set<Shape> seen;
  for (int round = 0; round < 300;) {
    const Digraph block = series_parallel_block(random, random.between(3, 10));
    if (candidate_count(block) > 5000) continue;
    ++round;
    std::vector<std::set<Shape>> expected(block.edge_count());
    for_each_upward_embedding(block, [&](const Embedding& embedding) {
      for (EdgeId edge = 0; edge < block.edge_count(); ++edge) {
        if (!verify(block, embedding, {.outer_edge = edge})) continue;
        expected[edge].insert(shape_at(block, embedding, edge));
      }
    });
    for (EdgeId edge = 0; edge < block.edge_count(); ++edge) {
      INFO(to_text(block), " rooted at edge ", edge);
      REQUIRE(root_shapes(block, edge) == expected[edge]);
      seen.insert(expected[edge].begin(), expected[edge].end());
    }
  }
  CHECK(seen.size() == 17);  // the edge on either side, with any weights
}

TEST_CASE("the two passes give each edge the feasible set of rooting there") {
  Random random(42);
  int with_shapes = 0;
  int without = 0;
  for (int round = 0; round < 300; ++round) {
    const Digraph block = series_parallel_block(random, random.between(3, 24));
    const std::vector<std::set<Shape>> found = root_shapes_by_two_passes(block);
    for (EdgeId edge = 0; edge < block.edge_count(); ++edge) {
      INFO(to_text(block), " rooted at edge ", edge);
      REQUIRE(found[edge] == root_shapes(block, edge));
      ++(found[edge].empty() ? without : with_shapes);
    }
  }
  CHECK(with_shapes > 1000);
  CHECK(without > 300);
}

TEST_CASE("the turns of a spiral leave a gap") {
  Edges edges;
  VertexId fresh = 1;
  edges.push_back({0, add_spiral(edges, 0, 16, fresh)});
  const auto tree = ShapeTree::rooted_at(Digraph(edges), static_cast<EdgeId>(edges.size() - 1));
  const std::vector<Shape> shapes = tree ? tree->shapes(2).shapes() : std::vector<Shape>{};
  CHECK(std::ranges::any_of(shapes, [](Shape shape) { return shape.turn > 12; }));
  CHECK(std::ranges::any_of(shapes, [](Shape shape) { return shape.turn < -12; }));
  CHECK(std::ranges::none_of(shapes, [](Shape shape) { return std::abs(shape.turn) < 12; }));
}
