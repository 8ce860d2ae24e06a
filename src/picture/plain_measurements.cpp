// Loading fonts takes longer than all else in a small picture. So text in ASCII is measured by a
// table, and only other text by Graphviz. In a build without Graphviz, that is guessed.

#include "picture/plain_measurements.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "io/text/ascii.hpp"
#include "io/text/utf8.hpp"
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

/// A line of more bytes than this might be too long for Graphviz, and so is guessed.
constexpr std::size_t longest_typeset = 100'000;

bool is_in_table(std::string_view line) {
  return std::ranges::all_of(line, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

/// Without fonts, these are the widths that most of them stay within, in thousandths of their size.
double guessed_width(char32_t code) {
  const auto is_in = [code](char32_t first, char32_t last) {
    return first <= code && code <= last;
  };
  // Combining marks, and characters that only steer their neighbours.
  if (is_in(0x300, 0x36F) || is_in(0x200B, 0x200F) || is_in(0xFE00, 0xFE0F)) return 0;
  // Small Latin letters with accents.
  if (is_in(0xDF, 0xFF)) return 580;
  // The alphabets of Europe and the Middle East.
  if (code < 0x900 || is_in(0x1E00, 0x1FFF)) return 700;
  // Emoji, and then the scripts of Asia and all signs.
  return is_in(0x1F000, 0x1FAFF) ? 1250 : 1000;
}

/// For a font of size 1.
double width_by_table(std::string_view line) {
  double thousandths = 0;
  while (!line.empty()) {
    const auto [code, bytes] = io::first_character(line).value_or(io::Character{0xFFFD, 1});
    thousandths += code >= ' ' && code <= '~' ? helvetica_widths[code - ' '] : guessed_width(code);
    line.remove_prefix(bytes);
  }
  return thousandths / 1000;
}

/// Finds the extents of many texts, so that Graphviz is asked only once.
class TextMeasurer {
 public:
  /// `slack` is the room around the text that a wider font may use up.
  void add(std::string_view text, const plain::TextSize& size, double slack) {
    Spot& extent = extents_.emplace_back();
    for (std::string& line : lines_of(text)) {
      extent.y += size.line_height;
      if (!is_in_table(line) && line.size() <= longest_typeset && TypesetGraph::is_available()) {
        other_lines_.push_back({extents_.size() - 1, std::move(line), size.font});
      } else if (slack == 0 || line.size() > always_fits) {
        const double width = width_by_table(line) * size.font;
        extent.x = std::max({extent.x, width, width * allowance - slack});
      }
    }
  }

  /// In the order in which the texts were added.
  std::vector<Spot> finish() && {
    if (!other_lines_.empty()) measure_by_graphviz();
    return std::move(extents_);
  }

 private:
  struct Line {
    std::size_t text;
    std::string characters;
    double font_size;
  };

  void measure_by_graphviz() {
    io::NamedGraph samples;
    samples.digraph = Digraph(other_lines_.size(), {});
    samples.names = io::StringList::numbers(other_lines_.size());
    Style style;
    for (const Line& line : other_lines_) {
      style.vertices.push_back({{"label", dot_label(line.characters)},
                                {"shape", "plain"},
                                {"fontname", plain::font_family},
                                {"fontsize", decimal(line.font_size)}});
    }
    std::vector<std::string> warnings;
    const Figure measured = TypesetGraph(samples, style, warnings).measure();
    for (std::size_t index = 0; index < other_lines_.size(); ++index) {
      double& width = extents_[other_lines_[index].text].x;
      width = std::max(width, static_cast<double>(measured.vertices[index].size.width));
    }
  }

  std::vector<Spot> extents_;
  std::vector<Line> other_lines_;
};

/// Even, so that the sides of a box fall on whole points.
Coordinate box_length(Coordinate text, Coordinate padding, Coordinate least) {
  return std::max(least, text + text % 2 + 2 * padding);
}

FigureVertex box_around(Size text) {
  return {{box_length(text.width, plain::padding.width, plain::least_box.width),
           box_length(text.height, plain::padding.height, plain::least_box.height)},
          {.corner_radius = plain::corner_radius}};
}

}  // namespace

Figure measure_plain(const io::NamedGraph& graph, const Style& style) {
  const PlainLabels labels = plain_labels(graph, style);
  TextMeasurer measurer;
  for (VertexId vertex = 0; vertex < graph.digraph.vertex_count(); ++vertex)
    measurer.add(graph.label(vertex), plain::text, plain::padding.width);
  for (const auto& [edge, text] : labels.of_edges) measurer.add(text, plain::edge_text, 0);
  for (const auto& [cluster, text] : labels.of_clusters) measurer.add(text, plain::text, 0);
  const std::vector<Spot> extents = std::move(measurer).finish();
  auto extent = extents.begin();

  Figure figure;
  figure.vertices.resize(graph.digraph.vertex_count());
  for (FigureVertex& vertex : figure.vertices) vertex = box_around(size_around(*extent++));
  figure.edges.resize(graph.digraph.edge_count());
  for (EdgeId edge = 0; edge < figure.edges.size(); ++edge) {
    if (!graph.is_undirected(edge)) figure.edges[edge].head.arrow = plain::arrow_length;
  }
  for (const auto& [edge, text] : labels.of_edges)
    figure.edges[edge].label = size_around(*extent++);
  figure.clusters.resize(style.clusters.size());
  for (const auto& [cluster, text] : labels.of_clusters)
    figure.clusters[cluster].title = Title{size_around(*extent++)};
  return figure;
}

}  // namespace upward::render
