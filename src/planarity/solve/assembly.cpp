// At a cut vertex, we start with the edges of the host block, and wrap one child block after
// another around all edges that are there so far. The tight children that have a source or a sink
// there come first, then the tight one with both directions, then the loose ones. The edges so far
// take the place of the child's outer angle, so every face keeps its sum of turns.
#include "planarity/solve/assembly.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>
#include <utility>

#include "graph/assert.hpp"

namespace upward {
namespace {

/// The edges of one vertex.
class Star {
 public:
  /// Puts a block's edges around those that are there. The edges before the rotation's first flat
  /// or large angle go after them, clockwise, and the others go before them.
  void wrap(std::span<const RotationEntry> rotation) {
    const auto turned = std::ranges::find_if(rotation, [&](RotationEntry entry) {
      return entry.position() != rotation.front().position();
    });
    append({rotation.begin(), turned});
    prepend({turned, rotation.end()});
  }

  /// A block whose inner angles at this vertex are all small fits on either side.
  void put_beside(std::span<const RotationEntry> rotation, bool on_the_left) {
    if (on_the_left == (rotation.front().direction() == EdgeDirection::out)) {
      prepend(rotation);
    } else {
      append(rotation);
    }
  }

  /// Calls `take(edge)` for the edges of one direction from left to right, and forgets them.
  template <class Take>
  void drain(EdgeDirection direction, const Take& take) {
    auto& [before, after] = lists_[static_cast<int>(direction)];
    // Clockwise is from left to right above a vertex, and from right to left below it.
    std::vector<EdgeId>& left = direction == EdgeDirection::out ? before : after;
    std::vector<EdgeId>& right = direction == EdgeDirection::out ? after : before;
    std::for_each(left.rbegin(), left.rend(), take);
    std::for_each(right.begin(), right.end(), take);
    left.clear();
    right.clear();
  }

 private:
  /// A list that grows at both ends. Both halves run outwards from its middle.
  struct List {
    std::vector<EdgeId> before;
    std::vector<EdgeId> after;
  };

  List& list(RotationEntry entry) { return lists_[static_cast<int>(entry.direction())]; }
  void append(std::span<const RotationEntry> entries) {
    for (const RotationEntry entry : entries) list(entry).after.push_back(entry.input_edge());
  }
  void prepend(std::span<const RotationEntry> entries) {
    std::for_each(entries.rbegin(), entries.rend(),
                  [&](RotationEntry entry) { list(entry).before.push_back(entry.input_edge()); });
  }

  std::array<List, 2> lists_;
};

/// The order in which the blocks at a cut vertex are added, from the inside out. Those that use no
/// weight there keep the input's order.
enum class Nesting { host, tight_pure, tight_mixed, flat, weightless_left, weightless_right };

Nesting nesting_of(std::span<const RotationEntry> rotation, EdgeId host_edge) {
  const int weight = rotation.back().position() - rotation.front().position();
  if (weight == 0) {
    return rotation.front().input_edge() < host_edge ? Nesting::weightless_left
                                                     : Nesting::weightless_right;
  }
  if (weight < full_weight) return Nesting::flat;
  const auto differs = [&](RotationEntry entry) {
    return entry.direction() != rotation.front().direction();
  };
  return std::ranges::any_of(rotation, differs) ? Nesting::tight_mixed : Nesting::tight_pure;
}

class Assembler {
 public:
  Assembler(const Blocks& blocks, const BlockCutTree& tree, const Rotations& rotations)
      : blocks_(blocks), tree_(tree), rotations_(rotations) {}

  /// Adds the edges of all blocks at one vertex.
  void fill(Star& star, std::span<const Occurrence> occurrences) {
    if (occurrences.size() == 1) return star.wrap(rotations_[occurrences.front()]);
    const auto is_host = [&](Occurrence occurrence) {
      return tree_.entry(blocks_.block_of(occurrence)) != occurrence;
    };
    const EdgeId host_edge =
        rotations_[*std::ranges::find_if(occurrences, is_host)].front().input_edge();
    order_.clear();
    for (const Occurrence occurrence : occurrences) {
      const Nesting nesting =
          is_host(occurrence) ? Nesting::host : nesting_of(rotations_[occurrence], host_edge);
      const EdgeId edge = rotations_[occurrence].front().input_edge();
      order_.emplace_back(nesting, nesting == Nesting::weightless_left ? ~edge : edge, occurrence);
    }
    std::ranges::sort(order_);
    for (const auto& [nesting, rank, occurrence] : order_) {
      if (nesting < Nesting::weightless_left) {
        star.wrap(rotations_[occurrence]);
      } else {
        star.put_beside(rotations_[occurrence], nesting == Nesting::weightless_left);
      }
    }
  }

