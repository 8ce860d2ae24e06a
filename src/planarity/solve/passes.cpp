// A side of a part closes a cycle with any path around the part. In an upward drawing the turns
// inside any cycle sum to -2, and each vertex on the path adds at most 1 either way. So a part
// turns by at most 3 more than that path is long, in every embedding of the whole block. Cutting
// its set to this *window* therefore loses no embedding. The same holds for the outside of a node
// and a path through the node. docs/algorithm.md shows that the windows have near-linear width in
// all.
#include "planarity/solve/passes.hpp"

#include <algorithm>
#include <array>

#include "graph/assert.hpp"

namespace upward {

int Passes::window(Index length) const {
  return std::min(static_cast<int>(length) + window_margin_, unbounded_turn);
}

std::vector<Index> Passes::face_lengths(NodeId node) const {
  const Skeleton& skeleton = tree_.skeleton(node);
  std::vector<Index> lengths(skeleton.face_count, 0);
  for (Dart dart = 0; dart < skeleton.dart_count(); ++dart) {
    lengths[skeleton.left_face[dart]] += length_[tree_.first_child(node) + edge_of(dart)];
  }
  return lengths;
}

void Passes::measure_lengths() {
  length_.resize(tree_.size());
  is_path_.assign(tree_.size(), 0);
  for (NodeId node = tree_.size(); node-- > SpqrTree::root + 1;) {
    const NodeId first = tree_.first_child(node);
    switch (tree_.kind(node)) {
      case NodeKind::edge:
        length_[node] = is_path_[node] = 1;
        break;
      case NodeKind::series:
        length_[node] = length_[first] + length_[first + 1];
        is_path_[node] = is_path_[first] & is_path_[first + 1];
        break;
      case NodeKind::parallel:
        length_[node] =
            std::ranges::min(std::span(length_).subspan(first, tree_.child_count(node)));
        break;
      case NodeKind::rigid: {
        // Any path between the poles gives a valid window. The two along the outside edge are the
        // easiest to measure.
        const std::vector<Index> around = face_lengths(node);
        const std::vector<FaceId>& face = tree_.skeleton(node).left_face;
        const Dart outside = tree_.outside_dart(node);
        length_[node] = std::min(around[face[outside]], around[face[twin(outside)]]);
        break;
      }
      case NodeKind::outside:
        length_[node] = 0;
        break;
    }
  }
}

void Passes::measure_detours() {
  detour_.resize(tree_.size());
  detour_[SpqrTree::root] = absent;
  for (NodeId node = SpqrTree::root; node < tree_.size(); ++node) {
    const NodeId first = tree_.first_child(node);
    if (tree_.kind(node) == NodeKind::series) {
      detour_[first] = detour_[node] + length_[first + 1];
      detour_[first + 1] = detour_[node] + length_[first];
    } else if (tree_.kind(node) == NodeKind::parallel) {
      Index shortest = detour_[node];
      Index second = absent;
      for (const NodeId child : tree_.children(node)) {
        second = std::min(second, std::max(shortest, length_[child]));
        shortest = std::min(shortest, length_[child]);
      }
      for (const NodeId child : tree_.children(node)) {
        detour_[child] = length_[child] == shortest ? second : shortest;
      }
    } else if (tree_.kind(node) == NodeKind::rigid) {
      if (node != SpqrTree::root)
        length_[first + edge_of(tree_.outside_dart(node))] = detour_[node];
      const std::vector<Index> around = face_lengths(node);
      const std::vector<FaceId>& face = tree_.skeleton(node).left_face;
      for (const NodeId child : tree_.children(node)) {
        const Dart dart = 2 * (child - first);
        detour_[child] = std::min(around[face[dart]], around[face[twin(dart)]]) - length_[child];
      }
    }
  }
}

void Passes::run_inside(const Parts& parts, int window_margin) {
  window_margin_ = window_margin;
  tree_.build(parts);
  measure_lengths();
  measure_detours();
  inside_.assign(tree_.size(), Algebra::nothing);
  for (NodeId node = tree_.size(); node-- > SpqrTree::root;) {
    watch_.spend();
    const NodeId first = tree_.first_child(node);
    SetId& set = inside_[node];
    // Children come after their parent, so their sets are ready.
    UPWARD_ASSERT(tree_.child_count(node) == 0 || first > node);
    if (tree_.kind(node) == NodeKind::edge) {
      const bool leaves_u = parts.poles(tree_.part(node)) == tree_.poles(node);
      set = leaves_u ? Algebra::edge_from_u : Algebra::edge_from_v;
    } else if (tree_.kind(node) == NodeKind::series) {
      set = algebra_.series(inside_[first], inside_[first + 1], window(detour_[node]));
    } else if (tree_.kind(node) == NodeKind::parallel) {
      set = algebra_.parallel(child_sets(node));
    } else if (tree_.kind(node) == NodeKind::rigid && node != SpqrTree::root) {
      set = rigid_shapes(rigid_node({node, Algebra::nothing}), tree_.outside_dart(node),
                         window(std::min(length_[node], detour_[node])));
    }
  }
}

RigidNode Passes::rigid_node(Outside at) {
  if (const Dart outside = tree_.outside_dart(at.node); outside != absent) {
    inside_[tree_.first_child(at.node) + edge_of(outside)] =
        is_forward(outside) ? at.set : algebra_.reversed(at.set);
  }
  return {tree_.skeleton(at.node), child_sets(at.node), algebra_, watch_};
}

SetId Passes::root_shapes(Outside edge) {
  return algebra_.parallel(std::array{inside_[edge.node], edge.set});
}

void Passes::descend(Outside from, const std::function<bool(NodeId)>& wanted,
                     Array<Outside>& pending) {
  UPWARD_ASSERT(from.node == SpqrTree::root || from.set != Algebra::nothing);
  const auto offer = [&](NodeId child, const auto& outside) {
    watch_.spend();
    if (!wanted(child)) return;
    if (const SetId set = outside(); set != Algebra::nothing) pending.push_back({child, set});
  };
  const NodeKind kind = tree_.kind(from.node);
  const NodeId first = tree_.first_child(from.node);
  if (kind == NodeKind::rigid) {
    const RigidNode node = rigid_node(from);
    for (const NodeId child : tree_.children(from.node)) {
      if (tree_.kind(child) == NodeKind::outside) continue;
      offer(child, [&] {
        return rigid_shapes(node, 2 * (child - first),
                            window(std::min(length_[child], detour_[child])));
      });
    }
  } else if (from.node == SpqrTree::root) {
    offer(first + 1, [&] { return inside_[first]; });
    offer(first, [&] { return inside_[first + 1]; });
  } else if (kind == NodeKind::series) {
    offer(first + 1, [&] {
      return algebra_.series(algebra_.reversed(inside_[first]), from.set,
                             window(length_[first + 1]));
    });
    offer(first, [&] {
      return algebra_.series(from.set, algebra_.reversed(inside_[first + 1]),
                             window(length_[first]));
    });
  } else if (kind == NodeKind::parallel) {
    algebra_.parallel_without_each(from.set, child_sets(from.node), results_);
    for (const NodeId child : tree_.children(from.node)) {
      offer(child, [&] { return results_[child - first]; });
    }
  }
}

}  // namespace upward
