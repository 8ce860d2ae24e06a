#include "layout/bundles/parallels.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "layout/bundles/port_key.hpp"
#include "layout/crossings.hpp"

namespace upward::layered {
namespace {

/// The line that stands for an edge, and whether it runs the other way.
struct Merged {
  EdgeId line;
  bool is_reversed;
};

/// An edge with a label keeps a line of its own.
std::vector<Merged> merge(const Model& model, std::vector<Edge>& lines,
                          std::vector<EdgeStyle>& styles) {
  using Place = std::tuple<VertexId, PortKey, std::optional<std::size_t>>;
  std::map<std::pair<Place, Place>, Merged> known;
  std::vector<Merged> merged;
  for (EdgeId edge = 0; edge < model.edge_count(); ++edge) {
    const EdgeStyle& style = model.edge(edge);
    const Place from{model.ends(edge).source, key_of(style.source_port), style.source_cluster};
    const Place to{model.ends(edge).target, key_of(style.target_port), style.target_cluster};
    const Merged own{count_of(lines), to < from};
    const Merged first = style.label || model.is_loop(edge)
                             ? own
                             : known.try_emplace(std::minmax(from, to), own).first->second;
    merged.push_back({first.line, first.is_reversed != own.is_reversed});
    if (first.line == own.line) {
      lines.push_back(model.ends(edge));
      styles.push_back(style);
      continue;
    }
    EdgeStyle& kept = styles[first.line];
    kept.weight = std::max(kept.weight, style.weight);
    kept.min_length = std::max(kept.min_length, style.min_length);
    if (!merged.back().is_reversed) kept.constraint |= style.constraint;
    // On a trunk, the second arrowhead would seem to belong to the other edges too.
    if (merged.back().is_reversed) kept.source_joint = kept.target_joint = lone_joint(edge);
  }
  return merged;
}

}  // namespace

UntangledDrawing draw_parallels_as_one(const Model& model, const Drawer& drawer) {
  if (!model.options().concentrate) return drawer(model);
  UntangleOptions options = model.options();
  options.edges.clear();
  std::vector<Edge> lines;
  const std::vector<Merged> merged = merge(model, lines, options.edges);
  if (lines.size() == model.edge_count()) return drawer(model);
  const Digraph graph(model.vertex_count(), lines);
  UntangledDrawing thin = drawer(Model(graph, options));

  std::vector<Index> counts(lines.size());
  for (const Merged& edge : merged) ++counts[edge.line];
  thin.bundles.resize(lines.size());
  std::uint32_t next = std::ranges::max(thin.bundles).value_or(0) + 1;
  for (EdgeId line = 0; line < lines.size(); ++line) {
    if (counts[line] > 1 && !thin.bundles[line]) thin.bundles[line] = next++;
  }
  UntangledDrawing drawing = thin;
  const auto spread = [&](auto list) {
    if ((thin.*list).empty()) return;
    (drawing.*list).clear();
    for (const Merged& edge : merged) (drawing.*list).push_back((thin.*list)[edge.line]);
  };
  spread(&UntangledDrawing::routes);
  spread(&UntangledDrawing::flows);
  spread(&UntangledDrawing::edge_labels);
  spread(&UntangledDrawing::route_frames);
  spread(&UntangledDrawing::bundles);
  for (EdgeId edge = 0; edge < merged.size(); ++edge) {
    if (!merged[edge].is_reversed) continue;
    std::ranges::reverse(drawing.routes[edge]);
    Flow& flow = drawing.flows[edge];
    if (flow == Flow::forward || flow == Flow::backward)
      flow = flow == Flow::forward ? Flow::backward : Flow::forward;
    if (!drawing.route_frames.empty())
      std::swap(drawing.route_frames[edge].source, drawing.route_frames[edge].target);
  }
  drawing.crossings = count_crossings(model, drawing);
  return drawing;
}

}  // namespace upward::layered
