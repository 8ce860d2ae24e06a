#include "layout/drawing_parts.hpp"

#include <algorithm>

namespace upward::layered {

UntangledDrawing blank_drawing(const Model& model) {
  UntangledDrawing drawing;
  drawing.boxes.resize(model.vertex_count());
  drawing.outside_labels.resize(model.vertex_count());
  drawing.routes.resize(model.edge_count());
  drawing.flows.resize(model.edge_count());
  drawing.edge_labels.resize(model.edge_count());
  drawing.frames.resize(model.clusters().size() - 1);
  drawing.cluster_labels.resize(model.clusters().size() - 1);
  return drawing;
}

void move_by(UntangledDrawing& drawing, Point shift) {
  for_each_part(drawing, [shift](Point& center, Size) { center = center + shift; });
}

void fit(UntangledDrawing& drawing) {
  Point low = drawing.boxes.front().center;
  Point high = low;
  for_each_part(drawing, [&](Point center, Size size) {
    low = {std::min(low.x, center.x - half(size.width)),
           std::min(low.y, center.y - half(size.height))};
    high = {std::max(high.x, center.x + half(size.width)),
            std::max(high.y, center.y + half(size.height))};
  });
  move_by(drawing, Point{} - low);
  drawing.size = {high.x - low.x, high.y - low.y};
}

void find_flows(const Digraph& graph, UntangledDrawing& drawing) {
  drawing.flows.clear();
  for (const auto [source, target] : graph.edges()) {
    const Coordinate rise = drawing.boxes[target].center.y - drawing.boxes[source].center.y;
    drawing.flows.push_back(source == target ? Flow::loop
                            : rise == 0      ? Flow::flat
                            : rise > 0       ? Flow::forward
                                             : Flow::backward);
  }
}

void drop_needless_points(std::vector<Point>& route) {
  const auto in_line = [](Point first, Point second, Point third) {
    return (first.x == second.x && second.x == third.x) ||
           (first.y == second.y && second.y == third.y);
  };
  std::vector<Point> kept;
  for (const Point point : route) {
    if (kept.size() > 1 && in_line(kept[kept.size() - 2], kept.back(), point)) kept.pop_back();
    if (kept.empty() || kept.back() != point) kept.push_back(point);
  }
  if (kept.size() == 1) kept.push_back(kept.front());
  route = std::move(kept);
}

}  // namespace upward::layered
