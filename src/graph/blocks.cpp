// A vertex starts a block if nothing below it reaches above its parent, and otherwise joins its
// parent's block. An edge belongs to the block that its later end joined.
#include "graph/blocks.hpp"

#include <algorithm>
#include <numeric>

namespace upward {

Blocks::Blocks(const Digraph& graph, Watch& watch) {
  const DepthFirstSearch search(graph, watch);
  collect_edges(search, seat_vertices(search.visits()));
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

/// Returns, per position, the seat at which the search met that vertex.
Array<Seat> Blocks::seat_vertices(std::span<const DepthFirstSearch::Visit> visits) {
  Array<BlockId> joined(visits.size());
  const auto block_count = std::ranges::count_if(visits, &DepthFirstSearch::Visit::starts_block);
  first_seat_.assign(block_count + 1, 1);
  first_seat_[0] = 0;
  BlockId next_block = 0;
  for (Index at = 0; at < visits.size(); ++at) {
    if (visits[at].parent == absent) {
      components_.push_back({next_block, next_block});
      joined[at] = next_block;
      continue;
    }
    joined[at] = visits[at].starts_block() ? next_block++ : joined[visits[at].parent];
    ++first_seat_[joined[at] + 1];
    components_.back().end = next_block;
  }
  std::partial_sum(first_seat_.begin(), first_seat_.end(), first_seat_.begin());

  input_vertices_.resize(first_seat_.back());
  block_of_.resize(first_seat_.back());
  reached_from_.resize(block_count);
  Array<Seat> last_taken = first_seat_;
  Array<Seat> seat_at(visits.size());
  const auto take = [&](Seat seat, BlockId block, VertexId vertex) {
    input_vertices_[seat] = vertex;
    block_of_[seat] = block;
  };
  for (Index at = 0; at < visits.size(); ++at) {
    const auto& visit = visits[at];
    const BlockId block = joined[at];
    if (visit.starts_block()) {
      take(first_seat_[block], block, visits[visit.parent].vertex);
      reached_from_[block] = seat_at[visit.parent];
    }
    seat_at[at] = visit.parent == absent ? first_seat_[block] : ++last_taken[block];
    take(seat_at[at], block, visit.vertex);
  }
  return seat_at;
}

void Blocks::collect_edges(const DepthFirstSearch& search, std::span<const Seat> seat_at) {
  Array<Index> position_of(seat_count());
  for (Index at = 0; at < seat_at.size(); ++at) position_of[seat_at[at]] = at;

  edges_.reserve(search.back_edge_count());
  input_edges_.reserve(search.back_edge_count());
  first_edge_.reserve(first_seat_.size());
  Array<Index> last_edge_at(seat_count(), absent);
  for (BlockId block = 0; block + 1 < first_seat_.size(); ++block) {
    first_edge_.push_back(count_of(edges_));
    const Seat first = first_seat_[block];
    for (Seat seat = first + 1; seat < first_seat_[block + 1]; ++seat) {
      const Index first_edge_here = count_of(edges_);
      for (const auto [position, dart] : search.back_edges(position_of[seat])) {
        const Seat earlier = std::max(seat_at[position], first);
        Index& last = last_edge_at[earlier];
        if (last != absent && last >= first_edge_here) {
          repeats_.push_back({input_edges_[last], edge_of(dart)});
          continue;
        }
        last = count_of(edges_);
        edges_.push_back(is_forward(dart) ? Edge{seat - first, earlier - first}
                                          : Edge{earlier - first, seat - first});
        input_edges_.push_back(edge_of(dart));
      }
    }
  }
  first_edge_.push_back(count_of(edges_));
}

}  // namespace upward
