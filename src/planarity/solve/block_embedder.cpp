// The edges of a node are consecutive in the rotations of its two poles. So each node is told where
// its edges begin there, and divides those places among its children. It also starts the rotations
// of the vertices that its children share. Clockwise is from left to right at u, and from right to
// left at v.
#include "planarity/solve/block_embedder.hpp"

#include <algorithm>

#include "graph/assert.hpp"
#include "planarity/shapes/padding.hpp"

namespace upward {

void BlockEmbedder::embed(const Block& block, Shape root_shape, Rotations& rotations) {
  summarize(block);
  tasks_.assign(1, {SpqrTree::root, root_shape, {}, {}});
  run_tasks(block, rotations);
}

void BlockEmbedder::embed(const Block& block, const RigidEmbedding& root, Rotations& rotations) {
  summarize(block);
  tasks_.clear();
  split_rigid({SpqrTree::root, {}, {}, {}}, root);
  run_tasks(block, rotations);
}

void BlockEmbedder::summarize(const Block& block) {
  summary_.resize(tree_.size());
  for (NodeId node = tree_.size(); node-- > SpqrTree::root;) {
    Summary& summary = summary_[node] = {0, 0, absent};
    if (tree_.kind(node) == NodeKind::edge) {
      summary = {1, 1, block.input_edges[tree_.part(node)]};
      continue;
    }
    const auto [u, v] = tree_.poles(node);
    for (const NodeId child : tree_.children(node)) {
      const auto degree_at = [&](VertexId pole) {
        return (tree_.poles(child).source == pole ? summary_[child].degree_u : 0) +
               (tree_.poles(child).target == pole ? summary_[child].degree_v : 0);
      };
      summary.degree_u += degree_at(u);
      summary.degree_v += degree_at(v);
      summary.first_input_edge =
          std::min(summary.first_input_edge, summary_[child].first_input_edge);
    }
  }
}

void BlockEmbedder::run_tasks(const Block& block, Rotations& rotations) {
  while (!tasks_.empty()) {
    watch_.spend();
    const Task task = tasks_.back();
    tasks_.pop_back();
    UPWARD_ASSERT(algebra_[passes_.inside(task.node)].contains(task.shape));
    if (tree_.kind(task.node) == NodeKind::edge) {
      const auto [u, v] = tree_.poles(task.node);
      rotations.set(block, tree_.part(task.node), u, task.at_u.place, task.at_u.position);
      rotations.set(block, tree_.part(task.node), v, task.at_v.place, task.at_v.position);
    } else if (tree_.kind(task.node) == NodeKind::series) {
      split_series(task);
    } else if (tree_.kind(task.node) == NodeKind::parallel) {
      split_parallel(task);
    } else {
      split_rigid(task, embed_rigid_shape(passes_.rigid_node({task.node, Algebra::nothing}),
                                          tree_.outside_dart(task.node), task.shape));
    }
  }
}

void BlockEmbedder::split_series(const Task& task) {
  const NodeId first = tree_.first_child(task.node);
  const NodeId second = first + 1;
  const SeriesChoice choice =
      algebra_.choose_series(passes_.inside(first), passes_.inside(second), task.shape);
  // The rotation between them holds the second part, the right angle, the first part, the left
  // angle.
  const Start first_at_middle{summary_[second].degree_u,
                              full_weight - choice.left_weight - choice.first.weight_v};
  tasks_.push_back({first, choice.first, task.at_u, first_at_middle});
  tasks_.push_back({second, choice.second, {}, task.at_v});
}

void BlockEmbedder::split_parallel(const Task& task) {
  const auto children = tree_.children(task.node);
  children_.resize(children.size());
  std::ranges::copy(children, children_.begin());
  std::ranges::sort(children_, {}, [&](NodeId child) { return summary_[child].first_input_edge; });
  // Seen from a pole that the edges enter, the picture is upside down.
  if (task.shape.left_u == EdgeDirection::in) std::ranges::reverse(children_);
  child_sets_.clear();
  for (const NodeId child : children_) child_sets_.push_back(passes_.inside(child));

  Index place_u = task.at_u.place;
  Index place_v = task.at_v.place + summary_[task.node].degree_v;
  for (const auto& [index, slot] : algebra_.order_children(child_sets_, task.shape)) {
    const NodeId child = children_[index];
    place_v -= summary_[child].degree_v;
    tasks_.push_back({child,
                      slot.shape_in(task.shape),
                      {place_u, task.at_u.position + slot.from.u},
                      {place_v, task.at_v.position + task.shape.weight_v - slot.to.v}});
    place_u += summary_[child].degree_u;
  }
  UPWARD_ASSERT(place_u == task.at_u.place + summary_[task.node].degree_u);
  UPWARD_ASSERT(place_v == task.at_v.place);
}

void BlockEmbedder::split_rigid(const Task& task, const RigidEmbedding& embedding) {
  const Skeleton& skeleton = tree_.skeleton(task.node);
  const Dart outside = tree_.outside_dart(task.node);
  const NodeId first = tree_.first_child(task.node);
  std::vector<Start> starts(skeleton.dart_count());
  const auto go_round = [&](Dart from, Dart until, Start start) {
    Dart dart = from;
    do {
      const Shape shape = embedding.angles.shapes[edge_of(dart)];
      const Summary& summary = summary_[first + edge_of(dart)];
      start.position += embedding.angles.weights[dart];
      starts[dart] = start;
      start.position += is_forward(dart) ? shape.weight_u : shape.weight_v;
      start.place += is_forward(dart) ? summary.degree_u : summary.degree_v;
      dart = embedding.clockwise[dart];
    } while (dart != until);
  };
  for (VertexId vertex = 0; vertex < skeleton.vertex_count(); ++vertex) {
    const auto is_at = [&](Dart dart) { return dart != absent && skeleton.origin(dart) == vertex; };
    if (is_at(outside)) {
      go_round(embedding.clockwise[outside], outside, task.at_u);
    } else if (outside != absent && is_at(twin(outside))) {
      go_round(embedding.clockwise[twin(outside)], twin(outside), task.at_v);
    } else {
      const Dart from =
          is_at(embedding.exposed) ? embedding.exposed : skeleton.rotations[vertex][0];
      go_round(from, from, {});
    }
  }

  for (const NodeId child : tree_.children(task.node)) {
    if (tree_.kind(child) == NodeKind::outside) continue;
    const Index edge = child - first;
    const auto [shape, padding] =
        unpad(algebra_[passes_.inside(child)], embedding.angles.shapes[edge]);
    starts[2 * edge].position += padding.left_u;
    starts[2 * edge + 1].position += padding.right_v;
    tasks_.push_back({child, shape, starts[2 * edge], starts[2 * edge + 1]});
  }
}

}  // namespace upward
