// Deleting edges never turns a yes into a no. So an edge that is needed once stays needed, and one
// test per bare path would do. Far fewer do in practice. Bare paths go in batches that halve after
// a yes and double after two noes, and each no narrows the search to the block that it blames. When
// one bare path after another proves to be needed, an outside pass looks for all such bare paths at
// once.
#include "planarity/explain/shrinker.hpp"

#include <algorithm>
#include <utility>

#include "graph/assert.hpp"
#include "graph/forest.hpp"
#include "planarity/explain/bare_paths.hpp"
#include "planarity/explain/needed_edges.hpp"

namespace upward {
namespace {

/// An outside pass costs about as much as so many tests.
constexpr std::size_t tests_per_pass = 8;

}  // namespace

Shrinker::Shrinker(Subgraphs& subgraphs, EdgeList no) : subgraphs_(subgraphs) {
  adopt(std::move(no));
}

/// Bare paths outside a spanning forest go first, since deleting them disconnects nothing. The
/// forest prefers short bare paths, so that the result has few edges.
void Shrinker::adopt(EdgeList no) {
  kept_ = subgraphs_.cut_out(std::move(no));
  const std::span<const Edge> edges = kept_.graph.edges();
  const auto vertex_count = static_cast<Index>(kept_.graph.vertex_count());
  paths_ = find_bare_paths(vertex_count, edges, kept_.outer_edge.value_or(absent));

  SpanningForest forest(vertex_count);
  const auto spans = [&](Index path) {
    return std::ranges::all_of(paths_[path], [&](Index e) { return forest.add(edges[e]); });
  };
  std::ranges::sort(needed_);
  const auto is_needed = [&](Index edge) {
    return std::ranges::binary_search(needed_, kept_.input_edges[edge]);
  };
  open_.clear();
  for (Index path = 0; path < paths_.size(); ++path) {
    if (std::ranges::any_of(paths_[path], is_needed)) {
      spans(path);
    } else {
      open_.push_back(path);
    }
  }
  std::ranges::stable_sort(open_, {}, [&](Index path) { return paths_[path].size(); });
  std::vector<bool> closes_cycle(paths_.size());
  for (const Index path : open_) closes_cycle[path] = !spans(path);
  std::ranges::stable_partition(open_, [&](Index path) { return !closes_cycle[path]; });
}

/// Deletes the last `count` open bare paths, if the rest is still a no.
bool Shrinker::try_without(std::size_t count, Watch& watch) {
  UPWARD_ASSERT(1 <= count && count <= open_.size());
  std::vector<bool> goes(paths_.size());
  for (const Index path : std::span(open_).last(count)) goes[path] = true;
  std::vector<Index> rest;
  for (Index path = 0; path < paths_.size(); ++path) {
    if (!goes[path]) rest.insert(rest.end(), paths_[path].begin(), paths_[path].end());
  }
  std::optional<EdgeList> no = subgraphs_.blame(kept_.in_input(rest), watch);
  if (no) adopt(std::move(*no));
  return no.has_value();
}

void Shrinker::close_needed_paths(Watch& watch) {
  // Only the first edge of a bare path is asked about. Pendant trees would be blocks of their own.
  adopt(edges());
  std::vector<bool> is_open(kept_.input_edges.size());
  for (const Index path : open_) is_open[paths_[path].front()] = true;
  try {
    // The pass is of no use if it takes longer than a test per bare path would.
    constexpr Steps steps_per_edge_and_test = 8;
    Watch pass(watch, steps_per_edge_and_test * kept_.input_edges.size() * open_.size());
    close_needed_edges(kept_.graph, is_open, pass);
  } catch (const TimeIsUp&) {
    if (watch.is_over()) throw;
  }
  std::erase_if(open_, [&](Index path) {
    const Index edge = paths_[path].front();
    if (!is_open[edge]) needed_.push_back(kept_.input_edges[edge]);
    return !is_open[edge];
  });
}

void Shrinker::run(Watch& watch, bool reports) {
  bool last_went = false;
  bool is_new_to_pass = true;
  std::size_t needed_since_pass = 0;
  for (std::size_t batch = open_.size() / 2; !open_.empty();) {
    if (reports) watch.set_obstruction_edges(paths_.items().size());
    // The embeddings that the pass finds need not have the outer edge on their outer face.
    if (is_new_to_pass && !kept_.outer_edge && needed_since_pass >= tests_per_pass &&
        open_.size() >= 4 * tests_per_pass) {
      close_needed_paths(watch);
      is_new_to_pass = false;
      needed_since_pass = 0;
      continue;
    }
    batch = std::clamp<std::size_t>(batch, 1, (open_.size() + 1) / 2);
    const bool went = try_without(batch, watch);
    if (!went && batch == 1) {
      needed_.push_back(kept_.input_edges[paths_[open_.back()].front()]);
      open_.pop_back();
      ++needed_since_pass;
    }
    batch = !went ? batch / 2 : last_went ? 2 * batch : batch;
    last_went = went;
    is_new_to_pass |= went;
  }
}

}  // namespace upward
