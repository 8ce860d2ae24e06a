// Without any one edge, an obstruction is a yes. So that is laid out, and the marked edge is then
// led around the boxes, across whatever edges it must. A cycle needs no crossing: it is untangled,
// and the edge that runs backward is marked.

#include "picture/obstruction.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <utility>

#include "graph/renumber.hpp"
#include "io/text/ascii.hpp"
#include "layout/page/layout_options.hpp"
#include "layout/page/page_maker.hpp"
#include "layout/pipeline.hpp"
#include "picture/extra_edge.hpp"

namespace upward::render {
namespace {

using layered::length_of;
using layered::spot_at;

/// The edges to try as the marked one hold this many edges between them, and the first always is.
constexpr std::size_t edges_to_try = 300;

/// Invisible vertices and edges can be part of an obstruction, so they are drawn.
io::DotAttributes unhidden(io::DotAttributes attributes) {
  std::erase_if(attributes, [](const io::DotAttribute& attribute) {
    return attribute.name == "style" && io::contains(attribute.value, "invis");
  });
  return attributes;
}

io::NamedGraph subgraph(const io::NamedGraph& graph, const std::vector<EdgeId>& ids) {
  io::NamedGraph part;
  if (graph.style) part.style.emplace().graph = graph.style->graph;
  std::vector<Edge> edges;
  for (const EdgeId id : ids) {
    edges.push_back(graph.digraph.edges()[id]);
    if (graph.style && part.style && !graph.style->edges.empty())
      part.style->edges.push_back(unhidden(graph.style->edges[id]));
  }
  Renumbering renumbering(graph.digraph.vertex_count());
  for (const VertexId vertex : renumbering.compact(edges)) {
    part.names.push_back(graph.names[vertex]);
    part.labels.push_back(graph.label(vertex));
    if (graph.style && part.style && !graph.style->vertices.empty())
      part.style->vertices.push_back(unhidden(graph.style->vertices[vertex]));
  }
  part.digraph = Digraph(std::move(edges));
  part.title = graph.title;
  part.format = graph.format;
  return part;
}

/// A drawing of all edges but one, which is not in its lists.
struct PartialDrawing {
  EdgeId missing = 0;
  Digraph rest;
  layered::PlanarLayout layout;
};

PartialDrawing draw_without(EdgeId missing, const Digraph& graph, UntangleOptions constraints,
                            Options options) {
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  edges.erase(edges.begin() + missing);
  if (!constraints.edges.empty()) constraints.edges.erase(constraints.edges.begin() + missing);
  if (options.outer_edge == missing) options.outer_edge.reset();
  if (options.outer_edge && *options.outer_edge > missing) --*options.outer_edge;
  Digraph rest(graph.vertex_count(), std::move(edges));
  layered::PlanarLayout layout = layered::draw_planar(rest, constraints, options);
  return {missing, std::move(rest), std::move(layout)};
}

/// Less for a small picture, in which the marked edge is short and points the way of the others.
double clutter(const Drawing& drawing, Edge marked) {
  const Spot span =
      spot_at(drawing.boxes[marked.target].center) - spot_at(drawing.boxes[marked.source].center);
  const Spot extent = layered::extent_of(drawing.size);
  return (extent.x + extent.y + length_of(span)) * (span.y > 0 ? 1 : 2);
}

std::optional<PartialDrawing> best_partial_drawing(const Digraph& graph,
                                                   const UntangleOptions& constraints,
                                                   const Options& options) {
  std::optional<PartialDrawing> best;
  double least_clutter = std::numeric_limits<double>::infinity();
  const std::size_t count = graph.edge_count();
  for (std::size_t tries = 0; tries < count && tries * count <= edges_to_try; ++tries) {
    const auto edge = static_cast<EdgeId>(count - 1 - tries);
    PartialDrawing partial = draw_without(edge, graph, constraints, options);
    if (partial.layout.verdict != Verdict::yes) continue;
    const double found = clutter(partial.layout.drawing, graph.edges()[edge]);
    if (found >= least_clutter) continue;
    least_clutter = found;
    best = std::move(partial);
  }
  return best;
}

/// Adds the missing edge, with its label beside its middle.
Page completed_page(const Digraph& graph, const Picture& picture, PartialDrawing partial) {
  UntangledDrawing& drawing = partial.layout.drawing;
  const EdgeId missing = partial.missing;
  Figure rest = picture.figure();
  rest.edges.erase(rest.edges.begin() + missing);
  Watch watch;
  layered::Lines lines = layered::draw_lines(partial.rest, rest, drawing, watch);
  const auto [source, target] = graph.edges()[missing];
  Curve curve = lead_extra_edge(drawing.boxes, source, target);

  std::optional<Spot> label;
  if (const auto size = layered::layout_options(picture.figure()).edges[missing].label) {
    const Spot middle =
        layered::point_on(curve, 0.5 * static_cast<double>(layered::piece_count(curve)));
    label = middle + Spot{layered::extent_of(*size).x / 2, 0};
  }
  drawing.routes.emplace(drawing.routes.begin() + missing);
  lines.labels.insert(lines.labels.begin() + missing, label);
  lines.curves.insert(lines.curves.begin() + missing, std::move(curve));
  return layered::make_page(graph, picture.figure(), drawing, std::move(lines), watch);
}

}  // namespace

ObstructionPicture draw_obstruction(const io::NamedGraph& graph, const ExplainResult& explained,
                                    PictureFormat format, std::optional<PageDirection> direction,
                                    const Options& options) {
  if (format == PictureFormat::graphml) throw std::invalid_argument("GraphML cannot mark an edge");
  const std::vector<EdgeId>& ids = explained.obstruction;
  const io::NamedGraph part = subgraph(graph, ids);
  // Which edge to mark is known only after the layout, so the picture is then made a second time.
  Picture unmarked(part, Method::draw, {direction});

  if (explained.reason == Reason::cycle) {
    const PageResult result = untangle_page(part.digraph, unmarked.figure());
    const UntangledDrawing& drawing = result.drawing;
    PictureOptions marking{direction};
    for (EdgeId edge = 0; edge < drawing.flows.size(); ++edge) {
      if (drawing.flows[edge] != Flow::forward) marking.marked.push_back(edge);
    }
    Picture picture(part, Method::draw, marking);
    return {picture.write(result.page, format), picture.warnings()};
  }

  Options within = options;
  within.outer_edge.reset();
  if (const auto at = std::ranges::find(ids, options.outer_edge.value_or(absent));
      at != ids.end()) {
    within.outer_edge = static_cast<EdgeId>(at - ids.begin());
  }
  auto partial =
      best_partial_drawing(part.digraph, layered::layout_options(unmarked.figure()), within);
  if (!partial) return {};
  Picture picture(part, Method::draw, {direction, {partial->missing}});
  const Page page = completed_page(part.digraph, picture, std::move(*partial));
  return {picture.write(page, format), picture.warnings()};
}

}  // namespace upward::render
