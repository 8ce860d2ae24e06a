// Without any one edge, an obstruction is a yes. So that is laid out, and Graphviz leads the marked
// edge around the boxes, across whatever edges it must. A cycle needs no crossing: its marked edge
// is laid out reversed, and then points back.

#include <algorithm>
#include <array>
#include <limits>
#include <stdexcept>
#include <utility>

#include "graph/renumber.hpp"
#include "render/picture.hpp"
#include "render/subject.hpp"
#include "text/ascii.hpp"

namespace upward::render {
namespace {

constexpr const char* mark_color = "#d62828";
/// The edges to try as the marked one hold this many edges between them, and the first always is.
constexpr std::size_t edges_to_try = 300;
/// Graphviz's way around boxes takes more than quadratic time. Past this, the marked edge is a
/// line.
constexpr std::size_t most_boxes_to_avoid = 200;

/// What a file hides is to blame all the same.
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
    if (graph.style && part.style) part.style->edges.push_back(unhidden(graph.style->edges[id]));
  }
  Renumbering renumbering(graph.digraph.vertex_count());
  for (const VertexId vertex : renumbering.compact(edges)) {
    part.names.push_back(graph.names[vertex]);
    part.labels.push_back(graph.label(vertex));
    if (graph.style && part.style)
      part.style->vertices.push_back(unhidden(graph.style->vertices[vertex]));
  }
  part.digraph = Digraph(std::move(edges));
  part.title = graph.title;
  return part;
}

/// A figure of the whole graph, but for an empty stroke at `marked`.
Figure figure_without(EdgeId marked, const Digraph& graph, const Subject& subject,
                      Options options) {
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  Measures measures = subject.measures();
  edges.erase(edges.begin() + marked);
  measures.edges.erase(measures.edges.begin() + marked);
  if (options.outer_edge == marked) options.outer_edge.reset();
  if (options.outer_edge && *options.outer_edge > marked) --*options.outer_edge;
  Figure figure =
      make_figure({graph.vertex_count(), std::move(edges)}, measures, subject.direction(), options);
  if (figure.verdict == Verdict::yes) figure.strokes.emplace(figure.strokes.begin() + marked);
  return figure;
}

/// A figure of a cycle of two edges or more, in which `marked` falls.
Figure figure_of_cycle(EdgeId marked, const Digraph& graph, const Subject& subject) {
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  Measures measures = subject.measures();
  std::swap(edges[marked].source, edges[marked].target);
  std::swap(measures.edges[marked].arrows.tail, measures.edges[marked].arrows.head);
  Figure figure = make_figure(Digraph(std::move(edges)), measures, subject.direction(), {});
  Stroke& stroke = figure.strokes[marked];
  std::ranges::reverse(stroke.curve);
  std::swap(stroke.tail_tip, stroke.head_tip);
  return figure;
}

/// Less for a small picture, in which the marked edge is short and points the way of the others.
double clutter(const Figure& figure, Edge marked, Direction direction) {
  const Spot span =
      spot_at(figure.boxes[marked.target].center) - spot_at(figure.boxes[marked.source].center);
  const std::array rises{span.y, -span.y, -span.x, span.x};
  const Spot extent = extent_of(figure.size);
  return (extent.x + extent.y + length_of(span)) *
         (rises[static_cast<std::size_t>(direction)] > 0 ? 1 : 2);
}

void mark(Sheet& sheet, EdgeId marked) {
  io::DotAttributes& edge = sheet.style.edges[marked];
  std::erase_if(edge,
                [](const io::DotAttribute& attribute) { return attribute.name == "fillcolor"; });
  set_attribute(edge, "color", mark_color);
  set_attribute(edge, "style", "dashed");
  set_attribute(edge, "penwidth", "2");
  set_attribute(sheet.style.graph, "splines",
                sheet.names.size() <= most_boxes_to_avoid ? "true" : "line");
  set_attribute(sheet.style.graph, "esep", "+7");
  set_attribute(sheet.style.graph, "sep", "+8");
  std::erase_if(sheet.style.graph,
                [](const io::DotAttribute& attribute) { return attribute.name == "bb"; });
}

}  // namespace

Picture draw_obstruction(const io::NamedGraph& graph, const ExplainResult& explained,
                         const PictureOptions& picture, const Options& options) {
  if (picture.format == Format::graphml) throw std::invalid_argument("GraphML cannot mark an edge");
  const std::vector<EdgeId>& ids = explained.obstruction;
  Options within = options;
  within.outer_edge.reset();
  if (const auto at = std::ranges::find(ids, options.outer_edge.value_or(absent));
      at != ids.end()) {
    within.outer_edge = static_cast<EdgeId>(at - ids.begin());
  }
  const io::NamedGraph part = subgraph(graph, ids);
  Subject subject(part, picture);

  Figure best;
  EdgeId marked = absent;
  double least_clutter = std::numeric_limits<double>::infinity();
  for (std::size_t tries = 0; tries < ids.size() && tries * ids.size() <= edges_to_try; ++tries) {
    const auto edge = static_cast<EdgeId>(ids.size() - 1 - tries);
    Figure figure = explained.reason == Reason::cycle && ids.size() > 1
                        ? figure_of_cycle(edge, part.digraph, subject)
                        : figure_without(edge, part.digraph, subject, within);
    if (figure.verdict != Verdict::yes) continue;
    const double found = clutter(figure, part.digraph.edges()[edge], subject.direction());
    if (found >= least_clutter) continue;
    least_clutter = found;
    best = std::move(figure);
    marked = edge;
  }
  if (marked == absent) return {explained, {}, {}};

  static_cast<Result&>(best) = explained;
  Sheet sheet = subject.sheet(best);
  mark(sheet, marked);
  return std::move(subject).finish(best, std::move(sheet));
}

}  // namespace upward::render
