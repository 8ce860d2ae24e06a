#include "layout/crossings.hpp"

#include <map>
#include <utility>

#include "layout/p5_routing/meetings.hpp"

namespace upward::layered {

std::size_t count_crossings(const Model& model, const UntangledDrawing& drawing) {
  std::vector<Segment> all;
  std::map<std::uint32_t, std::vector<Segment>> of_bundle;
  for (EdgeId edge = 0; edge < model.edge_count(); ++edge) {
    const std::vector<Point>& route = drawing.routes[edge];
    for (std::size_t at = 1; at < route.size(); ++at) {
      if (route[at - 1] == route[at]) continue;
      all.push_back({route[at - 1], route[at], edge, true});
      if (drawing.bundles.empty()) continue;
      if (const auto& bundle = drawing.bundles[edge]) of_bundle[*bundle].push_back(all.back());
    }
  }
  Work crossings = count_meetings(model, drawing.boxes, std::move(all));
  for (auto& [bundle, segments] : of_bundle)
    crossings -= count_meetings(model, drawing.boxes, std::move(segments));
  return static_cast<std::size_t>(crossings);
}

}  // namespace upward::layered
