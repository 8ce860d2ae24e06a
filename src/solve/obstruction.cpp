// Deleting edges never turns a yes into a no. So an edge that the no needs once, it needs for good,
// and one test per strand would do. Far fewer do in practice: strands go in batches that halve on a
// yes and double on a run of noes, and each no narrows the search to the block that it blames.
// Strands outside a spanning forest go first, since deleting them disconnects nothing.
#include "solve/obstruction.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "decompose/planarity_suite.hpp"
#include "graph/renumber.hpp"
#include "solve/solver.hpp"
#include "solve/strands.hpp"

namespace upward {
namespace {

/// Some of the input's edges, as a graph of their own.
struct Subgraph {
  std::vector<EdgeId> input_edges;
  Digraph graph;
  std::optional<EdgeId> outer_edge;
};

/// The edges between these vertices.
std::vector<EdgeId> induced_edges(const Digraph& graph, std::span<const VertexId> vertices) {
  std::vector<bool> is_inside(graph.vertex_count());
  for (const VertexId vertex : vertices) is_inside[vertex] = true;
  std::vector<EdgeId> edges;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const auto [source, target] = graph.edges()[edge];
    if (is_inside[source] && is_inside[target]) edges.push_back(edge);
  }
  return edges;
}

/// The edges that a no with this fault rests on.
std::vector<EdgeId> blamed_edges(const Digraph& graph, const Fault& fault) {
  if (fault.kind == Fault::Kind::block) return induced_edges(graph, fault.vertices);
  std::vector<EdgeId> edges(graph.edge_count());
  std::iota(edges.begin(), edges.end(), 0);
  return edges;
}

class Forest {
 public:
  explicit Forest(std::size_t vertex_count) : parent_(vertex_count) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  /// False if the edge closes a cycle.
  bool add(Edge edge) {
    const VertexId source = root(edge.source);
    const VertexId target = root(edge.target);
    parent_[std::max(source, target)] = std::min(source, target);
    return source != target;
  }

 private:
  VertexId root(VertexId vertex) {
    while (parent_[vertex] != vertex) vertex = parent_[vertex] = parent_[parent_[vertex]];
    return vertex;
  }

  std::vector<VertexId> parent_;
};

class Shrinker {
 public:
  Shrinker(const Digraph& graph, std::optional<EdgeId> outer_edge, Watch& watch)
      : graph_(graph),
        outer_edge_(outer_edge),
        watch_(watch),
        renumbering_(graph.vertex_count()),
        is_needed_(graph.edge_count()) {}

  Obstruction run(const Result& verdict) {
    Subgraph start = cut_out(without_repeats(blamed_edges(graph_, verdict.fault)));
    if (verdict.reason == Reason::not_planar) {
      const auto vertex_count = static_cast<Index>(start.graph.vertex_count());
      start = cut_out(start, kuratowski_subgraph(vertex_count, start.graph.edges()));
    }
    adopt(std::move(start));
    try {
      shrink();
    } catch (const TimeIsUp&) {
      return {input_edges(kept_, strands_.items()), false};
    }
    return {input_edges(kept_, strands_.items()), true};
  }

 private:
  [[nodiscard]] std::vector<EdgeId> without_repeats(std::vector<EdgeId> edges) const {
    std::ranges::sort(edges, {}, [&](EdgeId edge) {
      const auto [source, target] = graph_.edges()[edge];
      return std::tuple(source, target, edge != outer_edge_, edge);
    });
    const auto repeats =
        std::ranges::unique(edges, {}, [&](EdgeId edge) { return graph_.edges()[edge]; });
    edges.erase(repeats.begin(), repeats.end());
    return edges;
  }

  static std::vector<EdgeId> input_edges(const Subgraph& from, std::span<const Index> edges) {
    std::vector<EdgeId> found(edges.size());
    std::ranges::transform(edges, found.begin(),
                           [&](Index edge) { return from.input_edges[edge]; });
    return found;
  }

