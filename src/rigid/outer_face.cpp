// With every face taken as inner, two large angles are left over, and the outer face is one that
// both can reach. So one flow serves all faces. A face that fails shows a bottleneck, which holds a
// large angle that is left over. The outer face must lie in there, which rules out many others.
//
// An outer face inside a child changes the problem only around that child's poles. It cannot help
// unless one of them lies on a face at the bottleneck.
#include <algorithm>
#include <utility>

#include "rigid/relaxation.hpp"
#include "rigid/rigid_node.hpp"
#include "rigid/sat_model.hpp"

namespace upward {
namespace {

class Search {
 public:
  Search(const RigidNode& node, Exposure exposure)
      : node_(node), skeleton_(node.skeleton), exposure_(exposure) {}

  OuterFaceSearch run() {
    const std::optional<Corners> corners = node_.corners();
    if (!corners) return {std::nullopt, only_child_without_shape()};
    std::optional<RigidEmbedding> embedding =
        exposure_.vertex == absent ? try_faces(*corners, absent) : try_exposing(*corners);
    return {std::move(embedding), hopeful_edges()};
  }

 private:
  [[nodiscard]] std::vector<bool> only_child_without_shape() const {
    std::vector<bool> hopeful(node_.children.size());
    const auto first = std::ranges::find(node_.children, Algebra::nothing);
    hopeful[first - node_.children.begin()] =
        std::ranges::count(node_.children, Algebra::nothing) == 1;
    return hopeful;
  }

  std::optional<RigidEmbedding> try_exposing(const Corners& corners) {
    const VertexId vertex = exposure_.vertex;
    Corners settled = corners;
    const int left = settled.settle(vertex);
    if (exposure_.kind != Exposure::Kind::loose) return try_faces(corners, absent);
    if (left == full_weight) return try_faces(corners, vertex);
    for (const Dart dart : skeleton_.rings[vertex]) {
      if (settled.end(dart).weight < full_weight) continue;
      // This child would take all the weight. It must leave some, on one side or the other.
      for (const Direction first : {Direction::out, Direction::in}) {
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
      for (const Dart dart : skeleton_.rings[problem.dead_end]) {
        around.push_back(skeleton_.left_face[dart]);
      }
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
    Relaxation relaxation(problem);
    if (relaxation.solve(node_.watch) > 0) {
      note(relaxation.starved());
      return std::nullopt;
    }
    while (!faces.empty()) {
      relaxation.raise_demand(faces.front(), left_over);
      if (relaxation.solve(node_.watch) == 0) {
        Attempt attempt = relaxation.refine(node_.watch);
        if (attempt.angles) return std::pair(faces.front(), std::move(*attempt.angles));
        if (!attempt.is_final) break;
        relaxation.raise_demand(faces.front(), -left_over);
        faces.erase(faces.begin());
        continue;
      }
      Bottleneck flooded = relaxation.flooded();
      relaxation.raise_demand(faces.front(), -left_over);
      std::vector<bool> is_inside(skeleton_.face_count);
      for (const FaceId face : flooded.inside) is_inside[face] = true;
      std::erase_if(faces, [&](FaceId face) { return !is_inside[face]; });
      note(std::move(flooded));
    }
    if (faces.empty()) return std::nullopt;
    return SatModel(problem, faces, node_.watch).solve_raising_one(left_over);
  }

  /// Any bottleneck will do for `hopeful_edges`, and the smallest does best.
  void note(Bottleneck bottleneck) {
    std::vector<FaceId>& faces = bottleneck.beside;
    faces.insert(faces.end(), bottleneck.inside.begin(), bottleneck.inside.end());
    if (troubled_.empty() || faces.size() < troubled_.size()) troubled_ = std::move(faces);
  }

  [[nodiscard]] std::vector<bool> hopeful_edges() const {
    std::vector<bool> hopeful(node_.children.size(), true);
    if (troubled_.empty()) return hopeful;
    std::vector<bool> is_troubled(skeleton_.face_count);
    for (const FaceId face : troubled_) is_troubled[face] = true;
    std::vector<bool> is_near(skeleton_.vertex_count());
    for (Dart dart = 0; dart < skeleton_.dart_count(); ++dart) {
      if (is_troubled[skeleton_.left_face[dart]]) is_near[skeleton_.origin(dart)] = true;
    }
    for (Index edge = 0; edge < hopeful.size(); ++edge) {
      hopeful[edge] =
          is_near[skeleton_.edges[edge].source] || is_near[skeleton_.edges[edge].target];
    }
    return hopeful;
  }

  const RigidNode& node_;
  const Skeleton& skeleton_;
  Exposure exposure_;
  std::vector<FaceId> troubled_;
};

}  // namespace

OuterFaceSearch find_outer_face(const RigidNode& node, Exposure exposure) {
  return Search(node, exposure).run();
}

}  // namespace upward
