#include "layout/p1_cycles/cycles.hpp"

#include <algorithm>
#include <utility>

#include "layout/p1_cycles/feedback_edges.hpp"

namespace upward::layered {
namespace {

/// Warns if more edges are reversed than the cycles of the graph itself would need.
void warn_of_forced_edges(const Model& model, std::span<const Precedence> precedences,
                          std::vector<std::string>& warnings) {
  std::vector<Edge> edges;
  for (const Precedence& precedence : precedences) edges.push_back(model.ends(precedence.edge));
  const std::vector<bool> closes_cycle = find_feedback_edges(model.vertex_count(), edges);
  auto surplus = -std::ranges::count(closes_cycle, true);
  const Edge* example = nullptr;
  for (std::size_t index = 0; index < edges.size(); ++index) {
    if (precedences[index].lower == model.leader(edges[index].source)) continue;
    ++surplus;
    if (example == nullptr && !closes_cycle[index]) example = &edges[index];
  }
  if (surplus <= 0) return;
  warnings.push_back("the ranks contradict the edges, so " + model.name(example->source) + " -> " +
                     model.name(example->target) + " runs backward");
}

}  // namespace

std::vector<Precedence> break_cycles(const Model& model, std::vector<std::string>& warnings) {
  std::vector<EdgeId> ids;
  std::vector<Edge> edges;
  bool has_ranks = false;
  for (EdgeId id = 0; id < model.edge_count(); ++id) {
    const auto [source, target] = model.ends(id);
    Edge edge{model.leader(source), model.leader(target)};
    if (edge.source == edge.target || !model.edge(id).constraint) continue;
    if (edge.target == model.first_rank().leader || edge.source == model.last_rank().leader) {
      std::swap(edge.source, edge.target);
    }
    has_ranks |= model.is_ranked(source) || model.is_ranked(target);
    ids.push_back(id);
    edges.push_back(edge);
  }
  const std::vector<bool> reversed = find_feedback_edges(model.vertex_count(), edges);
  std::vector<Precedence> precedences;
  precedences.reserve(edges.size());
  for (std::size_t index = 0; index < edges.size(); ++index) {
    auto [lower, upper] = edges[index];
    if (reversed[index]) std::swap(lower, upper);
    precedences.push_back({ids[index], lower, upper});
  }
  if (has_ranks) warn_of_forced_edges(model, precedences, warnings);
  return precedences;
}

}  // namespace upward::layered
