// At a vertex, start with the host block, and wrap one child after another around all that is
// there: the tight sources or sinks first, then the tight one with both directions, then the loose
// ones. What is there takes the place of the child's outer angle, so every face keeps its sum.
#include "solve/assembly.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>
#include <utility>

namespace upward {
namespace {

/// The edges of one vertex.
class Star {
 public:
  /// The spokes up to the ring's first weight continue their list. Those after it come round from
  /// the other side.
  void wrap(std::span<const Spoke> ring) {
    const auto turned = std::ranges::find_if(
        ring, [&](Spoke spoke) { return spoke.position() != ring.front().position(); });
    append({ring.begin(), turned});
    prepend({turned, ring.end()});
  }

  /// A ring without weight fits on either side.
  void put_beside(std::span<const Spoke> ring, bool on_the_left) {
    if (on_the_left == (ring.front().direction() == Direction::out)) {
      prepend(ring);
    } else {
      append(ring);
    }
  }

  /// Calls `take(edge)` for the edges of one direction from left to right, and forgets them.
  template <class Take>
  void drain(Direction direction, const Take& take) {
    auto& [before, after] = lists_[static_cast<int>(direction)];
    // Clockwise is from left to right above a vertex, and from right to left below it.
    std::vector<EdgeId>& left = direction == Direction::out ? before : after;
    std::vector<EdgeId>& right = direction == Direction::out ? after : before;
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

  List& list(Spoke spoke) { return lists_[static_cast<int>(spoke.direction())]; }
  void append(std::span<const Spoke> spokes) {
    for (const Spoke spoke : spokes) list(spoke).after.push_back(spoke.input_edge());
  }
  void prepend(std::span<const Spoke> spokes) {
    std::for_each(spokes.rbegin(), spokes.rend(),
                  [&](Spoke spoke) { list(spoke).before.push_back(spoke.input_edge()); });
  }

  std::array<List, 2> lists_;
};

/// From the inside out. Weightless rings keep the input's order.
enum class Layer { host, tight_pure, tight_mixed, flat, weightless_left, weightless_right };

Layer layer_of(std::span<const Spoke> ring, EdgeId host_edge) {
  const int weight = ring.back().position() - ring.front().position();
  if (weight == 0) {
    return ring.front().input_edge() < host_edge ? Layer::weightless_left : Layer::weightless_right;
  }
  if (weight < full_weight) return Layer::flat;
  const auto differs = [&](Spoke spoke) { return spoke.direction() != ring.front().direction(); };
  return std::ranges::any_of(ring, differs) ? Layer::tight_mixed : Layer::tight_pure;
}

class Assembler {
 public:
  Assembler(const Blocks& blocks, const BlockCutTree& tree, const Rings& rings)
      : blocks_(blocks), tree_(tree), rings_(rings) {}

  /// For all seats of one vertex.
  void fill(Star& star, std::span<const Seat> seats) {
    if (seats.size() == 1) return star.wrap(rings_[seats.front()]);
    const auto is_host = [&](Seat seat) { return tree_.entry(blocks_.block_of(seat)) != seat; };
    const EdgeId host_edge = rings_[*std::ranges::find_if(seats, is_host)].front().input_edge();
    order_.clear();
    for (const Seat seat : seats) {
      const Layer layer = is_host(seat) ? Layer::host : layer_of(rings_[seat], host_edge);
      const EdgeId edge = rings_[seat].front().input_edge();
      order_.emplace_back(layer, layer == Layer::weightless_left ? ~edge : edge, seat);
    }
    std::ranges::sort(order_);
    for (const auto& [layer, rank, seat] : order_) {
      if (layer < Layer::weightless_left) {
        star.wrap(rings_[seat]);
      } else {
        star.put_beside(rings_[seat], layer == Layer::weightless_left);
      }
    }
  }

 private:
  const Blocks& blocks_;
  const BlockCutTree& tree_;
  const Rings& rings_;
  std::vector<std::tuple<Layer, Index, Seat>> order_;
};

/// As `Embedding` takes them.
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

/// The ring at the outer edge's source starts after the outer angle. So the outer face is to the
/// edge's left if it comes first there, and otherwise to its right.
void move_outermost(EdgeId copy, const Block& block, Index edge, const Rings& rings,
                    Groups<EdgeId>& bundles) {
  const EdgeId first = block.input_edges[edge];
  const std::span<EdgeId> bundle = bundles[first];
  const auto place = std::ranges::find(bundle, copy);
  if (rings[block.first_seat + block.edges[edge].source].front().input_edge() == first) {
    std::rotate(bundle.begin(), place, place + 1);
  } else {
    std::rotate(place, place + 1, bundle.end());
  }
}

}  // namespace

Embedding assemble(const Digraph& graph, const Blocks& blocks, const BlockCutTree& tree,
                   const Rings& rings, std::optional<EdgeId> outer_edge) {
  Groups<EdgeId> bundles;
  if (!blocks.repeats().empty()) {
    bundles = bundle_repeats(graph, blocks);
    const auto [block, edge] = tree.outer_edge();
    if (outer_edge) move_outermost(*outer_edge, blocks[block], edge, rings, bundles);
  }
  Groups<Seat> seats;  // of one vertex, under the first of them
  seats.assign(blocks.seat_count(), [&](const auto& put) {
    for (Seat seat = 0; seat < blocks.seat_count(); ++seat) put(blocks.first_seat_at(seat), seat);
  });
  std::vector<Index> bounds = list_bounds(graph);
  std::vector<EdgeId> edges(bounds.back());

  // The order of the seats keeps all reading close together, and scatters only the writing.
  Assembler assembler(blocks, tree, rings);
  Star star;
  const auto start_of = [&](Seat seat) {
    return &bounds[2 * blocks.input_vertex(std::min(seat, blocks.seat_count() - 1))];
  };
  for (Seat seat = 0; seat < blocks.seat_count(); ++seat) {
    __builtin_prefetch(start_of(seat + 16));
    __builtin_prefetch(&edges[*start_of(seat + 8)]);
    if (seats[seat].empty()) continue;
    assembler.fill(star, seats[seat]);
    EdgeId* next = &edges[*start_of(seat)];
    const auto take = [&](EdgeId edge) {
      if (bundles.size() == 0) {
        *next++ = edge;
      } else {
        next = std::ranges::copy(bundles[edge], next).out;
      }
    };
    star.drain(Direction::in, take);
    star.drain(Direction::out, take);
  }
  return {std::move(bounds), std::move(edges)};
}

}  // namespace upward
