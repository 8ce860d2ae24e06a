#include "layout/part.hpp"

#include <algorithm>

namespace upward::layered {

UntangleOptions settings_of(const Model& model) {
  UntangleOptions settings = model.options();
  settings.style.box_sizes.clear();
  settings.vertices.clear();
  settings.edges.clear();
  settings.clusters.clear();
  settings.ranks.clear();
  settings.like.clear();
  // The watch keeps the limit. A part that knew of it would spend all the time on itself.
  settings.time_limit.reset();
  return settings;
}

VertexId Part::add_vertex(VertexId original, Size size, const VertexStyle& style,
                          std::optional<Point> like) {
  originals.push_back(original);
  options.style.box_sizes.push_back(size);
  options.vertices.push_back(style);
  if (like || !options.like.empty()) {
    options.like.resize(originals.size());
    options.like.back() = like;
  }
  return count_of(originals) - 1;
}

EdgeId Part::add_edge(Edge ends, const EdgeStyle& style) {
  edges.push_back(ends);
  options.edges.push_back(style);
  return count_of(edges) - 1;
}

UntangledDrawing Part::draw(const Model& whole, const Drawer& drawer) const {
  const Digraph graph(originals.size(), edges);
  UntangleOptions named = options;
  named.name = [&](VertexId vertex) { return whole.name(originals[vertex]); };
  return drawer(Model(graph, named));
}

std::optional<Point> earlier_place(const Model& model, VertexId vertex) {
  const auto& places = model.options().like;
  return vertex < places.size() ? places[vertex] : std::nullopt;
}

void BundleNumbers::copy(const UntangledDrawing& part, EdgeId from, EdgeId to) {
  const std::optional<std::uint32_t> bundle =
      part.bundles.empty() ? std::nullopt : part.bundles[from];
  if (!bundle) return;
  whole_.bundles.resize(whole_.routes.size());
  whole_.bundles[to] = first_ + *bundle;
  next_ = std::max(next_, first_ + *bundle + 1);
}

}  // namespace upward::layered
