#include "layout/p3_order/search/patches.hpp"

#include <algorithm>

namespace upward::layered {
namespace {

/// A vertex with more arcs stays in place, so that no move widens a band by much.
constexpr std::size_t most_arcs = 400;
/// A vertex with more arcs joins a patch less often.
constexpr Index hub_degree = 3;
/// A vertex with more mates keeps its layer.
constexpr std::size_t most_mates = 5;
/// So many vertices may hang from one.
constexpr Index most_hanging = 60;
/// In the order of a patch, chance counts for up to so many arcs.
constexpr Index patch_luck = 3;

}  // namespace

PatchChooser::PatchChooser(const Diagram& diagram, const SlotRules& rules, bool takes_trees,
                           Random& random)
    : diagram_(diagram),
      rules_(rules),
      random_(random),
      order_(diagram),
      parents_(diagram.graph().vertex_count, absent) {
  const LevelGraph& graph = diagram.graph();
  partners_.assign(graph.vertex_count, [&](const auto& put) {
    for (const SideBySide& pair : graph.pairs) {
      put(pair.left, pair.right);
      put(pair.right, pair.left);
    }
  });
  if (takes_trees) find_trees();
  children_.assign(graph.vertex_count, [&](const auto& put) {
    for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
      if (parents_[vertex] != absent) put(parents_[vertex], vertex);
    }
  });
}

// Plucks leaves for as long as there are any.
void PatchChooser::find_trees() {
  std::vector<Index> degrees(parents_.size());
  std::vector<Index> hanging(parents_.size());
  std::vector<VertexId> leaves;
  for (VertexId vertex = 0; vertex < degrees.size(); ++vertex) {
    degrees[vertex] = count_of(diagram_.darts(vertex));
    if (degrees[vertex] == 1) leaves.push_back(vertex);
  }
  for (std::size_t done = 0; done < leaves.size(); ++done) {
    const VertexId leaf = leaves[done];
    for (const Dart dart : diagram_.darts(leaf)) {
      const VertexId parent = diagram_.far_end(dart);
      if (parents_[parent] == leaf || hanging[parent] + hanging[leaf] >= most_hanging) continue;
      parents_[leaf] = parent;
      hanging[parent] += hanging[leaf] + 1;
      if (--degrees[parent] == 1) leaves.push_back(parent);
    }
  }
}

void PatchChooser::add(VertexId vertex) {
  if (std::ranges::find(patch_, vertex) == patch_.end()) patch_.push_back(vertex);
}

void PatchChooser::grow(Index size) {
  for (Index tries = 0; patch_.size() < size && tries < 3 * size; ++tries) {
    const VertexId from = patch_[random_.below(patch_.size())];
    const auto darts = diagram_.darts(from);
    const auto partners = partners_[from];
    if (darts.empty() && partners.empty()) break;
    const Index choice = random_.below(darts.size() + 2 * partners.size());
    const VertexId next = choice < darts.size() ? diagram_.far_end(darts[choice])
                                                : partners[(choice - darts.size()) / 2];
    // A vertex with many arcs is costly to move, and is a neighbour of very many.
    if (parents_[next] != from && random_.below(diagram_.darts(next).size()) < hub_degree)
      add(next);
  }
}

/// Vertices that stay in one layer can leave it only together.
void PatchChooser::add_row_mates(Index most) {
  const std::size_t chosen = patch_.size();
  for (std::size_t at = 0; at < chosen && patch_.size() <= most; ++at) {
    const VertexId first = patch_[at];
    if (rules_.next_mate(first) == first || random_.coin()) continue;
    const std::size_t before = patch_.size();
    for (VertexId mate = rules_.next_mate(first); mate != first; mate = rules_.next_mate(mate)) {
      if (patch_.size() == before + most_mates) {
        patch_.resize(before);
        break;
      }
      add(mate);
    }
  }
}

void PatchChooser::add_trees() {
  for (std::size_t done = 0; done < patch_.size();) {
    for (const VertexId child : children_[patch_[done++]]) add(child);
  }
}

std::span<const VertexId> PatchChooser::choose(VertexId seed, Index most) {
  patch_.assign(1, seed);
  grow(1 + random_.below(most));
  add_row_mates(most);
  std::erase_if(patch_, [&](VertexId vertex) { return diagram_.darts(vertex).size() > most_arcs; });
  add_trees();
  order_.sort(patch_, patch_luck, random_);
  return patch_;
}

}  // namespace upward::layered