 private:
  const Blocks& blocks_;
  const BlockCutTree& tree_;
  const Rotations& rotations_;
  std::vector<std::tuple<Nesting, Index, Occurrence>> order_;
};

/// The bounds of each vertex's lists of edges, in the form that `Embedding` takes.
std::vector<Index> list_bounds(const Digraph& graph) {
  std::vector<Index> bounds(2 * graph.vertex_count() + 1, 0);
  for (const auto [source, target] : graph.edges()) {
    ++bounds[2 * target + 1];
    ++bounds[2 * source + 2];
  }
  std::partial_sum(bounds.begin(), bounds.end(), bounds.begin());
  return bounds;
}

/// Per edge of a block, itself and its repeats from left to right.
Groups<EdgeId> bundle_repeats(const Digraph& graph, const Blocks& blocks) {
  Groups<EdgeId> bundles;
  bundles.assign(graph.edge_count(), [&](const auto& put) {
    for (BlockId block = 0; block < blocks.size(); ++block) {
      for (const EdgeId edge : blocks[block].input_edges) put(edge, edge);
    }
    for (const auto [first, again] : blocks.repeats()) put(first, again);
  });
  return bundles;
}

/// The rotation at the outer edge's source starts after the outer angle. So the outer face is to
/// the edge's left if it comes first there, and otherwise to its right.
void move_outermost(EdgeId copy, const Block& block, Index edge, const Rotations& rotations,
                    Groups<EdgeId>& bundles) {
  const EdgeId first = block.input_edges[edge];
  const std::span<EdgeId> bundle = bundles[first];
  const auto place = std::ranges::find(bundle, copy);
  if (rotations[block.first_occurrence + block.edges[edge].source].front().input_edge() == first) {
    std::rotate(bundle.begin(), place, place + 1);
  } else {
    std::rotate(place, place + 1, bundle.end());
  }
}

}  // namespace

Embedding assemble(const Digraph& graph, const Blocks& blocks, const BlockCutTree& tree,
                   const Rotations& rotations, std::optional<EdgeId> outer_edge) {
  Groups<EdgeId> bundles;
  if (!blocks.repeats().empty()) {
    bundles = bundle_repeats(graph, blocks);
    const auto [block, edge] = tree.outer_edge();
    if (outer_edge) move_outermost(*outer_edge, blocks[block], edge, rotations, bundles);
  }
  // The occurrences of each vertex are listed under the first of them.
  Groups<Occurrence> occurrences;
  occurrences.assign(blocks.occurrence_count(), [&](const auto& put) {
    for (Occurrence occurrence = 0; occurrence < blocks.occurrence_count(); ++occurrence)
      put(blocks.first_occurrence_at(occurrence), occurrence);
  });
  std::vector<Index> bounds = list_bounds(graph);
  std::vector<EdgeId> edges(bounds.back());

  // The order of the occurrences keeps all reading close together, and scatters only the writing.
  Assembler assembler(blocks, tree, rotations);
  Star star;
  const auto start_of = [&](Occurrence occurrence) {
    return &bounds[2 * blocks.input_vertex(std::min(occurrence, blocks.occurrence_count() - 1))];
  };
  for (Occurrence occurrence = 0; occurrence < blocks.occurrence_count(); ++occurrence) {
    __builtin_prefetch(start_of(occurrence + 16));
    __builtin_prefetch(&edges[*start_of(occurrence + 8)]);
    if (occurrences[occurrence].empty()) continue;
    assembler.fill(star, occurrences[occurrence]);
    EdgeId* next = &edges[*start_of(occurrence)];
    const auto take = [&](EdgeId edge) {
      if (bundles.size() == 0) {
        *next++ = edge;
      } else {
        next = std::ranges::copy(bundles[edge], next).out;
      }
    };
    star.drain(EdgeDirection::in, take);
    star.drain(EdgeDirection::out, take);
    UPWARD_ASSERT(next == edges.data() + start_of(occurrence)[2]);
  }
  return {std::move(bounds), std::move(edges)};
}

}  // namespace upward
