// Chooses the outer face of a rigid skeleton. It demands two large angles more than an inner face.
// So with every face taken as inner, a flow leaves two large angles over, and the outer face is one
// that both can reach. One flow therefore serves all faces.
//
// A no rests on the faces and the children that are skipped, so here is why they may be.
//
// Faces. Suppose that raising the demand of a face leaves a large angle over. Let S be the nodes
// that this angle can reach in the residual network. Every arc out of S is full and every arc into
// it is empty, and yet S holds more than it demands. So no flow is even unless the demand inside S
// grows: the outer face must lie in S. The face that was tried is not in S, as the other nodes
// would then be short even with no face raised, which the first flow has ruled out.
//
// Children. Call S a *bottleneck*, and likewise a set that gets less than it demands although every
// face is inner, and a vertex whose edges cannot be drawn in their order. Now let the outer face
// lie inside a child c. All other children then have shapes from their feasible sets, and all
// skeleton faces are inner. Only the shape of c is new. It can change the demands of the faces at
// the two poles of c, whether those poles have a large angle to give, and the choices of the
// children that end there. If no face at these poles is in the bottleneck or beside one of its
// nodes, then the nodes of the bottleneck and its arcs are all as they were, and it still refutes
// the problem. sat_model.cpp has the argument for the children that the SAT search rules out.
#include <algorithm>
#include <utility>

#include "graph/assert.hpp"
#include "planarity/rigid/relaxation.hpp"
#include "planarity/rigid/rigid_node.hpp"
#include "planarity/rigid/sat_search.hpp"

namespace upward {
namespace {

constexpr Index most_faces_tried_in_turn = 8;

/// Whether the ends of a child are the same with the outer face inside it. A shape of weight 0 at a
/// pole shows that all edges there have one direction, and a shape of weight 1 shows that they have
/// both. But a child that always needs weight 2 might do without, given the outer face.
bool has_certain_ends(const FeasibleSet& set) {
  constexpr Word light_at_u = families_where([](Shape s) { return s.weight_u < full_weight; });
  constexpr Word light_at_v = families_where([](Shape s) { return s.weight_v < full_weight; });
  return (set.families() & light_at_u) != 0 && (set.families() & light_at_v) != 0;
}

class OuterFaceChooser {
 public:
  OuterFaceChooser(const RigidNode& node, Exposure exposure, std::vector<bool> hopeful)
      : node_(node), skeleton_(node.skeleton), exposure_(exposure), hopeful_(std::move(hopeful)) {}

  OuterFaceSearch run() {
    std::optional<RigidEmbedding> embedding;
    if (const std::optional<Corners> corners = node_.corners()) {
      embedding = exposure_.vertex == absent ? try_faces(*corners, absent) : try_exposing(*corners);
      if (!embedding) keep_children_near_bottleneck();
    } else {
      keep_only_child_without_shape();
    }
    if (embedding) return {std::move(embedding), {}, {}};
    return {std::nullopt, hopeful_, suspects()};
  }

 private:
  /// A child without a shape can be embedded only with the outer face inside it.
  void keep_only_child_without_shape() {
    const bool is_alone = std::ranges::count(node_.children, Algebra::nothing) == 1;
    for (Index edge = 0; edge < hopeful_.size(); ++edge) {
      if (!is_alone || node_.children[edge] != Algebra::nothing) hopeful_[edge] = false;
    }
  }

  std::optional<RigidEmbedding> try_exposing(const Corners& corners) {
    const VertexId vertex = exposure_.vertex;
    Corners settled = corners;
    const int left = settled.settle(vertex);
    if (exposure_.kind != Exposure::Kind::loose) return try_faces(corners, absent);
    if (left == full_weight) return try_faces(corners, vertex);
    for (const Dart dart : skeleton_.rotations[vertex]) {
      if (settled.end(dart).weight < full_weight) continue;
      // This child would take all the weight. It must leave a flat angle for the outer face, on one
      // side or the other.
      for (const EdgeDirection first : {EdgeDirection::out, EdgeDirection::in}) {
        settled.set_end(dart, fixed_end(1, first));
        if (auto embedding = try_faces(settled, absent)) return embedding;
      }
      return std::nullopt;
    }
    return try_faces(corners, absent);
  }

  std::optional<RigidEmbedding> try_faces(Corners corners, VertexId withheld) {
    const AngleProblem problem =
        pose_problem(skeleton_, node_.children, corners, {absent, {}, withheld}, node_.algebra);
    if (problem.dead_end != absent) {
      std::vector<FaceId> around;
      for (const Dart dart : skeleton_.rotations[problem.dead_end]) {
        around.push_back(skeleton_.left_face[dart]);
      }
      dead_end_ = problem.dead_end;
      note({{}, std::move(around)});
      return std::nullopt;
    }
    if (exposure_.vertex != absent) corners.settle(exposure_.vertex);
    const std::vector<Dart> angles = candidates(corners, withheld != absent);
    std::vector<FaceId> faces;
    faces.reserve(angles.size());
    for (const Dart dart : angles) faces.push_back(skeleton_.left_face[dart]);

    auto found = solve(problem, std::move(faces), withheld == absent ? 2 : 1);
    if (!found) return std::nullopt;
    const Dart outer = *std::ranges::find(angles, found->first,
                                          [&](Dart dart) { return skeleton_.left_face[dart]; });
    if (withheld != absent) found->second.weights[outer] = full_weight;
    return RigidEmbedding{skeleton_.clockwise(), std::move(found->second), outer};
  }

