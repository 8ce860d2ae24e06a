// Hopcroft and Tarjan's low points, on an explicit stack. Only the search itself follows the
// input's scattered numbering step by step; all that comes after it is a sweep over arrays.
//
// A vertex starts a block if nothing below it reaches above its parent, and otherwise joins its
// parent's block. An edge belongs to the block that its later end joined.
#include "graph/blocks.hpp"

#include <algorithm>
#include <numeric>

#include "graph/groups.hpp"

namespace upward {

struct Blocks::Search {
  struct Visit {
    VertexId vertex;
    Index parent;  ///< as a position in `visits`, like `low`
    Index low;
    Index next_neighbour;
  };
  std::vector<Visit> visits;
  std::size_t vertex_count;

  Search(const Digraph& graph, Watch& watch) : vertex_count(graph.vertex_count()) {
    Groups<VertexId> neighbours;
    neighbours.assign(vertex_count, [&](const auto& put) {
      for (const auto [source, target] : graph.edges()) {
        if (source == target) continue;
        put(source, target);
        put(target, source);
      }
    });
    visits.reserve(std::min(vertex_count, 2 * graph.edge_count()));
    std::vector<Index> position(vertex_count, absent);
    const auto enter = [&](VertexId vertex, Index parent) {
      watch.spend_regardless();
      position[vertex] = count_of(visits);
      visits.push_back({vertex, parent, position[vertex], neighbours.begin_of(vertex)});
      for (const VertexId next : neighbours[vertex]) {
        __builtin_prefetch(&position[next]);
        __builtin_prefetch(neighbours[next].data());
      }
      return position[vertex];
    };
    for (VertexId start = 0; start < vertex_count; ++start) {
      if (position[start] != absent || neighbours[start].empty()) continue;
      for (Index at = enter(start, absent); at != absent;) {
        Visit& visit = visits[at];
        if (visit.next_neighbour == neighbours.begin_of(visit.vertex + 1)) {
          at = visit.parent;
          if (at != absent) visits[at].low = std::min(visits[at].low, visit.low);
        } else if (const VertexId next = neighbours.items()[visit.next_neighbour++];
                   position[next] == absent) {
          at = enter(next, at);
        } else {
          visit.low = std::min(visit.low, position[next]);
        }
      }
    }
  }

  [[nodiscard]] static bool starts_block(const Visit& visit) { return visit.low >= visit.parent; }
};

Blocks::Blocks(const Digraph& graph, Watch& watch) {
  const std::vector<Seat> first_seat_of = seat_vertices(Search(graph, watch));
  sort_edges(graph, first_seat_of);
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

/// Returns, per input vertex, the seat at which the search first met it.
std::vector<Seat> Blocks::seat_vertices(const Search& search) {
  const auto& visits = search.visits;
  std::vector<BlockId> joined(visits.size());
  const auto block_count = std::count_if(visits.begin(), visits.end(), Search::starts_block);
  first_seat_.assign(block_count + 1, 1);
  first_seat_[0] = 0;
  BlockId next_block = 0;
  for (Index at = 0; at < visits.size(); ++at) {
    if (visits[at].parent == absent) {
      components_.push_back({next_block, next_block});
      joined[at] = next_block;
      continue;
    }
    joined[at] = Search::starts_block(visits[at]) ? next_block++ : joined[visits[at].parent];
    ++first_seat_[joined[at] + 1];
    components_.back().end = next_block;
  }
  std::partial_sum(first_seat_.begin(), first_seat_.end(), first_seat_.begin());

  input_vertices_.resize(first_seat_.back());
  block_of_.resize(first_seat_.back());
  reached_from_.resize(block_count);
  std::vector<Seat> last_taken = first_seat_;
  std::vector<Seat> first_seat_of(search.vertex_count, absent);
  const auto take = [&](Seat seat, BlockId block, VertexId vertex) {
    input_vertices_[seat] = vertex;
    block_of_[seat] = block;
  };
  for (Index at = 0; at < visits.size(); ++at) {
    const auto& visit = visits[at];
    const BlockId block = joined[at];
    if (Search::starts_block(visit)) {
      const VertexId entrance = visits[visit.parent].vertex;
      take(first_seat_[block], block, entrance);
      reached_from_[block] = first_seat_of[entrance];
    }
    const Seat seat = visit.parent == absent ? first_seat_[block] : ++last_taken[block];
    take(seat, block, visit.vertex);
    first_seat_of[visit.vertex] = seat;
  }
  return first_seat_of;
}

void Blocks::sort_edges(const Digraph& graph, std::span<const Seat> first_seat_of) {
  struct Back {
    Seat earlier;
    Dart dart;  ///< leaves the earlier end
  };
  Groups<Back> by_later_end;
  by_later_end.assign(seat_count(), [&](const auto& put) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      const Seat source = first_seat_of[graph.edges()[edge].source];
      const Seat target = first_seat_of[graph.edges()[edge].target];
      if (source == target) continue;
      put(std::max(source, target), {std::min(source, target), 2 * edge + (source > target)});
    }
  });

  edges_.reserve(by_later_end.items().size());
  input_edges_.reserve(by_later_end.items().size());
  first_edge_.reserve(first_seat_.size());
  std::vector<Index> last_edge_at(seat_count(), absent);
  for (BlockId block = 0; block + 1 < first_seat_.size(); ++block) {
    first_edge_.push_back(count_of(edges_));
    const Seat first = first_seat_[block];
    for (Seat seat = first + 1; seat < first_seat_[block + 1]; ++seat) {
      const Index first_edge_here = count_of(edges_);
      for (const Back& back : by_later_end[seat]) {
        const Seat earlier = std::max(back.earlier, first);
        Index& last = last_edge_at[earlier];
        if (last != absent && last >= first_edge_here) {
          repeats_.push_back({input_edges_[last], edge_of(back.dart)});
          continue;
        }
        last = count_of(edges_);
        edges_.push_back(is_forward(back.dart) ? Edge{earlier - first, seat - first}
                                               : Edge{seat - first, earlier - first});
        input_edges_.push_back(edge_of(back.dart));
      }
    }
  }
  first_edge_.push_back(count_of(edges_));
}

}  // namespace upward
