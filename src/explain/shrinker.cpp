// Deleting edges never turns a yes into a no. So an edge that is needed once stays needed, and one
// test per strand would do. Far fewer do in practice. Strands go in batches that halve after a yes
// and double after two noes, and each no narrows the search to the block that it blames. When one
// strand after another proves to be needed, an outside pass looks for all such strands at once.
#include "explain/shrinker.hpp"

#include <algorithm>
#include <utility>

#include "explain/needed_edges.hpp"
#include "explain/strands.hpp"
#include "graph/forest.hpp"

namespace upward {
namespace {

/// An outside pass costs about as much as so many tests.
constexpr std::size_t tests_per_pass = 8;

}  // namespace

Shrinker::Shrinker(Subgraphs& subgraphs, EdgeList no) : subgraphs_(subgraphs) {
  adopt(std::move(no));
}

/// Strands outside a spanning forest go first, since deleting them disconnects nothing. The forest
/// prefers short strands, so that the result has few edges.
void Shrinker::adopt(EdgeList no) {
  kept_ = subgraphs_.cut_out(std::move(no));
  const std::span<const Edge> edges = kept_.graph.edges();
  const auto vertex_count = static_cast<Index>(kept_.graph.vertex_count());
  strands_ = find_strands(vertex_count, edges, kept_.outer_edge.value_or(absent));

  SpanningForest forest(vertex_count);
  const auto spans = [&](Index strand) {
    return std::ranges::all_of(strands_[strand], [&](Index e) { return forest.add(edges[e]); });
  };
  std::ranges::sort(needed_);
  const auto is_needed = [&](Index edge) {
    return std::ranges::binary_search(needed_, kept_.input_edges[edge]);
  };
  open_.clear();
  for (Index strand = 0; strand < strands_.size(); ++strand) {
    if (std::ranges::any_of(strands_[strand], is_needed)) {
      spans(strand);
    } else {
      open_.push_back(strand);
    }
  }
  std::ranges::stable_sort(open_, {}, [&](Index strand) { return strands_[strand].size(); });
  std::vector<bool> closes_cycle(strands_.size());
  for (const Index strand : open_) closes_cycle[strand] = !spans(strand);
  std::ranges::stable_partition(open_, [&](Index strand) { return !closes_cycle[strand]; });
}

/// Deletes the last `count` open strands, if the rest is still a no.
bool Shrinker::try_without(std::size_t count, Watch& watch) {
  std::vector<bool> goes(strands_.size());
  for (const Index strand : std::span(open_).last(count)) goes[strand] = true;
  std::vector<Index> rest;
  for (Index strand = 0; strand < strands_.size(); ++strand) {
    if (!goes[strand]) rest.insert(rest.end(), strands_[strand].begin(), strands_[strand].end());
  }
  std::optional<EdgeList> no = subgraphs_.blame(kept_.in_input(rest), watch);
  if (no) adopt(std::move(*no));
  return no.has_value();
}

void Shrinker::close_needed_strands(Watch& watch) {
  // Only the first edge of a strand is asked about. Pendant trees would be blocks of their own.
  adopt(edges());
  std::vector<bool> is_open(kept_.input_edges.size());
  for (const Index strand : open_) is_open[strands_[strand].front()] = true;
  try {
    // The pass is of no use if it takes longer than a test per strand would.
    constexpr Steps steps_per_edge_and_test = 8;
    Watch pass(watch, steps_per_edge_and_test * kept_.input_edges.size() * open_.size());
    close_needed_edges(kept_.graph, is_open, pass);
  } catch (const TimeIsUp&) {
    if (watch.is_over()) throw;
  }
  std::erase_if(open_, [&](Index strand) {
    const Index edge = strands_[strand].front();
    if (!is_open[edge]) needed_.push_back(kept_.input_edges[edge]);
    return !is_open[edge];
  });
}

void Shrinker::run(Watch& watch, bool reports) {
  bool last_went = false;
  bool is_new_to_pass = true;
  std::size_t needed_since_pass = 0;
  for (std::size_t batch = open_.size() / 2; !open_.empty();) {
    if (reports) watch.set_obstruction_edges(strands_.items().size());
    // The embeddings that the pass finds need not have the outer edge on their outer face.
    if (is_new_to_pass && !kept_.outer_edge && needed_since_pass >= tests_per_pass &&
        open_.size() >= 4 * tests_per_pass) {
      close_needed_strands(watch);
      is_new_to_pass = false;
      needed_since_pass = 0;
      continue;
    }
    batch = std::clamp<std::size_t>(batch, 1, (open_.size() + 1) / 2);
    const bool went = try_without(batch, watch);
    if (!went && batch == 1) {
      needed_.push_back(kept_.input_edges[strands_[open_.back()].front()]);
      open_.pop_back();
      ++needed_since_pass;
    }
    batch = !went ? batch / 2 : last_went ? 2 * batch : batch;
    last_went = went;
    is_new_to_pass |= went;
  }
}

}  // namespace upward
