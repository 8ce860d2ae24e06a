#include "planarity/explain/bare_paths.hpp"

#include <algorithm>

namespace upward {
namespace {

class Tracer {
 public:
  Tracer(Index vertex_count, std::span<const Edge> edges, Index outer_edge)
      : edges_(edges), degree_(vertex_count), is_taken_(edges.size()) {
    group_darts(vertex_count, edges, darts_);
    for (VertexId vertex = 0; vertex < vertex_count; ++vertex) {
      degree_[vertex] = count_of(darts_[vertex]);
    }
    if (outer_edge != absent) {  // its ends count as branching
      degree_[edges[outer_edge].source] += 2;
      degree_[edges[outer_edge].target] += 2;
    }
    for (VertexId vertex = 0; vertex < vertex_count; ++vertex) prune_from(vertex);
  }

  /// Calls `visit(edge)` for each edge of this one's bare path. False if there is none left to
  /// visit.
  template <class Visit>
  bool trace(Index edge, const Visit& visit) {
    if (is_taken_[edge]) return false;
    is_taken_[edge] = true;
    visit(edge);
    for (VertexId at : {edges_[edge].source, edges_[edge].target}) {
      for (Index next = 0; degree_[at] == 2 && (next = take_edge_at(at)) != absent;) {
        visit(next);
        at = other_end(edges_[next], at);
      }
    }
    return true;
  }

 private:
  Index take_edge_at(VertexId vertex) {
    const auto darts = darts_[vertex];
    const auto found = std::ranges::find_if(darts, [&](Dart d) { return !is_taken_[edge_of(d)]; });
    if (found == darts.end()) return absent;
    is_taken_[edge_of(*found)] = true;
    return edge_of(*found);
  }

  void prune_from(VertexId leaf) {
    while (degree_[leaf] == 1) {
      degree_[leaf] = 0;
      leaf = other_end(edges_[take_edge_at(leaf)], leaf);
      --degree_[leaf];
    }
  }

  std::span<const Edge> edges_;
  Groups<Dart> darts_;
  std::vector<Index> degree_;
  std::vector<bool> is_taken_;
};

}  // namespace

Groups<Index> find_bare_paths(Index vertex_count, std::span<const Edge> edges, Index outer_edge) {
  Tracer tracer(vertex_count, edges, outer_edge);
  std::vector<Index> path_of(edges.size(), absent);
  Index count = 0;
  for (Index edge = 0; edge < edges.size(); ++edge) {
    if (tracer.trace(edge, [&](Index member) { path_of[member] = count; })) ++count;
  }
  Groups<Index> paths;
  paths.assign(count, [&](const auto& put) {
    for (Index edge = 0; edge < edges.size(); ++edge) {
      if (path_of[edge] != absent) put(path_of[edge], edge);
    }
  });
  return paths;
}

}  // namespace upward
