// Loading fonts takes longer than all else in a small picture. So text in ASCII is measured by a
// table, and only other text by Graphviz.

#include "picture/plain_measurements.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "io/text/ascii.hpp"
#include "picture/graphviz/typeset_graph.hpp"
#include "picture/style/figure.hpp"
#include "picture/style/formatting.hpp"
#include "picture/style/plain_look.hpp"

namespace upward::render {
namespace {

/// The advance widths of Helvetica, which Arial shares, from the blank to the tilde, in thousandths
/// of the font's size.
constexpr std::array<std::uint16_t, 95> helvetica_widths{
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};
/// A machine that has neither font mostly takes DejaVu Sans, which is about this much wider. Such
/// text may use up half of the padding.
constexpr double allowance = 1.16;
/// A line of up to this many characters fits the least box, if with less padding.
constexpr std::size_t always_fits = 3;

bool is_in_table(std::string_view line) {
  return std::ranges::all_of(line, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

double width_by_table(std::string_view line) {
  if (line.size() <= always_fits) return 0;
  double thousandths = 0;
  for (const char byte : line) thousandths += helvetica_widths[byte - ' '];
  const double width = thousandths / 1000 * plain::font_size;
  return std::max(width, width * allowance - plain::padding.width);
}

/// Widens each vertex's text to those of its lines that are not in the table.
void measure_by_graphviz(const std::vector<std::pair<VertexId, std::string>>& lines,
                         std::vector<Spot>& extents) {
  io::NamedGraph samples;
  samples.digraph = Digraph(lines.size(), {});
  samples.names = io::StringList::numbers(lines.size());
  Style style;
  for (const auto& [vertex, line] : lines) {
    style.vertices.push_back({{"label", dot_label(line)},
                              {"shape", "plain"},
                              {"fontname", plain::font_family},
                              {"fontsize", decimal(plain::font_size)}});
  }
  std::vector<std::string> warnings;
  const Figure measured = TypesetGraph(samples, style, warnings).measure();
  for (std::size_t index = 0; index < lines.size(); ++index) {
    double& width = extents[lines[index].first].x;
    width = std::max(width, static_cast<double>(measured.vertices[index].size.width));
  }
}

/// Even, so that the sides of a box fall on whole points.
Coordinate box_length(Coordinate text, Coordinate padding, Coordinate least) {
  return std::max(least, text + text % 2 + 2 * padding);
}

}  // namespace

Figure measure_plain(const io::NamedGraph& graph) {
  std::vector<Spot> extents(graph.digraph.vertex_count());
  std::vector<std::pair<VertexId, std::string>> other_lines;
  for (VertexId vertex = 0; vertex < extents.size(); ++vertex) {
    for (std::string& line : lines_of(graph.label(vertex))) {
      extents[vertex].y += plain::line_height;
      if (is_in_table(line)) {
        extents[vertex].x = std::max(extents[vertex].x, width_by_table(line));
      } else {
        other_lines.emplace_back(vertex, std::move(line));
      }
    }
  }
  if (!other_lines.empty()) measure_by_graphviz(other_lines, extents);

  Figure figure;
  figure.vertices.reserve(extents.size());
  for (const Spot extent : extents) {
    const Size text = size_around(extent);
    const Size size{box_length(text.width, plain::padding.width, plain::least_box.width),
                    box_length(text.height, plain::padding.height, plain::least_box.height)};
    figure.vertices.push_back({size, {.corner_radius = plain::corner_radius}});
  }
  figure.edges.resize(graph.digraph.edge_count());
  for (EdgeId edge = 0; edge < figure.edges.size(); ++edge) {
    if (!graph.is_undirected(edge)) figure.edges[edge].head.arrow = plain::arrow_length;
  }
  return figure;
}

}  // namespace upward::render
