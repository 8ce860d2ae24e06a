#include "planarity/decompose/bipolar.hpp"

#include <algorithm>

namespace upward {
namespace {

struct SearchTree {
  std::vector<VertexId> preorder;
  std::vector<VertexId> parent;
  std::vector<Index> low;  ///< the earliest position in `preorder` that a subtree has an edge to
};

/// A depth-first search that takes edge 0 first.
SearchTree search(const PlaneGraph& plane) {
  const Index count = plane.vertex_count();
  SearchTree tree{{}, std::vector<VertexId>(count), std::vector<Index>(count)};
  std::vector<Index> position(count, absent);
  std::vector<Index> tried(count, 0);
  const auto enter = [&](VertexId vertex, VertexId parent) {
    tree.low[vertex] = position[vertex] = count_of(tree.preorder);
    tree.preorder.push_back(vertex);
    tree.parent[vertex] = parent;
    return vertex;
  };
  const VertexId source = enter(plane.edges[0].source, absent);
  for (VertexId at = enter(plane.edges[0].target, source); at != source;) {
    if (tried[at] == plane.rotations[at].size()) {
      const Index low = tree.low[at];
      at = tree.parent[at];
      tree.low[at] = std::min(tree.low[at], low);
    } else if (const VertexId next = plane.origin(twin(plane.rotations[at][tried[at]++]));
               position[next] == absent) {
      at = enter(next, at);
    } else {
      tree.low[at] = std::min(tree.low[at], position[next]);
    }
  }
  return tree;
}

/// An st-numbering, by Tarjan's list: each vertex goes next to its parent, towards its low point.
std::vector<Index> heights(const PlaneGraph& plane) {
  const SearchTree tree = search(plane);
  const auto [source, sink] = plane.edges[0];
  std::vector<VertexId> above(plane.vertex_count(), absent);
  std::vector<VertexId> below(plane.vertex_count(), absent);
  std::vector<bool> is_below_last_child(plane.vertex_count(), true);
  const auto link = [&](VertexId lower, VertexId upper) {
    above[lower] = upper;
    below[upper] = lower;
  };
  link(source, sink);
  for (const VertexId vertex : std::span(tree.preorder).subspan(2)) {
    const VertexId parent = tree.parent[vertex];
    const bool goes_below = is_below_last_child[tree.preorder[tree.low[vertex]]];
    const VertexId lower = goes_below ? below[parent] : parent;
    link(vertex, above[lower]);
    link(lower, vertex);
    is_below_last_child[parent] = !goes_below;
  }
  std::vector<Index> height(plane.vertex_count());
  Index next = 0;
  for (VertexId vertex = source; vertex != absent; vertex = above[vertex]) height[vertex] = next++;
  return height;
}

}  // namespace

std::vector<Dart> orient_bipolar(const PlaneGraph& plane) {
  const std::vector<Index> height = heights(plane);
  std::vector<Dart> rising(plane.edges.size());
  for (Index edge = 0; edge < rising.size(); ++edge) {
    rising[edge] = 2 * edge + (height[plane.edges[edge].source] > height[plane.edges[edge].target]);
  }
  return rising;
}

std::vector<Dart> sweep(const PlaneGraph& plane, std::span<const Dart> rising, Side favoured) {
  const auto leaves = [&](Dart dart) { return dart != 0 && rising[edge_of(dart)] == dart; };
  std::vector<Dart> pending;
  const auto release = [&](VertexId vertex) {
    const auto rotation = plane.rotations[vertex];
    const auto at = [&](std::size_t place) { return rotation[place % rotation.size()]; };
    std::size_t place = 0;
    while (leaves(at(place))) ++place;
    while (!leaves(at(place))) ++place;
    const auto before = std::ssize(pending);
    while (leaves(at(place))) pending.push_back(at(place++));
    if (favoured == Side::left) std::reverse(pending.begin() + before, pending.end());
  };

  // A vertex releases its outgoing edges once all incoming ones are in the order. The sink never
  // does, as edge 0 is left out.
  std::vector<Index> waiting_for(plane.vertex_count(), 0);
  for (const Dart dart : rising) ++waiting_for[plane.origin(twin(dart))];
  std::vector<Dart> order;
  order.reserve(rising.size());
  for (release(plane.edges[0].source); !pending.empty();) {
    order.push_back(pending.back());
    pending.pop_back();
    const VertexId head = plane.origin(twin(order.back()));
    if (--waiting_for[head] == 0) release(head);
  }
  return order;
}

}  // namespace upward
