#include "picture/writers/plain_painter.hpp"

#include <utility>

#include "picture/style/formatting.hpp"
#include "picture/style/plain_look.hpp"

namespace upward::render {
namespace {

void add_text(std::string_view text, Spot center, const plain::TextSize& size, Group& group) {
  // From the middle of a line down to its baseline, as a share of the font's size.
  constexpr double baseline_drop = 4.8 / 14;
  std::vector<std::string> lines = lines_of(text);
  Spot at = center;
  at.y += size.line_height * static_cast<double>(lines.size() - 1) / 2 - baseline_drop * size.font;
  for (std::string& line : lines) {
    group.items.emplace_back(Text{std::move(line),
                                  at,
                                  Text::Anchor::middle,
                                  {plain::font_family, Typeface::sans, size.font},
                                  {plain::text_color}});
    at.y -= size.line_height;
  }
}

Group box_group(Group::Kind kind, std::string_view title, const Box& box, const Pen& pen) {
  Group group{kind, std::string(title)};
  group.items.reserve(2);
  group.items.emplace_back(
      Primitive{Primitive::Kind::rounded_box,
                {layered::spot_at(box.center), layered::extent_of(box.size) * 0.5},
                pen});
  return group;
}

Group edge_group(std::string title, const EdgeOnPage& edge, bool is_marked) {
  const Color color{is_marked ? mark_color : plain::line_color};
  const double width = is_marked ? mark_width : 1;
  Group group{Group::Kind::edge, std::move(title)};
  group.items.reserve(2);
  group.items.emplace_back(
      Primitive{Primitive::Kind::curve,
                edge.curve,
                {color, Color::clear(), width, is_marked ? Dash::dashed : Dash::solid}});
  if (edge.head.tip) {
    const Spot base = edge.curve.back();
    // The outline's sharp corner juts out by about a point.
    const Spot shaft = (*edge.head.tip - base) * 0.85;
    const Spot barb = Spot{-shaft.y, shaft.x} * 0.36;
    group.items.emplace_back(Primitive{
        Primitive::Kind::polygon, {base + barb, base + shaft, base - barb}, {color, color, width}});
  }
  return group;
}

void paint_clusters(const Style& style, const Page& page, const PlainLabels& labels,
                    std::vector<Group>& groups) {
  const std::size_t first = groups.size();
  for (std::size_t index = 0; index < page.clusters.size(); ++index) {
    groups.push_back(box_group(Group::Kind::cluster, style.clusters[index].name,
                               page.clusters[index].frame,
                               {{plain::frame_color}, {plain::frame_fill_color}}));
  }
  for (const auto& [index, text] : labels.of_clusters) {
    if (const std::optional<Spot>& center = page.clusters[index].title)
      add_text(text, *center, plain::text, groups[first + index]);
  }
}

}  // namespace

DisplayList paint_plain(const io::NamedGraph& graph, const Style& style, const Page& page,
                        std::span<const EdgeId> marked) {
  DisplayList list(page);
  list.groups.reserve(1 + page.clusters.size() + page.edges.size() + page.vertices.size());
  const auto [low, high] = list.bounds;
  const Primitive paper{Primitive::Kind::polygon,
                        {low, {high.x, low.y}, high, {low.x, high.y}},
                        {Color::clear(), {plain::paper_color}}};
  list.groups.push_back({Group::Kind::graph, graph.title, {paper}});

  const PlainLabels labels = plain_labels(graph, style);
  paint_clusters(style, page, labels, list.groups);

  const std::size_t first_edge = list.groups.size();
  std::vector<bool> is_marked(page.edges.size());
  for (const EdgeId edge : marked) is_marked[edge] = true;
  for (EdgeId edge = 0; edge < page.edges.size(); ++edge) {
    list.groups.push_back(edge_group(edge_title(graph, edge), page.edges[edge], is_marked[edge]));
  }
  for (const auto& [edge, text] : labels.of_edges) {
    if (const std::optional<Spot>& center = page.edges[edge].label)
      add_text(text, *center, plain::edge_text, list.groups[first_edge + edge]);
  }
  for (VertexId vertex = 0; vertex < page.vertices.size(); ++vertex) {
    const Box& box = page.vertices[vertex].box;
    list.groups.push_back(box_group(Group::Kind::node, graph.names[vertex], box,
                                    {{plain::line_color}, {plain::box_color}}));
    add_text(graph.label(vertex), layered::spot_at(box.center), plain::text, list.groups.back());
  }
  return list;
}

}  // namespace upward::render
