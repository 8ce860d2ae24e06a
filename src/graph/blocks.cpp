// A vertex starts a block if nothing below it reaches above its parent, and otherwise joins its
// parent's block. An edge belongs to the block that its later end joined.
#include "graph/blocks.hpp"

#include <algorithm>
#include <numeric>

namespace upward {

Blocks::Blocks(const Digraph& graph, Watch& watch) {
  const DepthFirstSearch search(graph, watch);
  collect_edges(search, number_occurrences(search.visits()));
}

BlockEdge Blocks::find(Edge ends) const {
  for (BlockId id = 0; id < size(); ++id) {
    const Block block = (*this)[id];
    const auto found = std::ranges::find(block.edges, ends, [&](Edge edge) {
      return Edge{block.input_vertices[edge.source], block.input_vertices[edge.target]};
    });
    if (found != block.edges.end()) return {id, static_cast<Index>(found - block.edges.begin())};
  }
  return {};
}

/// Returns, per position, the occurrence at which the search met that vertex.
Array<Occurrence> Blocks::number_occurrences(std::span<const DepthFirstSearch::Visit> visits) {
  Array<BlockId> joined(visits.size());
  const auto block_count = std::ranges::count_if(visits, &DepthFirstSearch::Visit::starts_block);
  first_occurrence_.assign(block_count + 1, 1);
  first_occurrence_[0] = 0;
  BlockId next_block = 0;
  for (Index at = 0; at < visits.size(); ++at) {
    if (visits[at].parent == absent) {
      components_.push_back({next_block, next_block});
      joined[at] = next_block;
      continue;
    }
    joined[at] = visits[at].starts_block() ? next_block++ : joined[visits[at].parent];
    ++first_occurrence_[joined[at] + 1];
    components_.back().end = next_block;
  }
  std::partial_sum(first_occurrence_.begin(), first_occurrence_.end(), first_occurrence_.begin());

  input_vertices_.resize(first_occurrence_.back());
  block_of_.resize(first_occurrence_.back());
  reached_from_.resize(block_count);
  Array<Occurrence> last_taken = first_occurrence_;
  Array<Occurrence> occurrence_at(visits.size());
  const auto take = [&](Occurrence occurrence, BlockId block, VertexId vertex) {
    input_vertices_[occurrence] = vertex;
    block_of_[occurrence] = block;
  };
  for (Index at = 0; at < visits.size(); ++at) {
    const auto& visit = visits[at];
    const BlockId block = joined[at];
    if (visit.starts_block()) {
      take(first_occurrence_[block], block, visits[visit.parent].vertex);
      reached_from_[block] = occurrence_at[visit.parent];
    }
    occurrence_at[at] = visit.parent == absent ? first_occurrence_[block] : ++last_taken[block];
    take(occurrence_at[at], block, visit.vertex);
  }
  return occurrence_at;
}

void Blocks::collect_edges(const DepthFirstSearch& search,
                           std::span<const Occurrence> occurrence_at) {
  Array<Index> position_of(occurrence_count());
  for (Index at = 0; at < occurrence_at.size(); ++at) position_of[occurrence_at[at]] = at;

  edges_.reserve(search.back_edge_count());
  input_edges_.reserve(search.back_edge_count());
  first_edge_.reserve(first_occurrence_.size());
  Array<Index> last_edge_at(occurrence_count(), absent);
  for (BlockId block = 0; block + 1 < first_occurrence_.size(); ++block) {
    first_edge_.push_back(count_of(edges_));
    const Occurrence first = first_occurrence_[block];
    for (Occurrence occurrence = first + 1; occurrence < first_occurrence_[block + 1];
         ++occurrence) {
      const Index first_edge_here = count_of(edges_);
      for (const auto [position, dart] : search.back_edges(position_of[occurrence])) {
        const Occurrence earlier = std::max(occurrence_at[position], first);
        Index& last = last_edge_at[earlier];
        if (last != absent && last >= first_edge_here) {
          repeats_.push_back({input_edges_[last], edge_of(dart)});
          continue;
        }
        last = count_of(edges_);
        edges_.push_back(is_forward(dart) ? Edge{occurrence - first, earlier - first}
                                          : Edge{earlier - first, occurrence - first});
        input_edges_.push_back(edge_of(dart));
      }
    }
  }
  first_edge_.push_back(count_of(edges_));
}

}  // namespace upward
