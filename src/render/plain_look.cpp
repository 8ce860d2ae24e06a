#include "render/plain_look.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "render/graphviz.hpp"
#include "render/spelling.hpp"
#include "text/ascii.hpp"

namespace upward::render {
namespace {

constexpr const char* font_family = "Helvetica";
constexpr double font_size = 14;
constexpr double line_height = 17;
/// From the middle of a line down to its baseline.
constexpr double baseline_drop = 4.8;
constexpr Spot padding{10, 8};
constexpr Size least_box = {54, 36};
constexpr double plain_arrow = 9;

constexpr Color ink{0x1f2933};
constexpr Color line_color{0x3e4c59};
constexpr Color box_color{0xeef3f9};
constexpr Color paper{0xffffff};

/// The widths of lines of text. Loading fonts takes longer than all else in a small picture, and
/// asking for each label would take too long in a large one. So only lines that might not fit the
/// least box count, and of those in ASCII only the single characters are measured.
class Ruler {
 public:
  void note(const std::string& line) {
    if (surely_fits(line)) return;
    if (!is_ascii(line)) return add_sample(line);
    for (const char byte : line) {
      if (sample_of_byte_[byte] != 0) continue;
      add_sample(std::string(repeats, byte));
      sample_of_byte_[byte] = samples_.names.size();
    }
  }

  void measure() {
    std::vector<std::string> warnings;
    if (!samples_.names.empty()) sizes_ = typeset(samples_, warnings).vertex_sizes;
  }

  /// For the same lines as were noted, in the same order.
  double next_width(const std::string& line) {
    if (surely_fits(line)) return 0;
    if (!is_ascii(line)) return sizes_[whole_lines_[next_line_++]].x;
    double width = 0;
    for (const char byte : line) width += sizes_[sample_of_byte_[byte] - 1].x / repeats;
    return width;
  }

 private:
  /// Graphviz rounds widths to whole points.
  static constexpr std::size_t repeats = 16;

  static bool is_ascii(std::string_view line) { return std::ranges::all_of(line, io::is_ascii); }

  /// No character of ASCII is much wider than its font is high.
  static bool surely_fits(std::string_view line) {
    return static_cast<double>(line.size()) * font_size + padding.x <= least_box.width &&
           is_ascii(line);
  }

  void add_sample(const std::string& text) {
    if (!is_ascii(text)) whole_lines_.push_back(samples_.names.size());
    samples_.names.push_back(std::to_string(samples_.names.size()));
    samples_.style.vertices.push_back({{"label", dot_label(text)},
                                       {"shape", "plain"},
                                       {"fontname", font_family},
                                       {"fontsize", decimal(font_size)},
                                       {"pos", "0,0"}});
  }

  Sheet samples_;
  /// From 1; 0 if there is none.
  std::array<std::size_t, 128> sample_of_byte_{};
  std::vector<std::size_t> whole_lines_;
  std::size_t next_line_ = 0;
  std::vector<Spot> sizes_;
};

/// Even, so that the sides of a box fall on whole points.
Coordinate box_length(double content, double margin, Coordinate least) {
  if (content + 2 * margin > LayoutStyle::max_length)
    throw std::runtime_error("a label is too large");
  return std::max(least, 2 * static_cast<Coordinate>(std::ceil(content / 2 + margin)));
}

Shape box_shape(Spot center, Size size) {
  return {Shape::Kind::rounded_box, {center, extent_of(size) * 0.5}, {line_color, box_color}};
}

Group edge_group(const Stroke& stroke) {
  Group group{Group::Kind::edge, {}, {Shape{Shape::Kind::curve, stroke.curve, {line_color}}}};
  if (stroke.head_tip) {
    const Spot base = stroke.curve.back();
    // The outline's sharp corner juts out by about a point.
    const Spot shaft = (*stroke.head_tip - base) * 0.85;
    const Spot barb = Spot{-shaft.y, shaft.x} * 0.36;
    group.marks.emplace_back(Shape{
        Shape::Kind::polygon, {base + barb, base + shaft, base - barb}, {line_color, line_color}});
  }
  return group;
}

Group vertex_group(const Box& box, std::string_view label) {
  const Spot center = spot_at(box.center);
  Group group{Group::Kind::node, {}, {box_shape(center, box.size)}};
  std::vector<std::string> lines = lines_of(label);
  Spot at =
      center + Spot{0, line_height * static_cast<double>(lines.size() - 1) / 2 - baseline_drop};
  for (std::string& line : lines) {
    group.marks.emplace_back(Text{
        std::move(line), at, Text::Anchor::middle, {font_family, Typeface::sans, font_size}, ink});
    at.y -= line_height;
  }
  return group;
}

}  // namespace

Measures measure_plain(const io::NamedGraph& graph) {
  Ruler ruler;
  for (VertexId vertex = 0; vertex < graph.names.size(); ++vertex) {
    for (const std::string& line : lines_of(graph.label(vertex))) ruler.note(line);
  }
  ruler.measure();

  Measures measures;
  measures.edges.assign(graph.digraph.edge_count(), {{0, plain_arrow}, std::nullopt});
  measures.vertices.reserve(graph.names.size());
  for (VertexId vertex = 0; vertex < graph.names.size(); ++vertex) {
    Spot content;
    for (const std::string& line : lines_of(graph.label(vertex))) {
      content = {std::max(content.x, ruler.next_width(line)), content.y + line_height};
    }
    const Size size{box_length(content.x, padding.x, least_box.width),
                    box_length(content.y, padding.y, least_box.height)};
    measures.vertices.push_back({size, {box_shape({}, size)}});
  }
  return measures;
}

Scene plain_scene(const io::NamedGraph& graph, const Figure& figure) {
  Scene scene{Spot() - Scene::margin, extent_of(figure.size) + Scene::margin, {}};
  const Shape backdrop{Shape::Kind::polygon, scene.corners(), {Color::clear(), paper}};
  scene.groups.push_back({Group::Kind::graph, {}, {backdrop}});
  for (const Stroke& stroke : figure.strokes) scene.groups.push_back(edge_group(stroke));
  for (VertexId vertex = 0; vertex < figure.boxes.size(); ++vertex) {
    scene.groups.push_back(vertex_group(figure.boxes[vertex], graph.label(vertex)));
  }
  return scene;
}

io::DotStyle plain_style(const io::NamedGraph& graph, const Measures& measures) {
  const auto inches = [](Coordinate length) { return decimal(static_cast<double>(length) / 72); };
  io::DotStyle style;
  for (VertexId vertex = 0; vertex < graph.names.size(); ++vertex) {
    const Size size = measures.vertices[vertex].size;
    style.vertices.push_back({{"label", dot_label(graph.label(vertex))},
                              {"shape", "box"},
                              {"style", "rounded,filled"},
                              {"color", hex(line_color)},
                              {"fillcolor", hex(box_color)},
                              {"fontcolor", hex(ink)},
                              {"fontname", font_family},
                              {"margin", "0"},
                              {"width", inches(size.width)},
                              {"height", inches(size.height)}});
  }
  style.edges.assign(graph.digraph.edge_count(),
                     {{"color", hex(line_color)}, {"arrowsize", decimal(plain_arrow / 10)}});
  return style;
}

std::string dot_label(std::string_view text) {
  std::string label;
  const char* separator = "";
  for (const std::string& line : lines_of(text)) {
    label += std::exchange(separator, "\\n");
    for (const char byte : line) {
      label += byte;
      if (byte == '\\') label += '\\';
      if (byte == '&') label += "amp;";
    }
  }
  return label;
}

}  // namespace upward::render
