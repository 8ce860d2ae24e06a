#include "layout/layering.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "layout/longest_paths.hpp"
#include "layout/saturation.hpp"

namespace upward::layered {
namespace {

/// One more layer costs as much as this many layers of edge length.
constexpr Tension::Weight height_weight = 2;

Layers from_zero(Layers layers) {
  const Coordinate base = std::ranges::min(layers);
  for (Coordinate& layer : layers) layer -= base;
  return layers;
}

Layers shorten(const Rotation& rotation, std::span<const Edge> struts, Layers layers,
               Work& budget) {
  const auto edges = rotation.graph().edges();
  std::vector<Edge> rising(edges.begin(), edges.end());
  rising.insert(rising.end(), struts.begin(), struts.end());
  push_apart(layers, rising, [](std::size_t) { return 1; });
  if (budget <= 0) return from_zero(std::move(layers));

  const auto floor = count_of(layers);
  const VertexId ceiling = floor + 1;
  const auto [lowest, highest] = std::ranges::minmax(layers);
  layers.insert(layers.end(), {lowest, highest});
  Tension tension(std::move(layers), rising.size() + ceiling);
  for (const auto [source, target] : edges) tension.keep_apart(source, target, 1, 1);
  for (const auto [source, target] : struts) tension.keep_apart(source, target, 1);
  for (VertexId vertex = 0; vertex < floor; ++vertex) {
    const Dart large = rotation.large_angle(vertex);
    if (large == absent) continue;
    tension.keep_apart(is_forward(large) ? floor : vertex, is_forward(large) ? vertex : ceiling, 0);
  }
  tension.keep_apart(floor, ceiling, 0, height_weight);
  layers = std::move(tension).solve(budget);
  layers.resize(floor);
  return from_zero(std::move(layers));
}

}  // namespace

Layers ideal_layers(const Rotation& rotation, Work& budget) {
  Layers layers(rotation.graph().vertex_count());
  for (const Dart dart : spanning_tree(rotation, 0)) {
    layers[rotation.vertex(dart)] =
        layers[rotation.vertex(twin(dart))] + (is_forward(dart) ? -1 : 1);
  }
  return shorten(rotation, {}, std::move(layers), budget);
}

Arrangement arrange(const Rotation& rotation, const Faces& faces, const Layers& ideal,
                    Work& budget) {
  auto [struts, order] = saturate(rotation, faces, ideal);
  const bool fits = std::ranges::all_of(
      struts, [&](const Edge& strut) { return ideal[strut.source] < ideal[strut.target]; });
  return {fits ? ideal : shorten(rotation, struts, ideal, budget), std::move(order)};
}

}  // namespace upward::layered
