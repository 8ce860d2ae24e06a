#include "planarity/explain/subgraphs.hpp"

#include <algorithm>
#include <utility>

#include "planarity/solve/solver.hpp"

namespace upward {

EdgeList Subgraph::in_input(std::span<const Index> edges) const {
  EdgeList found(edges.size());
  std::ranges::transform(edges, found.begin(), [&](Index edge) { return input_edges[edge]; });
  return found;
}

EdgeList blamed_edges(const Digraph& graph, const Fault& fault) {
  std::vector<bool> is_blamed(graph.vertex_count(), fault.kind == Fault::Kind::cut_vertex);
  for (const VertexId vertex : fault.vertices) is_blamed[vertex] = true;
  EdgeList edges;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto [source, target] = graph.edges()[edge];
    if (is_blamed[source] && is_blamed[target]) edges.push_back(edge);
  }
  return edges;
}

std::vector<EdgeId> representatives(const Digraph& graph, std::optional<EdgeId> outer_edge) {
  const std::span<const Edge> edges = graph.edges();
  Groups<EdgeId> leaving;
  leaving.assign(graph.vertex_count(), [&](const auto& put) {
    if (outer_edge) put(edges[*outer_edge].source, *outer_edge);
    for (EdgeId edge = 0; edge < edges.size(); ++edge) put(edges[edge].source, edge);
  });
  std::vector<EdgeId> representative(edges.size());
  std::vector<EdgeId> last_into(graph.vertex_count(), absent);
  for (const EdgeId edge : leaving.items()) {
    EdgeId& last = last_into[edges[edge].target];
    if (last == absent || edges[last] != edges[edge]) last = edge;
    representative[edge] = last;
  }
  return representative;
}

Subgraph Subgraphs::cut_out(EdgeList edges) {
  std::vector<Edge> ends;
  std::optional<EdgeId> outer_edge;
  ends.reserve(edges.size());
  for (const EdgeId edge : edges) {
    if (edge == outer_edge_) outer_edge = count_of(ends);
    ends.push_back(graph_.edges()[edge]);
  }
  const std::size_t vertex_count = renumbering_.compact(ends).size();
  return {std::move(edges), Digraph(vertex_count, std::move(ends)), outer_edge};
}

std::optional<EdgeList> Subgraphs::blame(EdgeList edges, Watch& watch) {
  watch.spend(edges.size());
  const Subgraph part = cut_out(std::move(edges));
  const Result result = Solver(part.graph, part.outer_edge, watch).decide();
  if (result.verdict == Verdict::yes) return std::nullopt;
  return part.in_input(blamed_edges(part.graph, result.fault));
}

bool Subgraphs::is_yes(EdgeList edges, Watch& watch) {
  watch.spend(edges.size());
  const Subgraph part = cut_out(std::move(edges));
  return Solver(part.graph, part.outer_edge, watch).decide().verdict == Verdict::yes;
}

}  // namespace upward
