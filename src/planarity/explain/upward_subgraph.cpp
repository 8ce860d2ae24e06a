// The search keeps a subgraph that is a yes at all times, so it can stop at any point.
//
// It starts from a spanning forest. A large graph may have just a few flaws, so there it first
// tries to mend one obstruction after another. Otherwise it offers the other edges to the
// forest, one batch after another. A local search then improves on that: it takes out some edges at
// one vertex, puts in a removed edge there first, and offers the others again in random order. A
// move stands if it loses no more edges than before. Last, every removed edge is offered once more,
// so that none can be put back.
#include "planarity/explain/upward_subgraph.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <iterator>
#include <numeric>
#include <random>
#include <utility>

#include "graph/assert.hpp"
#include "graph/forest.hpp"
#include "graph/groups.hpp"
#include "planarity/explain/ball.hpp"
#include "planarity/explain/bare_paths.hpp"
#include "planarity/explain/obstruction.hpp"

namespace upward {
namespace {

// Breaking obstructions is tried on graphs of so many edges, for about the steps of forty tests.
constexpr std::size_t fewest_edges_for_breaking = 1000;
constexpr Steps steps_per_edge_for_breaking = 400;

// The local search ends after so many moves, or so many steps, whichever comes first.
constexpr std::size_t moves_per_removed_edge = 8;
constexpr Steps most_steps_for_moves = 30'000'000;

/// Edges in many triangles come first, as they belong to dense regions that fit together, and so do
/// edges with an end of low degree, which leave much freedom to the others.
void sort_by_promise(const Digraph& graph, EdgeList& edges) {
  Groups<VertexId> neighbours;
  neighbours.assign(graph.vertex_count(), [&](const auto& put) {
    for (const EdgeId edge : edges) {
      put(graph.edges()[edge].source, graph.edges()[edge].target);
      put(graph.edges()[edge].target, graph.edges()[edge].source);
    }
  });
  for (VertexId vertex = 0; vertex < neighbours.size(); ++vertex) {
    std::ranges::sort(neighbours[vertex]);
  }
  struct Promise {
    std::uint64_t triangles;  ///< plus one
    std::uint64_t degree;
  };
  std::vector<Promise> promise(graph.edge_count());
  for (const EdgeId edge : edges) {
    std::span<const VertexId> fewer = neighbours[graph.edges()[edge].source];
    std::span<const VertexId> more = neighbours[graph.edges()[edge].target];
    if (fewer.size() > more.size()) std::swap(fewer, more);
    // A sample keeps this linear in dense graphs.
    const auto sample = fewer.first(std::min<std::size_t>(fewer.size(), 32));
    const auto is_shared = [&](VertexId other) { return std::ranges::binary_search(more, other); };
    promise[edge] = {1 + static_cast<std::uint64_t>(std::ranges::count_if(sample, is_shared)),
                     fewer.size()};
  }
  std::ranges::stable_sort(edges, [&](EdgeId one, EdgeId other) {
    return promise[one].triangles * promise[other].degree >
           promise[other].triangles * promise[one].degree;
  });
}

/// The edges to remove from a small ball around an obstruction, which may hold others that overlap
/// it. Failing that, the obstruction's last edge. The ball is too small for breaking obstructions,
/// so this recurses only once.
EdgeList mend(const Subgraph& part, const EdgeList& obstruction, Watch& watch) {
  constexpr std::size_t ball_edges = 60;
  EdgeList edges(part.graph.edge_count());
  std::iota(edges.begin(), edges.end(), 0);
  std::vector<VertexId> centres;
  for (const EdgeId edge : obstruction) {
    centres.insert(centres.end(),
                   {part.graph.edges()[edge].source, part.graph.edges()[edge].target});
  }
  Ball ball(part.graph, edges);
  ball.restart(centres);
  ball.grow_to(ball_edges, watch);
  edges = ball.edges();
  edges.resize(std::min(edges.size(), fewest_edges_for_breaking - 1));
  const Subgraph near = Subgraphs(part.graph, part.outer_edge).cut_out(std::move(edges));
  const Removal removal = find_removal(near.graph, near.outer_edge, watch);
  if (removal.edges.empty() || !removal.is_minimal) return {obstruction.back()};
  return near.in_input(removal.edges);
}

/// Repeated edges stay or go together, so the search handles only their representatives.
class RemovalSearch {
 public:
  RemovalSearch(const Digraph& graph, std::optional<EdgeId> outer_edge)
      : graph_(graph),
        subgraphs_(graph, outer_edge),
        representative_(representatives(graph, outer_edge)),
        copies_(graph.edge_count()) {
    for (const EdgeId edge : representative_) ++copies_[edge];
  }

