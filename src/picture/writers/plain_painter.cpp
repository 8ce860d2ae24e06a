#include "picture/writers/plain_painter.hpp"

#include <utility>

#include "picture/style/formatting.hpp"
#include "picture/style/plain_look.hpp"

namespace upward::render {
namespace {

/// From the middle of a line down to its baseline.
constexpr double baseline_drop = 4.8;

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

Group vertex_group(std::string_view name, const Box& box, std::string_view label) {
  const Spot center = layered::spot_at(box.center);
  std::vector<std::string> lines = lines_of(label);
  Group group{Group::Kind::node, std::string(name)};
  group.items.reserve(1 + lines.size());
  group.items.emplace_back(Primitive{Primitive::Kind::rounded_box,
                                     {center, layered::extent_of(box.size) * 0.5},
                                     {{plain::line_color}, {plain::box_color}}});
  Spot at = center;
  at.y += plain::line_height * static_cast<double>(lines.size() - 1) / 2 - baseline_drop;
  for (std::string& line : lines) {
    group.items.emplace_back(Text{std::move(line),
                                  at,
                                  Text::Anchor::middle,
                                  {plain::font_family, Typeface::sans, plain::font_size},
                                  {plain::text_color}});
    at.y -= plain::line_height;
  }
  return group;
}

}  // namespace

DisplayList paint_plain(const io::NamedGraph& graph, const Page& page,
                        std::span<const EdgeId> marked) {
  DisplayList list(page);
  list.groups.reserve(1 + page.edges.size() + page.vertices.size());
  const auto [low, high] = list.bounds;
  const Primitive paper{Primitive::Kind::polygon,
                        {low, {high.x, low.y}, high, {low.x, high.y}},
                        {Color::clear(), {plain::paper_color}}};
  list.groups.push_back({Group::Kind::graph, graph.title, {paper}});

  std::vector<bool> is_marked(page.edges.size());
  for (const EdgeId edge : marked) is_marked[edge] = true;
  for (EdgeId edge = 0; edge < page.edges.size(); ++edge) {
    list.groups.push_back(edge_group(edge_title(graph, edge), page.edges[edge], is_marked[edge]));
  }
  for (VertexId vertex = 0; vertex < page.vertices.size(); ++vertex) {
    list.groups.push_back(
        vertex_group(graph.names[vertex], page.vertices[vertex].box, graph.label(vertex)));
  }
  return list;
}

}  // namespace upward::render
