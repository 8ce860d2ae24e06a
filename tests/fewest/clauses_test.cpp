// The formula admits just the crossings that some drawing has.
#include <doctest/doctest.h>

#include <algorithm>
#include <bit>
#include <map>
#include <set>

#include "oracles.hpp"
#include "planarity/fewest/drawing_formula.hpp"
#include "planarity/fewest/totalizer.hpp"

using namespace upward;
using namespace upward::fewest;
using namespace upward::testing;

namespace {

bool has_twins(const Digraph& graph) {
  std::map<VertexId, std::set<std::pair<VertexId, bool>>> neighbors;
  for (const auto [source, target] : graph.edges()) {
    neighbors[source].emplace(target, true);
    neighbors[target].emplace(source, false);
  }
  std::set<std::set<std::pair<VertexId, bool>>> distinct;
  for (const auto& entry : neighbors) distinct.insert(entry.second);
  return distinct.size() < neighbors.size();
}

/// Tries some of the `allowed` crossings in every order.
bool can_draw_with(const Digraph& graph, const Crossings& allowed, Crossings chosen = {}) {
  if (is_upward_planar(planarized(graph, chosen))) return true;
  chosen.emplace_back();
  for (std::size_t at = 0; at < allowed.size(); ++at) {
    Crossings rest = allowed;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(at));
    chosen.back() = allowed[at];
    if (can_draw_with(graph, rest, chosen)) return true;
  }
  return false;
}

/// One formula that is asked again and again, so that a clause that it adds late is tested too.
struct Questions {
  explicit Questions(const Digraph& graph) : kernel(as_kernel(graph)) {}

  std::optional<Crossings> drawing_with(const Crossings& allowed) {
    std::vector<Literal> assumptions;
    for (const DrawingFormula::Pair& pair : drawings.pairs()) {
      const auto is_pair = [&](Crossing crossing) {
        return std::minmax(crossing.left, crossing.right) == std::minmax(pair.one, pair.other);
      };
      if (std::ranges::none_of(allowed, is_pair)) assumptions.push_back(-pair.crosses);
    }
    for (; formula.solve(assumptions); ++double_crossings) {
      Crossings drawing = drawings.read_drawing();
      if (!drawings.forbid_double_crossings()) return drawing;
    }
    return std::nullopt;
  }

  Kernel kernel;
  Watch watch;
  Formula formula{watch};
  DrawingFormula drawings{kernel, formula};
  int double_crossings = 0;
};

}  // namespace

TEST_CASE("a set of crossings has a model just if some order of them gives a drawing") {
  Random random(71);
  int yes = 0;
  int no = 0;
  int double_crossings = 0;
  for (int round = 0; round < 200; ++round) {
    const int vertex_count = random.between(6, 11);
    const Digraph graph = connected_dag(random, vertex_count, vertex_count + random.between(5, 9));
    if (has_twins(graph) || is_upward_planar(graph)) continue;
    INFO(to_text(graph));
    Questions questions(graph);
    const auto any_pair = [&] {
      const auto& pairs = questions.drawings.pairs();
      const DrawingFormula::Pair pair = pairs[random.below(pairs.size())];
      return Crossing{pair.one, pair.other};
    };
    // With much freedom, the solver draws carelessly, and lets edges cross twice.
    for (int question = 0; question < 10; ++question) {
      Crossings allowed(questions.drawings.pairs().size());
      std::ranges::generate(allowed, any_pair);
      if (const auto drawing = questions.drawing_with(allowed))
        REQUIRE(is_upward_planar(planarized(graph, *drawing)));
    }
    double_crossings += questions.double_crossings;

    // A walk that starts from a best drawing stays near the border between yes and no.
    Bounds bounds;
    search_cores(questions.kernel, no_cost_known, 0, bounds, questions.watch);
    Crossings allowed = bounds.best;
    if (allowed.size() > 3) continue;
    allowed.push_back(any_pair());
    for (int question = 0; question < 30; ++question) {
      Crossings next = allowed;
      next[random.below(next.size())] = any_pair();
      const bool can_draw = can_draw_with(graph, next);
      REQUIRE(questions.drawing_with(next).has_value() == can_draw);
      ++(can_draw ? yes : no);
      if (can_draw) allowed = next;
    }
  }
  CHECK(yes > 500);
  CHECK(no > 500);
  CHECK(double_crossings > 50);
}

TEST_CASE("sorting twins loses no best drawing") {
  Random random(72);
  int crossed = 0;
  for (int round = 0; round < 120; ++round) {
    // Each vertex of a small graph becomes one, two or three.
    const Digraph small = connected_dag(random, random.between(3, 5), random.between(3, 5));
    std::vector<VertexId> first{0};
    while (first.size() <= small.vertex_count())
      first.push_back(first.back() + 1 + random.percent(60) + random.percent(20));
    Edges edges;
    for (const auto [source, target] : small.edges()) {
      for (VertexId from = first[source]; from < first[source + 1]; ++from) {
        for (VertexId to = first[target]; to < first[target + 1]; ++to) edges.push_back({from, to});
      }
    }
    if (edges.size() > 17) continue;
    // A repeated edge makes its ends unlike their twins.
    if (round % 3 == 0) edges.push_back(edges[random.below(edges.size())]);
    random.shuffle(edges);
    const Digraph graph(edges);
    INFO(to_text(graph));
    const Cost found = fewest_by_search(graph);
    REQUIRE(std::min<Cost>(found, 2) == fewest_by_trial(graph, 2));
    REQUIRE(found == fewest_without_shortcuts(graph));
    crossed += found > 1;
  }
  CHECK(crossed > 20);
}

TEST_CASE("a totalizer's output must hold just if so many of its literals do") {
  for (Index size = 1; size <= 7; ++size) {
    Watch watch;
    Formula formula(watch);
    std::vector<Literal> literals(size);
    std::ranges::generate(literals, [&] { return formula.new_variable(); });
    Totalizer totalizer(literals);
    for (Index count = 0; count <= size + 1; ++count) {
      for (unsigned set = 0; set < 1U << size; ++set) {
        std::vector<Literal> assumptions{-totalizer.at_least(count, formula)};
        for (Index at = 0; at < size; ++at)
          assumptions.push_back((set >> at & 1) != 0 ? literals[at] : -literals[at]);
        REQUIRE(formula.solve(assumptions) == std::cmp_less(std::popcount(set), count));
      }
    }
  }
}