  Removal run(Watch& watch) {
    const EdgeList edges = edges_by_promise();
    SpanningForest forest(graph_.vertex_count());
    // A forest is upward planar, with any of its edges on the outer face.
    for (const EdgeId edge : edges) (forest.add(ends(edge)) ? kept_ : removed_).push_back(edge);
    try {
      if (edges.size() >= fewest_edges_for_breaking) break_obstructions(edges, watch);
      offer_removed(watch);
    } catch (const TimeIsUp&) {
      return removal(false);
    }
    Removal best = removal(true);
    try {
      if (!improve(watch)) return best;
      offer_removed(watch);
    } catch (const TimeIsUp&) {
      Removal latest = removal(false);
      return latest.edges.size() < best.edges.size() ? latest : best;
    }
    return removal(true);
  }

 private:
  [[nodiscard]] Edge ends(EdgeId edge) const { return graph_.edges()[edge]; }

  /// The edges that matter, with those first that had best be kept.
  EdgeList edges_by_promise() {
    EdgeList edges;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (copies_[edge] > 0 && ends(edge).source != ends(edge).target) edges.push_back(edge);
    }
    // Pendant trees always fit, so they stay out of the tests.
    const Subgraph simple = subgraphs_.cut_out(std::move(edges));
    const auto vertex_count = static_cast<Index>(simple.graph.vertex_count());
    edges = simple.in_input(
        find_bare_paths(vertex_count, simple.graph.edges(), simple.outer_edge.value_or(absent))
            .items());
    sort_by_promise(graph_, edges);
    std::ranges::stable_sort(edges, std::greater<>(), [&](EdgeId edge) {
      return std::pair(edge == subgraphs_.outer_edge(), copies_[edge]);
    });
    return edges;
  }

  /// Mends one obstruction after another. The result counts only if that leads to a yes soon
  /// enough.
  void break_obstructions(EdgeList edges, Watch& whole) {
    Watch watch(whole, steps_per_edge_for_breaking * edges.size());
    for (EdgeList removed; removed.size() < removed_.size();) {
      const Subgraph part = subgraphs_.cut_out(edges);
      const ExplainResult result = explain_within(part.graph, part.outer_edge, watch);
      if (result.verdict == Verdict::yes) {
        kept_ = std::move(edges);
        removed_ = std::move(removed);
        return;
      }
      if (!result.minimal || watch.is_over()) return;
      for (const EdgeId edge : part.in_input(mend(part, result.obstruction, watch))) {
        removed.push_back(edge);
        std::erase(edges, edge);
      }
    }
  }

  /// Adds the edges to `kept` if that leaves a yes.
  bool try_adding(std::span<const EdgeId> edges, EdgeList& kept, Watch& watch) {
    EdgeList more;
    more.reserve(kept.size() + edges.size());
    more.insert(more.end(), kept.begin(), kept.end());
    more.insert(more.end(), edges.begin(), edges.end());
    if (!subgraphs_.is_yes(std::move(more), watch)) return false;
    kept.insert(kept.end(), edges.begin(), edges.end());
    return true;
  }

