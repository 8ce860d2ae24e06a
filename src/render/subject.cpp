#include "render/subject.hpp"

#include <algorithm>
#include <utility>

#include "render/dot_filter.hpp"
#include "render/dot_look.hpp"
#include "render/plain_look.hpp"
#include "render/spelling.hpp"
#include "render/writers.hpp"
#include "text/ascii.hpp"

namespace upward::render {
namespace {

std::string spelled(Spot spot) {
  std::string text;
  append_spot(text, spot);
  return text;
}

std::string position_of(const Stroke& stroke) {
  std::string text;
  if (stroke.tail_tip) text += "s," + spelled(*stroke.tail_tip) + ' ';
  if (stroke.head_tip) text += "e," + spelled(*stroke.head_tip) + ' ';
  for (const Spot spot : stroke.curve) text += spelled(spot) + ' ';
  text.pop_back();
  return text;
}

/// Two pixels to the point, or fewer if the image would be too large for Cairo or for memory.
double dots_per_inch(Size size) {
  constexpr double most_pixels = 5e7;
  constexpr double longest_side = 30'000;
  const Spot extent = extent_of(size) + Scene::margin * 2;
  return 72 * std::min({2.0, std::sqrt(most_pixels / (extent.x * extent.y)),
                        longest_side / std::max(extent.x, extent.y)});
}

/// Cairo stamps a PDF with the time. Blanks in its place keep every offset in the file right.
std::string without_date(std::string pdf) {
  const std::size_t begin = pdf.rfind("/CreationDate (D:");
  const std::size_t end = pdf.find(')', begin);
  if (end != io::not_found) pdf.replace(begin, end + 1 - begin, end + 1 - begin, ' ');
  return pdf;
}

}  // namespace

Subject::Subject(const io::NamedGraph& graph, const PictureOptions& options)
    : graph_(graph), format_(options.format) {
  io::DotStyle kept = graph.style ? kept_style(*graph.style, warnings_) : io::DotStyle();
  direction_ = options.direction.value_or(direction_of(kept).value_or(Direction::up));
  const bool has_look = sets_a_look(kept);
  measures_ = has_look ? measure_sheet(sheet_of(kept), warnings_) : measure_plain(graph);
  read_gaps(kept, measures_);
  if (has_look) style_ = std::move(kept);
}

Sheet Subject::sheet_of(io::DotStyle style) const {
  const auto edges = graph_.digraph.edges();
  return {dot_name(graph_.title),
          distinct_names(graph_.names, dot_name),
          {edges.begin(), edges.end()},
          std::move(style)};
}

Sheet Subject::sheet(const Figure& figure) const {
  Sheet sheet = sheet_of(style_ ? *style_ : plain_style(graph_, measures_));
  set_attribute(sheet.style.graph, "bb", "0,0," + spelled(extent_of(figure.size)));
  for (VertexId vertex = 0; vertex < figure.boxes.size(); ++vertex) {
    set_attribute(sheet.style.vertices[vertex], "pos",
                  spelled(spot_at(figure.boxes[vertex].center)));
  }
  for (EdgeId edge = 0; edge < figure.strokes.size(); ++edge) {
    const Stroke& stroke = figure.strokes[edge];
    if (!stroke.curve.empty()) set_attribute(sheet.style.edges[edge], "pos", position_of(stroke));
    if (stroke.label) set_attribute(sheet.style.edges[edge], "lp", spelled(*stroke.label));
  }
  return sheet;
}

std::string Subject::write(Scene scene) const {
  if (format_ == Format::tikz) return write_tikz(scene);
  auto group = scene.groups.begin();
  group++->title = graph_.title;
  for (const auto [source, target] : graph_.digraph.edges()) {
    group++->title.append(graph_.names[source]).append("->").append(graph_.names[target]);
  }
  for (VertexId vertex = 0; vertex < graph_.names.size(); ++vertex) {
    group++->title = graph_.names[vertex];
  }
  return write_svg(scene);
}

Picture Subject::finish(const Figure& figure) && {
  if (format_ == Format::graphml) {
    return {figure, write_graphml(graph_, figure), std::move(warnings_)};
  }
  if (!style_ && (format_ == Format::svg || format_ == Format::tikz)) {
    return {figure, write(plain_scene(graph_, figure)), std::move(warnings_)};
  }
  return std::move(*this).finish(figure, sheet(figure));
}

Picture Subject::finish(const Figure& figure, Sheet sheet) && {
  std::string bytes;
  if (format_ == Format::dot) {
    bytes = write_dot(sheet);
  } else if (format_ == Format::png) {
    set_attribute(sheet.style.graph, "dpi", decimal(std::max(0.01, dots_per_inch(figure.size))));
    bytes = paint(sheet, "png:cairo", warnings_);
    if (bytes.empty()) throw std::runtime_error("the picture is too long for PNG; try SVG");
  } else if (format_ == Format::pdf) {
    set_attribute(sheet.style.graph, "margin", "0");
    bytes = without_date(paint(sheet, "pdf:cairo", warnings_));
  } else {
    bytes = write(typeset(sheet, warnings_).scene);
  }
  return {figure, std::move(bytes), std::move(warnings_)};
}

}  // namespace upward::render
