#include "layout/pipeline.hpp"

#include <stdexcept>
#include <utility>

#include "layout/bundles/fans.hpp"
#include "layout/difference_constraints.hpp"
#include "layout/fewest_crossings.hpp"
#include "layout/orthogonal/orthogonal.hpp"
#include "layout/p1_cycles/cycles.hpp"
#include "layout/p2_layers/layers.hpp"
#include "layout/p3_order/order.hpp"
#include "layout/p4_placement/placement.hpp"
#include "layout/p5_routing/routing.hpp"
#include "layout/steps.hpp"
#include "layout/verdict.hpp"
#include "upward/verify.hpp"

namespace upward::layered {
namespace {

/// How many nodes placement and routing may get, at about 500 bytes each. Without crossings,
/// vertical edges take little more room than slanting ones.
constexpr Work most_untangled_nodes = 1'300'000;
constexpr Work most_planar_nodes = 100'000;

/// Adds the drawing and its warnings to `result`.
void run_phases(const Model& model, const OrderGoal& goal, Watch& watch, UntangleResult& result,
                OrderMemory* memory = nullptr) {
  const bool seeks_fewest = model.options().aim == Aim::fewest_crossings;
  if (model.vertex_count() == 0) {
    result.drawing.frames.resize(model.clusters().size() - 1);
    result.drawing.cluster_labels = result.drawing.frames;
    if (seeks_fewest) result.lower_bound = 0;
    return;
  }
  const std::vector<Precedence> precedences = break_cycles(model, result.warnings);
  const Layers layers = assign_layers(model, precedences, solving_budget(model.graph()));
  const Finisher place_and_route = [&](const Model& part, Arrangement arrangement) {
    const Work most_nodes = goal.embedding != nullptr ? most_planar_nodes : most_untangled_nodes;
    Placement placement = place(part, std::move(arrangement), most_nodes, watch);
    return (part.options().orthogonal ? route_orthogonally : route)(part, std::move(placement),
                                                                    watch);
  };
  std::optional<OrderMemory::Found>* const kept =
      memory != nullptr ? &memory->next(model, layers) : nullptr;
  if (kept != nullptr && *kept) {
    result.drawing = draw_fans(model, (*kept)->arrangement, place_and_route);
    result.lower_bound = (*kept)->lower_bound;
    return;
  }
  bool has_drawing = false;
  const OfferArrangement offer = [&](Arrangement arrangement) {
    std::optional<OrderMemory::Found> found;
    if (kept != nullptr) found = {arrangement};
    UntangledDrawing drawing = draw_fans(model, std::move(arrangement), place_and_route);
    if (std::exchange(has_drawing, true) && drawing.crossings >= result.drawing.crossings) return;
    result.drawing = std::move(drawing);
    if (kept != nullptr) *kept = std::move(found);
  };
  offer(find_order(model, layers, goal, watch));
  if (seeks_fewest) seek_fewest_crossings(model, layers, goal, offer, watch, result);
  if (kept != nullptr && *kept) (*kept)->lower_bound = result.lower_bound;
}

UntangledDrawing draw_embedding(const Model& model, const OrderGoal& goal, Watch& watch) {
  UntangleResult result;
  run_phases(model, goal, watch, result);
  UPWARD_ASSERT(result.drawing.crossings == 0 && result.warnings.empty());
  return std::move(result.drawing);
}

UntangleOptions without_constraints(const UntangleOptions& wishes) {
  UntangleOptions plain{.style = wishes.style};
  for (const VertexStyle& vertex : wishes.vertices)
    plain.vertices.push_back({vertex.outside_label, false, false, vertex.label_on_right});
  for (const EdgeStyle& edge : wishes.edges) plain.edges.push_back({.label = edge.label});
  return plain;
}

}  // namespace

PlanarLayout draw_planar(const Digraph& graph, const UntangleOptions& wishes,
                         const Options& options) {
  const UntangleOptions plain = without_constraints(wishes);
  const Model model(graph, plain);
  Watch watch(options);
  const EmbedResult embedded = embed(graph, options);
  if (embedded.verdict != Verdict::yes) return {embedded, {}};
  return {embedded,
          draw_embedding(
              model, {.embedding = &embedded.embedding, .outer_edge = options.outer_edge}, watch)};
}

UntangleResult untangle_tuned(const Digraph& graph, const UntangleOptions& options,
                              const Tuning& tuning, OrderMemory* memory) {
  if (memory != nullptr) memory->rewind();
  const Model model(graph, options);
  const Options clock{.time_limit = options.time_limit, .on_progress = options.on_progress};
  Watch watch(clock);
  const Crew crew(options);
  Embedding embedding;
  UntangleResult result{decide_within_budget(graph, watch, &embedding), {}, model.warnings()};
  const Drawer phases = [&](const Model& part) {
    // The verdict, and all else that is known of the whole graph, does not hold for another one.
    const bool is_whole = &part.graph() == &graph;
    Embedding of_part;
    UntangleResult own{
        is_whole ? result.verdict : decide_within_budget(part.graph(), watch, &of_part), {}, {}};
    const Embedding& found = is_whole ? embedding : of_part;
    run_phases(part,
               {.verdict = own.verdict,
                .embedding = own.verdict == Verdict::yes ? &found : nullptr,
                .fewest_layers = options.fewest_layers,
                .effort = options.effort,
                .aim = options.aim,
                .tuning = tuning,
                .crew = crew},
               watch, own, memory);
    result.warnings.insert(result.warnings.end(), own.warnings.begin(), own.warnings.end());
    if (is_whole) result.lower_bound = own.lower_bound;
    return std::move(own.drawing);
  };
  result.drawing = draw_in_steps(model, phases, result.warnings);
  if (options.aim == Aim::fewest_crossings) complete_bound(model, watch, result);
  return result;
}

}  // namespace upward::layered

namespace upward {

UntangleResult untangle(const Digraph& graph, const UntangleOptions& options) {
  return layered::untangle_tuned(graph, options, {});
}

LayoutResult layout(const Digraph& graph, const LayoutStyle& style, const Options& options) {
  layered::PlanarLayout result = layered::draw_planar(graph, {.style = style}, options);
  Drawing& drawing = result.drawing;
  return {result, std::move(drawing)};
}

Drawing layout(const Digraph& graph, const Embedding& embedding, const LayoutStyle& style) {
  if (const Verification check = verify(graph, embedding); !check) {
    throw std::invalid_argument("not an upward planar embedding of the graph: " + check.flaw);
  }
  const UntangleOptions options{.style = style};
  Watch watch;
  UntangledDrawing drawing = layered::draw_embedding(
      {graph, options}, {.embedding = &embedding, .keep_embedding = true}, watch);
  return std::move(static_cast<Drawing&>(drawing));
}

}  // namespace upward
