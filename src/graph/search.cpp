// The input numbers its vertices in no useful order, so each step to a new vertex is a cache miss.
// To have only one such miss, a vertex and its list of neighbours share one record in memory, and a
// neighbour is named by the place of its record.
#include "graph/search.hpp"

#include <algorithm>
#include <ranges>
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
  /// Starts to load a record. Even a short one may lie in two cache lines.
  void prefetch(Record record) const {
    __builtin_prefetch(&cells_[record]);
    __builtin_prefetch(&cells_[std::min(record + 4, cell_count())]);
  }

 private:
  static constexpr Index header_mark = Index{1} << 31;

  Array<Neighbour> cells_;
};

}  // namespace

DepthFirstSearch::DepthFirstSearch(const Digraph& graph, Watch& watch) {
  PackedGraph packed(graph);
  visits_.reserve(std::min(graph.vertex_count(), 2 * graph.edge_count()));
  back_edges_.reserve(graph.edge_count());
  // The edges that are yet to be tried, with the next one last. Keeping them here spares a second
  // visit to each record on the way back.
  struct Step {
    PackedGraph::Record to;
    Index from;  // as a position
  };
  Array<Step> untried;
  untried.reserve(graph.edge_count() + 1);

  // Every neighbour that has a position by now is an ancestor.
  const auto enter = [&](Step step) {
    const Index position = count_of(visits_);
    Visit visit{packed.vertex(step.to), step.from, position, back_edge_count()};
    for (Index cell = step.to + 1; !packed.is_header(cell); ++cell) {
      packed.prefetch(packed.neighbour(cell).record);
    }
    const auto older_steps = std::ssize(untried);
    for (Index cell = step.to + 1; !packed.is_header(cell); ++cell) {
      const auto [other, dart] = packed.neighbour(cell);
      if (const Index earlier = packed.position(other); earlier != absent) {
        visit.low = std::min(visit.low, earlier);
        back_edges_.push_back({earlier, dart});
      } else {
        untried.push_back({other, position});
      }
    }
    std::reverse(untried.begin() + older_steps, untried.end());
    visits_.push_back(visit);
    packed.position(step.to) = position;
  };
  std::size_t unseen = graph.vertex_count();
  for (Index start = 0; unseen > 0; ++start) {
    if (!packed.is_header(start) || packed.position(start) != absent) continue;
    for (untried.push_back({start, absent}); !untried.empty();) {
      const Step step = untried.back();
      untried.pop_back();
      if (packed.position(step.to) != absent) continue;
      watch.spend_regardless();
      enter(step);
      --unseen;
    }
    if (visits_.back().parent == absent) visits_.pop_back();  // The vertex is isolated.
  }
  for (const Visit& visit : visits_ | std::views::reverse) {
    if (visit.parent == absent) continue;
    visits_[visit.parent].low = std::min(visits_[visit.parent].low, visit.low);
  }
}

}  // namespace upward
