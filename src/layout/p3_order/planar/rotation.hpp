// An upward embedding in a form that is cheap to walk and to change: the edge ends around each
// vertex as a ring, and the one large angle of each source and sink.
#pragma once

#include <cstdint>
#include <vector>

#include "graph/ids.hpp"
#include "upward/embedding.hpp"
#include "upward/graph.hpp"

namespace upward::layered {

using FaceId = Index;

constexpr Dart source_dart(EdgeId edge) { return 2 * edge; }
constexpr Dart target_dart(EdgeId edge) { return 2 * edge + 1; }

/// A dart also names the angle between it and the next dart clockwise.
class Rotation {
 public:
  /// `graph` is connected, has an edge, and outlives this.
  Rotation(const Digraph& graph, const Embedding& embedding);

  [[nodiscard]] const Digraph& graph() const { return *graph_; }
  [[nodiscard]] Dart dart_count() const { return count_of(next_); }
  [[nodiscard]] VertexId vertex(Dart dart) const { return origin(graph_->edges(), dart); }

  /// Clockwise, the outgoing edges come from left to right, the incoming from right to left.
  [[nodiscard]] Dart next(Dart dart) const { return next_[dart]; }
  [[nodiscard]] Dart previous(Dart dart) const { return previous_[dart]; }
  /// The next angle on a walk that keeps the face to its left.
  [[nodiscard]] Dart next_in_face(Dart angle) const { return twin(next_[angle]); }

  /// The angle lies between two outgoing edges, or between two incoming ones.
  [[nodiscard]] bool is_switch(Dart angle) const {
    return is_forward(angle) == is_forward(next_[angle]);
  }
  [[nodiscard]] bool is_large(Dart angle) const { return large_[vertex(angle)] == angle; }
  /// `absent` unless the vertex is a source or a sink.
  [[nodiscard]] Dart large_angle(VertexId vertex) const { return large_[vertex]; }
  /// The next dart is the neighbour of this one in the same list of `Embedding`.
  [[nodiscard]] bool is_small(Dart angle) const { return is_switch(angle) && !is_large(angle); }

  /// Visits the darts around a vertex clockwise, from `first` on.
  void for_each_around(Dart first, auto visit) const {
    Dart dart = first;
    do {
      visit(dart);
      dart = next_[dart];
    } while (dart != first);
  }

  /// Visits the angles of a face, from `first` on.
  void for_each_in_face(Dart first, auto visit) const {
    Dart angle = first;
    do {
      visit(angle);
      angle = next_in_face(angle);
    } while (angle != first);
  }

  void link(Dart dart, Dart next) {
    next_[dart] = next;
    previous_[next] = dart;
  }
  void make_large(Dart angle) { large_[vertex(angle)] = angle; }
  /// Swaps left and right at the vertex of this dart.
  void mirror_vertex(Dart dart);

 private:
  const Digraph* graph_;
  std::vector<Dart> next_;
  std::vector<Dart> previous_;
  std::vector<Dart> large_;
};

struct Face {
  Dart first_angle = absent;
  Index angle_count = 0;
  /// Its large angles less its small ones. Upward means -2 for an inner face, 2 for the outer.
  int turn = 0;
};

struct Faces {
  explicit Faces(const Rotation& rotation);

  std::vector<Face> all;
  std::vector<FaceId> of_angle;
  /// The face that turns most.
  FaceId outer = 0;
};

/// For each vertex but that of `root`, in the order of a breadth-first search, the dart at the
/// vertex of the edge that reaches it.
[[nodiscard]] std::vector<Dart> spanning_tree(const Rotation& rotation, Dart root);

}  // namespace upward::layered
