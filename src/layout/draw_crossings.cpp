#include "layout/draw_crossings.hpp"

#include <algorithm>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/layer_program.hpp"
#include "layout/p3_order/components.hpp"
#include "layout/p3_order/planar/embedding_search.hpp"
#include "layout/verdict.hpp"

namespace upward::layered {
namespace {

/// For the search of an embedding that draws well.
constexpr Work tidying_work_per_piece = 1'000;
constexpr Work most_tidying_work = 5'000'000;

/// Between the arcs of the component.
fewest::Crossings crossings_in(const Component& component, const fewest::Crossings& crossings) {
  const auto arc_of = [&](EdgeId edge) {
    return static_cast<ArcId>(std::ranges::lower_bound(component.edges, edge) -
                              component.edges.begin());
  };
  fewest::Crossings found;
  for (const auto [left, right] : crossings) {
    if (std::ranges::binary_search(component.edges, left))
      found.push_back({arc_of(left), arc_of(right)});
  }
  return found;
}

std::optional<Planarization> embed_crossings(const LevelGraph& graph,
                                             const fewest::Crossings& crossings) {
  Planarization result{
      fewest::planarized({graph.vertex_count, graph.edges()}, crossings), {}, {}, {}};
  // The drawing was found in time, so it is drawn even if the time is up now.
  Watch unhurried;
  if (decide_within_budget(result.graph, unhurried, &result.embedding) != Verdict::yes)
    return std::nullopt;
  LayerProgram program(result.graph.vertex_count());
  ArcId arc = 0;
  for (const auto [lower, upper] : result.graph.edges()) {
    program.require(lower, upper, graph.is_vertex(upper), 1);
    result.arcs.push_back(arc);
    arc += graph.is_vertex(upper);
  }
  result.guide = from_zero(program.longest_paths());
  for (VertexId vertex = 0; vertex < result.guide.size(); ++vertex)
    result.guide[vertex] = 2 * result.guide[vertex] + !graph.is_vertex(vertex);
  return result;
}

}  // namespace

std::optional<Arrangement> arrange_crossings(const Model& model, const Layers& layers,
                                             const fewest::Crossings& crossings, Watch& watch) {
  bool has_failed = false;
  Arrangement whole = arrange_components(
      model, layers, false, Crew(), watch, [&](const Component& component, Watch& /*own*/) {
        const LevelGraph& graph = component.graph;
        std::optional<Planarization> planarization;
        if (!has_failed && !graph.is_constrained())
          planarization = embed_crossings(graph, crossings_in(component, crossings));
        has_failed = !planarization;
        if (has_failed) return Arrangement{{}, std::vector<Index>(graph.arc_count())};
        const Work per_piece =
            std::min(tidying_work_per_piece, most_tidying_work / model.edge_count());
        const Tuning tuning;
        return search_embeddings({graph, component.layers, tuning, watch}, *planarization,
                                 {.budget = per_piece * count_of(planarization->arcs),
                                  .layering_budget = solving_budget(planarization->graph)});
      });
  if (has_failed) return std::nullopt;
  return whole;
}

}  // namespace upward::layered
