#include "layout/p3_order/search/free_ranges.hpp"

#include <algorithm>

namespace upward::layered {
namespace {

constexpr LayerRange both(LayerRange one, LayerRange other) {
  return {std::max(one.first, other.first), std::min(one.last, other.last)};
}

}  // namespace

/// The layers that the dart's vertex may take, if its far end lies in `far`.
LayerRange FreeRanges::left_by(Dart dart, LayerRange far) const {
  const Layer length = diagram_.graph().arcs[edge_of(dart)].min_length;
  return is_forward(dart) ? LayerRange{0, far.last - length}
                          : LayerRange{far.first + length, diagram_.layer_count()};
}

void FreeRanges::narrow(VertexId vertex, LayerRange range) {
  LayerRange& own = ranges_[vertex];
  if (range.first <= own.first && range.last >= own.last) return;
  own = both(own, range);
  changed_.push_back(vertex);
}

bool FreeRanges::pass_on() {
  for (std::size_t done = 0; done < changed_.size();) {
    const VertexId vertex = changed_[done++];
    if (ranges_[vertex].empty()) return false;
    for (const Dart dart : diagram_.darts(vertex)) {
      const VertexId next = diagram_.far_end(dart);
      if (!diagram_.holds(next)) narrow(next, left_by(twin(dart), ranges_[vertex]));
    }
  }
  return true;
}

void FreeRanges::open(std::span<const VertexId> vertices, Layer reach) {
  const Layers& layers = diagram_.layers();
  for (const VertexId vertex : vertices) {
    LayerRange range = both(rules_.range(vertex), {layers[vertex] - reach, layers[vertex] + reach});
    for (const Dart dart : diagram_.darts(vertex)) {
      const VertexId next = diagram_.far_end(dart);
      if (diagram_.holds(next)) range = both(range, left_by(dart, {layers[next], layers[next]}));
    }
    VertexId mate = rules_.next_mate(vertex);
    while (mate != vertex && !diagram_.holds(mate)) mate = rules_.next_mate(mate);
    ranges_[vertex] = mate == vertex ? range : both(range, {layers[mate], layers[mate]});
  }
  changed_.assign(vertices.begin(), vertices.end());
  // No range gets empty, as each holds the layer that its vertex had.
  if (vertices.size() > 1) pass_on();
}

bool FreeRanges::close(VertexId vertex) {
  const Layer layer = diagram_.layers()[vertex];
  changed_.clear();
  narrow(vertex, {layer, layer});
  for (VertexId mate = rules_.next_mate(vertex); mate != vertex; mate = rules_.next_mate(mate)) {
    if (!diagram_.holds(mate)) narrow(mate, {layer, layer});
  }
  return pass_on();
}

}  // namespace upward::layered
