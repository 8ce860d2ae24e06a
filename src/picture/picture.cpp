#include "picture/picture.hpp"

#include <algorithm>
#include <initializer_list>
#include <stdexcept>
#include <utility>

#include "io/text/escape.hpp"
#include "layout/pipeline.hpp"
#include "picture/graphviz/typeset_graph.hpp"
#include "picture/page/layout_options.hpp"
#include "picture/plain_measurements.hpp"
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

}  // namespace

PictureFormat format_named(std::string_view name) {
  return named<PictureFormat>(name, {"svg", "png", "pdf", "dot", "graphml", "tikz"});
}

PageDirection direction_named(std::string_view name) {
  return named<PageDirection>(name, {"up", "down", "left", "right"});
}

Picture::Picture(const io::NamedGraph& graph, Method method, PictureOptions options)
    : graph_(graph), marked_(std::move(options.marked)) {
  StyleLosses losses;
  style_ = read_style(graph, method, options.direction, losses);
  warnings_ = std::move(losses.warnings);
  if (!losses.ignored.empty()) warnings_.push_back(ignored_warning(losses.ignored));

  if (style_.has_look) {
    // Only a DOT file expects Graphviz's defaults wherever it says nothing.
    if (graph.format != io::Format::dot) add_plain_look(graph, style_);
    complete_for_graphviz(graph, marked_, style_);
  }
  measurements_ = style_.has_look ? typeset().measure() : measure_plain(graph);
  constraints_ = layout_options(graph, style_, measurements_);
}

Picture::~Picture() = default;

Result Picture::draw(const Options& options) {
  layered::PlanarLayout result = layered::draw_planar(graph_.digraph, constraints_, options);
  drawing_ = std::move(result.drawing);
  return result;
}

Verdict Picture::untangle(const UntangleOptions& search) {
  constraints_.fewest_layers = search.fewest_layers;
  constraints_.effort = search.effort;
  constraints_.time_limit = search.time_limit;
  constraints_.on_progress = search.on_progress;
  UntangleResult result = upward::untangle(graph_.digraph, constraints_);
  drawing_ = std::move(result.drawing);
  for (const std::string& warning : result.warnings) warnings_.push_back(io::printable(warning));
  return result.verdict;
}

std::string Picture::write(PictureFormat format) {
  const Digraph& graph = graph_.digraph;
  return write(
      make_page(graph, style_, measurements_, drawing_, curves_of(graph, style_, drawing_)),
      format);
}

std::string Picture::write(const Page& page, PictureFormat format) {
  if (format == PictureFormat::graphml) return write_graphml(graph_, page);
  if (format == PictureFormat::dot) return write_dot(graph_, dot_style(), page);
  if (format == PictureFormat::png) return typeset().png(page);
  if (format == PictureFormat::pdf) return typeset().pdf(page);
  const DisplayList list =
      style_.has_look ? typeset().paint(page) : paint_plain(graph_, page, marked_);
  return format == PictureFormat::svg ? write_svg(list) : write_tikz(list);
}

const Style& Picture::dot_style() {
  if (style_.has_look) return style_;
  if (plain_dot_style_) return *plain_dot_style_;
  Style& style = plain_dot_style_.emplace(style_);
  style.vertices.resize(graph_.digraph.vertex_count());
  const auto inches = [](Coordinate length) {
    return decimal(static_cast<double>(length) / points_per_inch);
  };
  for (VertexId vertex = 0; vertex < style.vertices.size(); ++vertex) {
    const Size size = measurements_.vertices[vertex].size;
    style.vertices[vertex].insert(
        style.vertices[vertex].end(),
        {{"margin", "0"}, {"width", inches(size.width)}, {"height", inches(size.height)}});
  }
  add_plain_look(graph_, style);
  complete_for_graphviz(graph_, marked_, style);
  return style;
}

TypesetGraph& Picture::typeset() {
  if (!typeset_) typeset_ = std::make_unique<TypesetGraph>(graph_, dot_style(), warnings_);
  return *typeset_;
}

}  // namespace upward::render
