// A minimal obstruction can still be huge, if it reaches a small flaw by long paths. So the search
// starts where the test failed, grows a ball until that is a no, and shrinks only the ball. It then
// spends a bounded amount of work on finding a smaller obstruction near the one that it has.
#include "planarity/explain/obstruction.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "planarity/decompose/planarity_suite.hpp"
#include "planarity/explain/ball.hpp"
#include "planarity/explain/shrinker.hpp"
#include "planarity/solve/solver.hpp"

namespace upward {
namespace {

/// Hardly any no has fewer edges.
constexpr std::size_t smallest_ball = 10;

/// The search for a smaller obstruction may take as many steps as all before it, and these more.
constexpr Steps least_steps_for_trading = 100'000;

struct Obstruction {
  EdgeList edges;
  bool is_minimal = false;  ///< false if the watch ended the shrinking
};

EdgeList distinct_edges(const std::vector<EdgeId>& representative) {
  EdgeList edges;
  for (EdgeId edge = 0; edge < representative.size(); ++edge) {
    if (representative[edge] == edge) edges.push_back(edge);
  }
  return edges;
}

class ObstructionSearch {
 public:
  ObstructionSearch(const Digraph& graph, std::optional<EdgeId> outer_edge)
      : graph_(graph),
        subgraphs_(graph, outer_edge),
        representative_(representatives(graph, outer_edge)),
        ball_(graph, distinct_edges(representative_)) {}

  /// `verdict` is the graph's no, which must have another reason than a cycle. `suspects` are the
  /// vertices at which the test failed, if it knows any.
  Obstruction run(const Result& verdict, std::span<const VertexId> suspects, Watch& watch) {
    best_ = blamed_edges(graph_, verdict.fault);
    std::erase_if(best_, [&](EdgeId edge) { return representative_[edge] != edge; });
    if (verdict.reason == Reason::not_planar) best_ = kuratowski_edges(subgraphs_.cut_out(best_));
    std::optional<Shrinker> shrinker;
    try {
      watch.set_obstruction_edges(best_.size());
      std::optional<EdgeList> near = no_around(suspects, 2 * best_.size(), watch);
      shrinker.emplace(subgraphs_, near ? std::move(*near) : best_).run(watch, true);
    } catch (const TimeIsUp&) {
      return {shrinker ? shrinker->edges() : best_, false};
    }
    best_ = shrinker->edges();
    if (best_.size() < graph_.edge_count()) trade_for_smaller(watch);
    return {std::move(best_), true};
  }

 private:
  static EdgeList kuratowski_edges(const Subgraph& part) {
    const auto vertex_count = static_cast<Index>(part.graph.vertex_count());
    return part.in_input(kuratowski_subgraph(vertex_count, part.graph.edges()));
  }

  /// The blamed edges of the first ball that is a no, among those of up to about `most_edges`.
  std::optional<EdgeList> no_around(std::span<const VertexId> centres, std::size_t most_edges,
                                    Watch& watch) {
    ball_.restart(centres);
    for (std::size_t size = smallest_ball; size <= most_edges && ball_.grow_to(size, watch);
         size = ball_.edges().size() * 3 / 2) {
      if (auto no = subgraphs_.blame(ball_.edges(), watch)) return no;
    }
    return std::nullopt;
  }

  /// The vertices of the best obstruction, those of highest degree in it first.
  [[nodiscard]] std::vector<VertexId> best_vertices() const {
    std::map<VertexId, int> degree;
    for (const EdgeId edge : best_) {
      ++degree[graph_.edges()[edge].source];
      ++degree[graph_.edges()[edge].target];
    }
    std::vector<VertexId> vertices;
    vertices.reserve(degree.size());
    for (const auto& entry : degree) vertices.push_back(entry.first);
    std::ranges::stable_sort(vertices, std::greater<>(), [&](VertexId v) { return degree[v]; });
    return vertices;
  }

  /// True if this no shrinks to fewer edges than the best.
  bool offer(std::optional<EdgeList> no, Watch& watch) {
    if (!no) return false;
    Shrinker shrinker(subgraphs_, std::move(*no));
    shrinker.run(watch, false);
    EdgeList edges = shrinker.edges();
    if (edges.size() >= best_.size()) return false;
    best_ = std::move(edges);
    return true;
  }

  /// Looks in the surroundings of the whole obstruction, which may hold shortcuts for its long
  /// paths, and then in a ball around each of its vertices. Each success starts a new round.
  void trade_for_smaller(Watch& whole) {
    const Steps budget = whole.steps() + least_steps_for_trading;
    // An exception costs the algebra its memory, so it is only for a trade that overruns by far.
    Watch watch(whole, 2 * budget);
    std::set<VertexId> tried;
    try {
      for (bool has_shrunk = true; has_shrunk && watch.steps() < budget;) {
        whole.set_obstruction_edges(best_.size());
        const std::vector<VertexId> vertices = best_vertices();
        ball_.restart(vertices);
        ball_.grow_to(4 * best_.size(), watch);
        has_shrunk = offer(subgraphs_.blame(ball_.edges(), watch), watch);
        for (const VertexId vertex : vertices) {
          if (has_shrunk || watch.steps() >= budget) break;
          if (!tried.insert(vertex).second) continue;
          has_shrunk = offer(no_around(std::span(&vertex, 1), 16 * best_.size(), watch), watch);
        }
      }
    } catch (const TimeIsUp&) {
      return;  // The best so far is minimal too.
    }
  }

  const Digraph& graph_;
  Subgraphs subgraphs_;
  std::vector<EdgeId> representative_;
  Ball ball_;
  EdgeList best_;
};

}  // namespace

ExplainResult explain_within(const Digraph& graph, std::optional<EdgeId> outer_edge, Watch& watch,
                             const std::function<void()>& on_no) {
  Obstruction obstruction;
  std::vector<VertexId> suspects;
  Result result = solve(graph, outer_edge, watch, [&](Solver& solver, const Result& decided) {
    obstruction = {solver.cycle(), !solver.cycle().empty()};
    if (decided.reason == Reason::no_upward_embedding) suspects = solver.suspects(decided.fault);
  });
  if (result.verdict == Verdict::no && on_no) on_no();
  if (result.verdict == Verdict::no && result.reason != Reason::cycle) {
    obstruction = ObstructionSearch(graph, outer_edge).run(result, suspects, watch);
  }
  std::ranges::sort(obstruction.edges);
  return {std::move(result), std::move(obstruction.edges), obstruction.is_minimal};
}

}  // namespace upward
