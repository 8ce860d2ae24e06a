// The two searches behind a rigid node share nothing but the problem, so each checks the other.
#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>

#include "decompose/decomposition.hpp"
#include "rigid/relaxation.hpp"
#include "rigid/sat_model.hpp"
#include "solve/passes.hpp"
#include "support/random_graphs.hpp"

using namespace upward;
using namespace upward::testing;

namespace {

/// A wheel, some of whose edges are spirals.
Digraph wheel_of_spirals(Random& random) {
  const auto rim = static_cast<VertexId>(random.between(3, 6));
  const std::vector<VertexId> height = random.permutation(rim + 1);
  Edges edges;
  VertexId fresh = rim + 1;
  for (VertexId vertex = 0; vertex < rim; ++vertex) {
    for (VertexId other : {rim, (vertex + 1) % rim}) {
      VertexId start = vertex;
      if (height[start] > height[other]) std::swap(start, other);
      for (int count = random.between(0, 2); count > 0; --count) {
        start = add_spiral(edges, start, 2 * random.between(1, 4), fresh);
      }
      edges.push_back({start, other});
    }
  }
  return Digraph(edges);
}

/// Whether these angles give every face its sum, and every child one of its shapes.
bool is_sound(const RigidNode& node, const Angles& angles, FaceId outer) {
  std::vector<int> at_vertex(node.skeleton.vertex_count());
  std::vector<int> in_face(node.skeleton.face_count);
  in_face[outer] = -4;
  for (Dart dart = 0; dart < node.skeleton.dart_count(); ++dart) {
    const Shape shape = angles.shapes[edge_of(dart)];
    if (!node.algebra[node.algebra.padded(node.children[edge_of(dart)])].contains(shape)) {
      return false;
    }
    const Shape seen = is_forward(dart) ? shape : shape.reversed();
    at_vertex[node.skeleton.origin(dart)] += angles.weights[dart] + seen.weight_u;
    in_face[node.skeleton.left_face[dart]] += angles.weights[dart] - 1 + seen.turn;
  }
  return std::ranges::count(at_vertex, full_weight) == std::ssize(at_vertex) &&
         std::ranges::count(in_face, -2) == std::ssize(in_face);
}

struct Tally {
  int solved = 0;
  int refuted_past_the_flow = 0;
};

void compare_searches(const RigidNode& node, const AngleProblem& problem, Tally& tally) {
  std::vector<FaceId> faces(node.skeleton.face_count);
  std::iota(faces.begin(), faces.end(), 0);
  SatModel model(problem, faces, node.watch);
  Relaxation relaxation(problem);
  bool some_face_works = false;
  for (const FaceId outer : faces) {
    std::vector<Raise> raises;
    raises.reserve(faces.size());
    for (const FaceId face : faces) raises.push_back({face, face == outer ? 2 : 0});
    const std::optional<Angles> by_formula = model.solve(raises);
    relaxation.raise_demand(outer, 2);
    const bool flow_allows = relaxation.solve(node.watch) == 0;
    const Attempt attempt = flow_allows ? relaxation.refine(node.watch) : Attempt{};
    relaxation.raise_demand(outer, -2);

    if (by_formula) REQUIRE(is_sound(node, *by_formula, outer));
    if (attempt.angles) REQUIRE(is_sound(node, *attempt.angles, outer));
    if (attempt.is_final) REQUIRE(attempt.angles.has_value() == by_formula.has_value());
    some_face_works |= by_formula.has_value();
    tally.solved += attempt.angles.has_value();
    tally.refuted_past_the_flow += flow_allows && attempt.is_final && !by_formula;
  }
  const auto any = SatModel(problem, faces, node.watch).solve_raising_one(2);
  REQUIRE(any.has_value() == some_face_works);
  if (any) REQUIRE(is_sound(node, any->second, any->first));
}

}  // namespace

TEST_CASE("branching on the flow and the formula agree on every outer face") {
  Random random(51);
  const Options options;
  Watch watch(options);
  Algebra algebra;
  Passes passes(algebra, watch);
  Tally tally;
  for (int round = 0; round < 600; ++round) {
    const Digraph graph = round % 2 == 0 ? wheel_of_spirals(random) : planar_dag(random, 14);
    INFO(to_text(graph));
    const Blocks blocks(graph, watch);
    Decomposition decomposition(blocks, watch);
    if (!decomposition.has_rigid_part(0)) continue;
    passes.run_inside(decomposition.parts(blocks[0]));
    const RigidNode node = passes.rigid_node({Tree::root, Algebra::nothing});
    const std::optional<Corners> corners = node.corners();
    if (!corners) continue;
    const AngleProblem problem = pose_problem(node.skeleton, node.children, *corners, {}, algebra);
    if (problem.dead_end == absent) compare_searches(node, problem, tally);
  }
  CHECK(tally.solved > 200);
  CHECK(tally.refuted_past_the_flow > 20);
}
