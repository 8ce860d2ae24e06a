#include "planarity/decompose/planarity_suite.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>
#include <utility>

#include "planarity/decompose/suite_bridge.h"

namespace upward {
namespace {

struct Outcome {
  bool is_planar;
  std::vector<Dart> darts;  ///< of the embedding, or of a Kuratowski subgraph
};

Outcome run_suite(Index vertex_count, std::span<const Edge> edges) {
  std::size_t count = 2 * edges.size();
  std::vector<Dart> darts(count);
  for (Dart dart = 0; dart < count; ++dart) darts[dart] = origin(edges, dart);
  const UpwardSuiteOutcome outcome = upward_suite_embed(vertex_count, darts.data(), &count);
  if (outcome == upward_suite_failed) throw std::bad_alloc();
  darts.resize(count);
  return {outcome == upward_suite_planar, std::move(darts)};
}

/// By Euler's formula, a simple graph with this many edges is not planar.
std::size_t too_many_edges(Index vertex_count) { return 3 * std::size_t{vertex_count} - 5; }

}  // namespace

std::optional<PlaneGraph> embed_in_plane(Index vertex_count, std::vector<Edge> edges) {
  if (edges.size() >= too_many_edges(vertex_count)) return std::nullopt;
  const Outcome outcome = run_suite(vertex_count, edges);
  if (!outcome.is_planar) return std::nullopt;
  PlaneGraph plane{std::move(edges), {}};
  plane.rotations.assign(vertex_count, [&](const auto& put) {
    for (const Dart dart : outcome.darts) put(plane.origin(dart), dart);
  });
  return plane;
}

std::vector<Index> kuratowski_subgraph(Index vertex_count, std::span<const Edge> edges) {
  const Outcome outcome =
      run_suite(vertex_count, edges.first(std::min(edges.size(), too_many_edges(vertex_count))));
  if (outcome.is_planar) throw std::logic_error("a planar graph has no Kuratowski subgraph");
  std::vector<Index> kept;
  for (const Dart dart : outcome.darts) {
    if (is_forward(dart)) kept.push_back(edge_of(dart));
  }
  return kept;
}

}  // namespace upward