  Subgraph cut_out(std::vector<EdgeId> input_edges) {
    std::vector<Edge> edges;
    std::optional<EdgeId> outer_edge;
    edges.reserve(input_edges.size());
    for (const EdgeId edge : input_edges) {
      if (edge == outer_edge_) outer_edge = count_of(edges);
      edges.push_back(graph_.edges()[edge]);
    }
    const std::size_t vertex_count = renumbering_.compact(edges).size();
    return {std::move(input_edges), Digraph(vertex_count, std::move(edges)), outer_edge};
  }
  Subgraph cut_out(const Subgraph& from, std::span<const Index> edges) {
    return cut_out(input_edges(from, edges));
  }

  /// Takes a smaller no, and lists the strands that may yet go, with the first to try last.
  void adopt(Subgraph no) {
    kept_ = std::move(no);
    const std::span<const Edge> edges = kept_.graph.edges();
    const auto vertex_count = static_cast<Index>(kept_.graph.vertex_count());
    strands_ = find_strands(vertex_count, edges, kept_.outer_edge.value_or(absent));
    watch_.set_obstruction_edges(strands_.items().size());

    Forest forest(vertex_count);
    const auto spans = [&](Index strand) {
      return std::ranges::all_of(strands_[strand], [&](Index e) { return forest.add(edges[e]); });
    };
    const auto is_needed = [&](Index edge) { return is_needed_[kept_.input_edges[edge]]; };
    open_.clear();
    for (Index strand = 0; strand < strands_.size(); ++strand) {
      if (std::ranges::any_of(strands_[strand], is_needed)) {
        spans(strand);
      } else {
        open_.push_back(strand);
      }
    }
    std::vector<bool> closes_cycle(strands_.size());
    for (const Index strand : open_) closes_cycle[strand] = !spans(strand);
    std::ranges::stable_partition(open_, [&](Index strand) { return !closes_cycle[strand]; });
  }

  /// Deletes the last `count` open strands, if the rest is still a no.
  bool try_without(std::size_t count) {
    std::vector<bool> goes(strands_.size());
    for (const Index strand : std::span(open_).last(count)) goes[strand] = true;
    std::vector<Index> rest;
    for (Index strand = 0; strand < strands_.size(); ++strand) {
      if (!goes[strand]) rest.insert(rest.end(), strands_[strand].begin(), strands_[strand].end());
    }
    watch_.spend(rest.size());
    const Subgraph trial = cut_out(kept_, rest);
    const Result result = Solver(trial.graph, trial.outer_edge, watch_).decide();
    if (result.verdict == Verdict::yes) return false;
    adopt(cut_out(trial, blamed_edges(trial.graph, result.fault)));
    return true;
  }

  void shrink() {
    bool last_went = false;
    for (std::size_t batch = open_.size() / 2; !open_.empty();) {
      batch = std::clamp<std::size_t>(batch, 1, (open_.size() + 1) / 2);
      const bool went = try_without(batch);
      if (!went && batch == 1) {
        is_needed_[kept_.input_edges[strands_[open_.back()].front()]] = true;
        open_.pop_back();
      }
      batch = !went ? batch / 2 : last_went ? 2 * batch : batch;
      last_went = went;
    }
  }

  const Digraph& graph_;
  std::optional<EdgeId> outer_edge_;
  Watch& watch_;
  Renumbering renumbering_;
  std::vector<bool> is_needed_;  ///< per input edge; one edge speaks for its strand
  Subgraph kept_;
  Groups<Index> strands_;
  std::vector<Index> open_;
};

}  // namespace

Obstruction find_obstruction(const Digraph& graph, const Result& verdict,
                             std::optional<EdgeId> outer_edge, Watch& watch) {
  return Shrinker(graph, outer_edge, watch).run(verdict);
}

}  // namespace upward
