#include "picture/picture.hpp"

#include <algorithm>
#include <initializer_list>
#include <stdexcept>
#include <utility>

#include "io/text/escape.hpp"
#include "picture/graphviz/typeset_graph.hpp"
#include "picture/plain_measurements.hpp"
#include "picture/style/figure.hpp"
#include "picture/style/formatting.hpp"
#include "picture/style/plain_look.hpp"
#include "picture/writers/plain_painter.hpp"
#include "picture/writers/writers.hpp"

namespace upward::render {
namespace {

template <class Enum>
Enum named(std::string_view name, std::initializer_list<std::string_view> names) {
  const auto* const found = std::ranges::find(names, name);
  if (found != names.end()) return static_cast<Enum>(found - names.begin());
  std::string message = io::quote(name) + " is not one of";
  for (const std::string_view choice : names) message.append(" ").append(choice) += ',';
  message.pop_back();
  throw std::invalid_argument(message);
}

void fix_size(Attributes& vertex, Size size) {
  const auto inches = [](Coordinate length) {
    return decimal(static_cast<double>(length) / points_per_inch);
  };
  set_attribute(vertex, "margin", "0");
  set_attribute(vertex, "width", inches(size.width));
  set_attribute(vertex, "height", inches(size.height));
}

}  // namespace

bool has_graphviz() { return TypesetGraph::is_available(); }

PictureFormat format_named(std::string_view name) {
  return named<PictureFormat>(name, {"svg", "png", "pdf", "dot", "graphml", "tikz"});
}

PageDirection direction_named(std::string_view name) {
  return named<PageDirection>(name, {"up", "down", "left", "right"});
}

EdgeShape edge_shape_named(std::string_view name) {
  return named<EdgeShape>(name, {"curved", "polyline", "orthogonal"});
}

Picture::Picture(const io::NamedGraph& graph, Method method, PictureOptions options)
    : graph_(graph), marked_(std::move(options.marked)) {
  StyleLosses losses;
  style_ = read_style(graph, method, options.direction, losses);
  warnings_ = std::move(losses.warnings);
  if (!losses.ignored.empty()) warnings_.push_back(ignored_warning(losses.ignored));

  if (style_.has_look) {
    style_.vertices.resize(graph.digraph.vertex_count());
    for (const auto& [vertex, size] : options.box_sizes) {
      fix_size(style_.vertices.at(vertex), size);
      set_attribute(style_.vertices[vertex], "fixedsize", "shape");
    }
    // Only a DOT file expects Graphviz's defaults wherever it says nothing.
    if (graph.format != io::Format::dot) add_plain_look(graph, style_);
    complete_for_graphviz(graph, marked_, style_);
  }
  figure_ = style_.has_look ? typeset().measure() : measure_plain(graph, style_);
  for (const auto& [vertex, size] : options.box_sizes) figure_.vertices.at(vertex).size = size;
  for (const auto& [edge, size] : options.label_sizes) figure_.edges.at(edge).label = size;
  add_wishes(graph.digraph, style_, figure_);
  figure_.edge_shape = options.edge_shape.value_or(figure_.edge_shape);
  if (options.aspect) figure_.aspect = options.aspect;
  figure_.box_gap = options.box_gap.value_or(figure_.box_gap);
  figure_.layer_gap = options.layer_gap.value_or(figure_.layer_gap);
}

Picture::~Picture() = default;

Result Picture::draw(const Options& options) {
  PlanarPageResult result = layout_page(graph_.digraph, figure_, options);
  drawing_ = std::move(result.drawing);
  page_ = std::move(result.page);
  return result;
}

Verdict Picture::untangle(SearchOptions search) {
  search.name = [this](VertexId vertex) { return io::quote(graph_.names[vertex]); };
  // A bound on upward drawings says nothing of edges that may point either way.
  const bool is_directed = std::ranges::count(graph_.undirected_edges, true) == 0;
  if (!is_directed && search.on_progress) {
    search.on_progress = [tell = search.on_progress](Progress progress) {
      progress.lower_bound.reset();
      tell(progress);
    };
  }
  turn_to_page(search.like, figure_.direction, warnings_);
  PageResult result = untangle_page(graph_.digraph, figure_, search);
  if (is_directed) lower_bound_ = result.lower_bound;
  drawing_ = std::move(result.drawing);
  page_ = std::move(result.page);
  for (const std::string& warning : result.warnings) warnings_.push_back(io::printable(warning));
  return result.verdict;
}

std::string Picture::write(PictureFormat format) { return write(page_, format); }

std::string Picture::write(const Page& page, PictureFormat format) {
  if (format == PictureFormat::graphml) return write_graphml(graph_, page);
  if (format == PictureFormat::dot) return write_dot(graph_, dot_style(), page);
  if (format == PictureFormat::png) return typeset().png(page);
  if (format == PictureFormat::pdf) return typeset().pdf(page);
  const DisplayList list =
      style_.has_look ? typeset().paint(page) : paint_plain(graph_, style_, page, marked_);
  return format == PictureFormat::svg ? write_svg(list) : write_tikz(list);
}

const Style& Picture::dot_style() {
  if (style_.has_look) return style_;
  if (plain_dot_style_) return *plain_dot_style_;
  Style& style = plain_dot_style_.emplace(style_);
  style.vertices.resize(graph_.digraph.vertex_count());
  for (VertexId vertex = 0; vertex < style.vertices.size(); ++vertex)
    fix_size(style.vertices[vertex], figure_.vertices[vertex].size);
  add_plain_look(graph_, style);
  complete_for_graphviz(graph_, marked_, style);
  return style;
}

TypesetGraph& Picture::typeset() {
  if (!typeset_) typeset_ = std::make_unique<TypesetGraph>(graph_, dot_style(), warnings_);
  return *typeset_;
}

}  // namespace upward::render
