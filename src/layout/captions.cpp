// A caption is a vertex that splits its edge in two, which changes no verdict.

#include "layout/captions.hpp"

#include <utility>
#include <vector>

#include "graph/ids.hpp"
#include "layout/pipeline.hpp"

namespace upward::layered {

LayoutResult layout_with_captions(const Digraph& graph, LayoutStyle style, const Options& options,
                                  std::span<Caption> captions) {
  if (captions.empty()) return layout(graph, style, options);
  const auto first_caption = static_cast<VertexId>(graph.vertex_count());
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  for (const Caption& caption : captions) {
    const VertexId middle = count_of(style.box_sizes);
    edges.push_back({middle, std::exchange(edges[caption.edge].target, middle)});
    style.box_sizes.push_back(caption.box.size);
  }
  const Digraph split(style.box_sizes.size(), std::move(edges));
  LayoutResult result = find_layout(split, style, options, first_caption);
  if (result.verdict != Verdict::yes) {
    std::erase_if(result.fault.vertices, [&](VertexId vertex) { return vertex >= first_caption; });
    return result;
  }

  Drawing& drawing = result.drawing;
  for (std::size_t index = 0; index < captions.size(); ++index) {
    auto& [edge, box] = captions[index];
    box.center = drawing.boxes[first_caption + index].center;
    box.center.x += box.size.width / 2;
    const std::vector<Point>& upper_half = drawing.routes[graph.edge_count() + index];
    drawing.routes[edge].pop_back();
    drawing.routes[edge].insert(drawing.routes[edge].end(), upper_half.begin() + 1,
                                upper_half.end());
  }
  drawing.boxes.resize(graph.vertex_count());
  drawing.routes.resize(graph.edge_count());
  return result;
}

}  // namespace upward::layered