  /// One angle of each face that may be outer. Large faces come first: they are the likeliest, and
  /// make the best pictures.
  [[nodiscard]] std::vector<Dart> candidates(const Corners& corners, bool becomes_large) const {
    std::vector<Dart> angles;
    std::vector<Index> size(skeleton_.face_count, 0);
    for (Dart dart = 0; dart < skeleton_.dart_count(); ++dart) {
      const bool is_first = size[skeleton_.left_face[dart]]++ == 0;
      const int weight = becomes_large ? full_weight : corners.angles()[dart];
      if (exposure_.vertex == absent ? is_first
                                     : skeleton_.origin(dart) == exposure_.vertex &&
                                           exposure_.is_met_by(weight, corners.end(dart).first)) {
        angles.push_back(dart);
      }
    }
    std::ranges::stable_sort(angles, std::greater<>(),
                             [&](Dart dart) { return size[skeleton_.left_face[dart]]; });
    return angles;
  }

  std::optional<std::pair<FaceId, Angles>> solve(const AngleProblem& problem,
                                                 std::vector<FaceId> faces, int left_over) {
    Relaxation relaxation(problem, node_.algebra.methods());
    if (relaxation.solve(node_.watch) > 0) {
      note(relaxation.starved());
      return std::nullopt;
    }
    while (!faces.empty()) {
      relaxation.raise_demand(faces.front(), left_over);
      if (relaxation.solve(node_.watch) == 0) {
        Attempt attempt = relaxation.refine(node_.watch);
        if (attempt.angles) return std::pair(faces.front(), std::move(*attempt.angles));
        relaxation.raise_demand(faces.front(), -left_over);
        // Branching refutes one face at a time, and tells nothing about the children.
        if (!attempt.is_final || skeleton_.face_count > most_faces_tried_in_turn) {
          return solve_by_sat(relaxation, {std::move(faces), {}, left_over});
        }
        faces.erase(faces.begin());
        continue;
      }
      Bottleneck flooded = relaxation.flooded();
      relaxation.raise_demand(faces.front(), -left_over);
      std::vector<bool> is_inside(skeleton_.face_count);
      for (const FaceId face : flooded.inside) is_inside[face] = true;
      UPWARD_ASSERT(!is_inside[faces.front()]);
      std::erase_if(faces, [&](FaceId face) { return !is_inside[face]; });
      note(std::move(flooded));
    }
    return std::nullopt;
  }

  std::optional<std::pair<FaceId, Angles>> solve_by_sat(Relaxation& relaxation,
                                                        OuterChoice choice) {
    // With a vertex to expose, only the few children at that vertex are hopeful anyway.
    for (Index edge = 0; edge < hopeful_.size() && exposure_.vertex == absent; ++edge) {
      if (hopeful_[edge] && has_certain_ends(node_.algebra[node_.children[edge]])) {
        choice.edges.push_back(edge);
      }
    }
    has_used_sat_ = true;
    SatSearch search(relaxation, {.outer = choice}, node_.algebra.methods(), node_.watch);
    if (std::optional<Angles> angles = search.choose_outer_face()) {
      return std::pair(search.outer_face(), std::move(*angles));
    }
    for (const Index edge : choice.edges) hopeful_[edge] = false;
    for (const Index edge : search.edges_that_may_hold_outer_face()) hopeful_[edge] = true;
    return std::nullopt;
  }

  /// Any bottleneck rules out the children far from it, and the smallest rules out the most.
  void note(Bottleneck bottleneck) {
    std::vector<FaceId>& faces = bottleneck.beside;
    faces.insert(faces.end(), bottleneck.inside.begin(), bottleneck.inside.end());
    if (bottleneck_.empty() || faces.size() < bottleneck_.size()) bottleneck_ = std::move(faces);
  }

  [[nodiscard]] std::vector<bool> vertices_at_bottleneck() const {
    std::vector<bool> is_at_bottleneck(skeleton_.face_count);
    for (const FaceId face : bottleneck_) is_at_bottleneck[face] = true;
    std::vector<bool> is_near(skeleton_.vertex_count());
    for (Dart dart = 0; dart < skeleton_.dart_count(); ++dart) {
      if (is_at_bottleneck[skeleton_.left_face[dart]]) is_near[skeleton_.origin(dart)] = true;
    }
    return is_near;
  }

  void keep_children_near_bottleneck() {
    if (bottleneck_.empty()) return;
    const std::vector<bool> is_near = vertices_at_bottleneck();
    for (Index edge = 0; edge < hopeful_.size(); ++edge) {
      const auto [u, v] = skeleton_.edges[edge];
      if (!is_near[u] && !is_near[v]) hopeful_[edge] = false;
    }
  }

  /// The dead end, or the vertices on the bottleneck, or the poles of the children that the SAT
  /// search left hopeful.
  [[nodiscard]] std::vector<VertexId> suspects() const {
    if (dead_end_ != absent) return {skeleton_.block_vertices[dead_end_]};
    const std::vector<bool> is_near = vertices_at_bottleneck();
    std::vector<VertexId> found;
    for (Dart dart = 0; dart < skeleton_.dart_count(); ++dart) {
      const VertexId vertex = skeleton_.origin(dart);
      if (has_used_sat_ ? hopeful_[edge_of(dart)] : is_near[vertex])
        found.push_back(skeleton_.block_vertices[vertex]);
    }
    return found;
  }

  const RigidNode& node_;
  const Skeleton& skeleton_;
  Exposure exposure_;
  std::vector<bool> hopeful_;
  VertexId dead_end_ = absent;
  bool has_used_sat_ = false;
  std::vector<FaceId> bottleneck_;  ///< the faces in and beside the smallest one so far
};

}  // namespace

OuterFaceSearch find_outer_face(const RigidNode& node, Exposure exposure,
                                std::vector<bool> hopeful) {
  return OuterFaceChooser(node, exposure, std::move(hopeful)).run();
}

}  // namespace upward
