#include "render/figure.hpp"

#include <algorithm>
#include <utility>

#include "layout/pipeline.hpp"
#include "render/rounding.hpp"

namespace upward::render {
namespace {

Size turned(Size size, Direction direction) {
  const bool sideways = direction == Direction::left || direction == Direction::right;
  return sideways ? Size{size.height, size.width} : size;
}

/// Left stays left, or becomes the top. `corner` is the far corner of the rising drawing.
template <class Place>
Place turned(Place place, Direction direction, Place corner) {
  switch (direction) {
    case Direction::down:
      return {place.x, corner.y - place.y};
    case Direction::left:
      return {corner.y - place.y, corner.x - place.x};
    case Direction::right:
      return {place.y, corner.x - place.x};
    default:
      return place;
  }
}

void cut_at_outline(Curve& curve, const Outline& outline) {
  const Spot center = curve.back();
  const Spot reach = extent_of(outline.size) * 0.5;
  cut_end(curve, [&](Spot spot) {
    const Spot offset = spot - center;
    if (std::abs(offset.x) > reach.x || std::abs(offset.y) > reach.y) return false;
    return outline.shapes.empty() || std::ranges::any_of(outline.shapes, [&](const Shape& shape) {
             return covers(shape, offset);
           });
  });
}

/// Returns the tip.
std::optional<Spot> cut_for_arrow(Curve& curve, double length) {
  if (length <= 0) return std::nullopt;
  const Spot tip = curve.back();
  length = std::min(length, 0.9 * length_of(tip - curve.front()));
  cut_end(curve, [&](Spot spot) { return length_of(spot - tip) < length; });
  return tip;
}

Stroke make_stroke(Curve curve, const Outline& tail, const Outline& head, Arrows arrows) {
  cut_at_outline(curve, head);
  std::ranges::reverse(curve);
  cut_at_outline(curve, tail);
  const auto tail_tip = cut_for_arrow(curve, arrows.tail);
  std::ranges::reverse(curve);
  const auto head_tip = cut_for_arrow(curve, arrows.head);
  return {std::move(curve), tail_tip, head_tip, std::nullopt};
}

}  // namespace

LayoutStyle layout_style(const Measures& measures, Direction direction) {
  LayoutStyle style{.box_gap = measures.box_gap, .layer_gap = measures.layer_gap};
  style.box_sizes.reserve(measures.vertices.size());
  for (const Outline& outline : measures.vertices) {
    style.box_sizes.push_back(turned(outline.size, direction));
  }
  return style;
}

Figure make_figure(const Digraph& graph, const Measures& measures, Direction direction,
                   const Options& options) {
  UntangleOptions wishes{.style = layout_style(measures, direction)};
  for (const EdgeLook& look : measures.edges) {
    wishes.edges.emplace_back();
    if (look.label) wishes.edges.back().label = turned(*look.label, direction);
  }
  layered::PlanarLayout result = layered::draw_planar(graph, wishes, options);
  UntangledDrawing& drawing = result.drawing;
  if (result.verdict != Verdict::yes) return {result, {}, {}, {}, {}};

  std::vector<Box> caption_boxes;
  for (const std::optional<Box>& label : drawing.edge_labels) {
    if (label) caption_boxes.push_back(*label);
  }
  std::vector<Curve> curves = round_corners(drawing, caption_boxes);

  const Point corner{drawing.size.width, drawing.size.height};
  const auto turn = [&](Spot spot) { return turned(spot, direction, spot_at(corner)); };
  Figure figure{result,
                turned(drawing.size, direction),
                std::move(drawing.boxes),
                std::move(drawing.routes),
                {}};
  for (Box& box : figure.boxes) {
    box = {turned(box.center, direction, corner), turned(box.size, direction)};
  }
  for (EdgeId edge = 0; edge < curves.size(); ++edge) {
    for (Point& point : figure.routes[edge]) point = turned(point, direction, corner);
    std::ranges::transform(curves[edge], curves[edge].begin(), turn);
    const auto [source, target] = graph.edges()[edge];
    figure.strokes.push_back(make_stroke(std::move(curves[edge]), measures.vertices[source],
                                         measures.vertices[target], measures.edges[edge].arrows));
  }
  for (EdgeId edge = 0; edge < curves.size(); ++edge) {
    const std::optional<Box>& label = drawing.edge_labels[edge];
    if (label) figure.strokes[edge].label = turn(spot_at(label->center));
  }
  return figure;
}

}  // namespace upward::render