  /// Keeps each removed edge that fits, in their order. Batches halve after a no and double after
  /// two yeses, so a graph with few flaws takes few tests.
  void offer_removed(Watch& watch) {
    const EdgeList offers = removed_;
    bool last_fitted = false;
    for (std::size_t next = 0, batch = offers.size() / 2; next < offers.size();) {
      batch = std::clamp<std::size_t>(batch, 1, offers.size() - next);
      const bool fits = try_adding(std::span(offers).subspan(next, batch), kept_, watch);
      if (fits) {
        const auto last =
            removed_.end() - static_cast<std::ptrdiff_t>(offers.size() - next - batch);
        removed_.erase(last - static_cast<std::ptrdiff_t>(batch), last);
      }
      if (fits || batch == 1) next += batch;
      batch = !fits ? batch / 2 : last_fitted ? 2 * batch : batch;
      last_fitted = fits;
    }
  }

  /// True if any move stood.
  bool improve(Watch& watch) {
    const Steps last_step = watch.steps() + most_steps_for_moves;
    bool has_moved = false;
    // One edge is the least that a no can lose.
    for (std::size_t move = 0; move < moves_per_removed_edge * removed_.size() &&
                               count_with_copies(removed_) > 1 && watch.steps() < last_step;
         ++move) {
      const EdgeId edge = removed_[random_below(removed_.size())];
      has_moved |=
          try_move(edge, random_below(2) == 0 ? ends(edge).source : ends(edge).target, watch);
    }
    return has_moved;
  }

  bool try_move(EdgeId first, VertexId vertex, Watch& watch) {
    // Each edge that comes out costs a test, and many small moves do better than a few large ones.
    constexpr std::size_t most_offers = 5;
    EdgeList offers;
    for (const EdgeList* edges : {&kept_, &removed_}) {
      std::ranges::copy_if(*edges, std::back_inserter(offers), [&](EdgeId edge) {
        return touches(ends(edge), vertex) && edge != first && edge != subgraphs_.outer_edge();
      });
    }
    for (std::size_t count = offers.size(); count > 1; --count) {
      std::swap(offers[count - 1], offers[random_below(count)]);
    }
    offers.resize(std::min(offers.size(), most_offers));
    offers.insert(offers.begin(), first);

    const auto without_offers = [&](EdgeList edges) {
      std::erase_if(edges, [&](EdgeId edge) {
        return touches(ends(edge), vertex) && std::ranges::find(offers, edge) != offers.end();
      });
      return edges;
    };
    EdgeList kept = without_offers(kept_);
    EdgeList removed = without_offers(removed_);
    UPWARD_ASSERT(kept.size() + removed.size() + offers.size() == kept_.size() + removed_.size());
    std::size_t allowance = count_with_copies(removed_) - count_with_copies(removed);
    for (const EdgeId edge : offers) {
      if (std::ranges::none_of(kept, [&](EdgeId other) { return touches(ends(other), vertex); })) {
        kept.push_back(edge);  // It is pendant.
        continue;
      }
      if (try_adding(std::span(&edge, 1), kept, watch)) continue;
      if (copies_[edge] > allowance) return false;
      allowance -= copies_[edge];
      removed.push_back(edge);
    }
    kept_ = std::move(kept);
    removed_ = std::move(removed);
    return true;
  }

  [[nodiscard]] std::size_t count_with_copies(const EdgeList& edges) const {
    std::size_t sum = 0;
    for (const EdgeId edge : edges) sum += copies_[edge];
    return sum;
  }

  /// The standard's distributions differ between libraries, and the result must not.
  std::size_t random_below(std::size_t bound) { return random_() % bound; }

  [[nodiscard]] Removal removal(bool is_minimal) const {
    std::vector<bool> is_removed(graph_.edge_count());
    for (const EdgeId edge : removed_) is_removed[edge] = true;
    Removal found{{}, is_minimal};
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (is_removed[representative_[edge]] || ends(edge).source == ends(edge).target)
        found.edges.push_back(edge);
    }
    return found;
  }

  const Digraph& graph_;
  Subgraphs subgraphs_;
  std::vector<EdgeId> representative_;
  std::vector<Index> copies_;  ///< per representative, how many edges it stands for
  EdgeList kept_;
  EdgeList removed_;  ///< without the loops
  std::minstd_rand random_;
};

}  // namespace

Removal find_removal(const Digraph& graph, std::optional<EdgeId> outer_edge, Watch& watch) {
  return RemovalSearch(graph, outer_edge).run(watch);
}

}  // namespace upward
