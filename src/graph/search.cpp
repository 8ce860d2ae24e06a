// The input numbers its vertices in no useful order, so each step to a new vertex is a cache miss.
// To have only one such miss, a vertex and its list of neighbours share one record in memory, and a
// neighbour is named by the place of its record.
#include "graph/search.hpp"

#include <algorithm>
#include <utility>

namespace upward {
namespace {

class PackedGraph {
 public:
  /// Where a record begins.
  using Record = Index;

  struct Neighbour {
    Record record;
    Dart dart;
  };

  explicit PackedGraph(const Digraph& graph) {
    // While the lists fill, each vertex's entry is its record and the next free cell there.
    Array<Neighbour> entries(graph.vertex_count(), {0, 0});
    for (const auto [source, target] : graph.edges()) {
      ++entries[source].dart;
      ++entries[target].dart;
    }
    cells_.resize(graph.vertex_count() + 2 * graph.edge_count() + 1);
    Record record = 0;
    for (VertexId vertex = 0; vertex < entries.size(); ++vertex) {
      cells_[record] = {absent, header_mark | vertex};
      record += 1 + std::exchange(entries[vertex], {record, record + 1}).dart;
    }
    cells_.back().dart = header_mark;

    constexpr Dart lookahead = 16;
    const auto edges = graph.edges();
    const Dart dart_count = 2 * count_of(edges);
    for (Dart dart = 0; dart < dart_count; ++dart) {
      if (dart + 2 * lookahead < dart_count) {
        __builtin_prefetch(&entries[origin(edges, dart + 2 * lookahead)]);
        __builtin_prefetch(&cells_[entries[origin(edges, dart + lookahead)].dart]);
      }
      cells_[entries[origin(edges, dart)].dart++] = {entries[origin(edges, twin(dart))].record,
                                                     dart};
    }
  }

  [[nodiscard]] Index cell_count() const { return count_of(cells_) - 1; }
  /// A record's neighbours run from its next cell up to the next header.
  [[nodiscard]] bool is_header(Index cell) const { return cells_[cell].dart >= header_mark; }
  [[nodiscard]] Neighbour neighbour(Index cell) const { return cells_[cell]; }

  [[nodiscard]] VertexId vertex(Record record) const { return cells_[record].dart - header_mark; }
  [[nodiscard]] Index& position(Record record) { return cells_[record].record; }

 private:
  static constexpr Index header_mark = Index{1} << 31;

  Array<Neighbour> cells_;
};

}  // namespace

DepthFirstSearch::DepthFirstSearch(const Digraph& graph, Watch& watch) {
  PackedGraph packed(graph);
  visits_.reserve(std::min(graph.vertex_count(), 2 * graph.edge_count()));
  back_edges_.reserve(graph.edge_count());
  Array<Index> path;  // per vertex from the start down to here, the next cell to try
  path.reserve(visits_.capacity());

  // Every neighbour that has a position by now is an ancestor.
  const auto enter = [&](PackedGraph::Record record, Index parent) {
    watch.spend_regardless();
    const Index position = count_of(visits_);
    Visit visit{packed.vertex(record), parent, position, back_edge_count()};
    for (Index cell = record + 1; !packed.is_header(cell); ++cell) {
      __builtin_prefetch(&packed.position(packed.neighbour(cell).record));
    }
    for (Index cell = record + 1; !packed.is_header(cell); ++cell) {
      const auto [other, dart] = packed.neighbour(cell);
      const Index earlier = packed.position(other);
      if (earlier == absent) continue;
      visit.low = std::min(visit.low, earlier);
      back_edges_.push_back({earlier, dart});
    }
    visits_.push_back(visit);
    path.push_back(record + 1);
    return packed.position(record) = position;
  };
  for (Index start = 0; start < packed.cell_count(); ++start) {
    if (!packed.is_header(start) || packed.position(start) != absent) continue;
    for (Index at = enter(start, absent); at != absent;) {
      if (const Index cell = path.back()++; packed.is_header(cell)) {
        path.pop_back();
        const Visit& done = visits_[at];
        at = done.parent;
        if (at != absent) visits_[at].low = std::min(visits_[at].low, done.low);
      } else if (const Index next = packed.neighbour(cell).record;
                 packed.position(next) == absent) {
        at = enter(next, at);
      }
    }
    if (visits_.back().parent == absent) visits_.pop_back();  // The vertex is isolated.
  }
}

}  // namespace upward
