#include "layout/p3_order/planar/rotation.hpp"

#include <algorithm>
#include <utility>

namespace upward::layered {

Rotation::Rotation(const Digraph& graph, const Embedding& embedding)
    : graph_(&graph),
      next_(2 * graph.edge_count()),
      previous_(2 * graph.edge_count()),
      large_(graph.vertex_count(), absent) {
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const auto outgoing = embedding.outgoing(vertex);
    const auto incoming = embedding.incoming(vertex);
    Dart last = incoming.empty() ? source_dart(outgoing.back()) : target_dart(incoming.front());
    if (outgoing.empty() || incoming.empty()) large_[vertex] = last;
    const auto append = [&](Dart dart) { link(std::exchange(last, dart), dart); };
    for (const EdgeId edge : outgoing) append(source_dart(edge));
    std::for_each(incoming.rbegin(), incoming.rend(),
                  [&](EdgeId edge) { append(target_dart(edge)); });
  }
}

void Rotation::mirror_vertex(Dart dart) {
  Dart& large = large_[vertex(dart)];
  if (large != absent) large = next_[large];
  for_each_around(dart, [&](Dart around) { std::swap(next_[around], previous_[around]); });
}

Faces::Faces(const Rotation& rotation) : of_angle(rotation.dart_count(), absent) {
  all.reserve(rotation.graph().edge_count() + 2 - rotation.graph().vertex_count());
  for (Dart first = 0; first < rotation.dart_count(); ++first) {
    if (of_angle[first] != absent) continue;
    const auto id = count_of(all);
    Face face{.first_angle = first};
    rotation.for_each_in_face(first, [&](Dart angle) {
      of_angle[angle] = id;
      ++face.angle_count;
      if (rotation.is_switch(angle)) face.turn += rotation.is_large(angle) ? 1 : -1;
    });
    all.push_back(face);
    if (face.turn > all[outer].turn) outer = id;
  }
}

std::vector<Dart> spanning_tree(const Rotation& rotation, Dart root) {
  std::vector<bool> reached(rotation.graph().vertex_count());
  std::vector<Dart> tree;
  tree.reserve(reached.size());
  const auto branch_out = [&](Dart from) {
    rotation.for_each_around(from, [&](Dart dart) {
      const VertexId neighbor = rotation.vertex(twin(dart));
      if (reached[neighbor]) return;
      reached[neighbor] = true;
      tree.push_back(twin(dart));
    });
  };
  reached[rotation.vertex(root)] = true;
  branch_out(root);
  for (std::size_t done = 0; done < tree.size();) branch_out(tree[done++]);
  return tree;
}

}  // namespace upward::layered
