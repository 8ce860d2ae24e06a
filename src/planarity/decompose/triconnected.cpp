// With a planar embedding at hand, the SPQR-tree is a matter of parsing a permutation.
//
// Give the core a bipolar orientation and sweep its edges twice, favouring the left and then the
// right. A set of edges is a part with two poles exactly when it is contiguous in both sweeps. So
// take the edges in the first order, each with its *rank* in the second, and reduce the shortest
// suffix whose ranks have no gap, as soon as there is one. Two items make a series or a parallel
// part. More make a rigid part, and they come in an order that spells out its embedding.
#include "planarity/decompose/triconnected.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "graph/assert.hpp"
#include "graph/renumber.hpp"
#include "planarity/decompose/bipolar.hpp"

namespace upward {
namespace {

/// The ranks that are still to come.
class FutureRanks {
 public:
  explicit FutureRanks(Index count) : skip_(count + 1) { std::iota(skip_.begin(), skip_.end(), 0); }

  void remove(Index rank) { skip_[rank] = rank + 1; }
  bool any_between(Index lowest, Index highest) {
    Index rank = lowest;
    while (skip_[rank] != rank) rank = skip_[rank] = skip_[skip_[rank]];
    return rank <= highest;
  }

 private:
  std::vector<Index> skip_;
};

class Parser {
 public:
  Parser(Index edge_count, std::span<const VertexId> block_vertices, Parts& parts)
      : block_vertices_(block_vertices),
        parts_(parts),
        future_(edge_count),
        renumbering_(block_vertices.size()) {}

  void shift(PartId part, Edge rising, Index rank) {
    future_.remove(rank);
    Stretch last{count_of(items_), 1, rank, rank};
    items_.push_back({part, rising});
    while (!open_.empty()) {
      const Stretch both = open_.back().followed_by(last);
      if (future_.any_between(both.lowest, both.highest)) break;
      const Stretch top = open_.back();
      open_.pop_back();
      if (both.highest - both.lowest + 1 == both.edge_count) {
        reduce(both.first_item);
        last = both;
      } else {
        // A rank that this stretch lacks belongs to an earlier item. So no part can begin at `top`,
        // and it joins the stretch before it.
        open_.back() = open_.back().followed_by(top);
      }
    }
    open_.push_back(last);
  }

  [[nodiscard]] PartId whole() const { return items_.front().part; }
  [[nodiscard]] PartId largest_rigid_part() const { return largest_.second; }

 private:
  struct Item {
    PartId part;
    Edge rising;
  };

  /// Consecutive items on the stack. Only the first of them can still be the beginning of a part.
  struct Stretch {
    Index first_item;
    Index edge_count;
    Index lowest;
    Index highest;

    [[nodiscard]] Stretch followed_by(const Stretch& next) const {
      return {first_item, edge_count + next.edge_count, std::min(lowest, next.lowest),
              std::max(highest, next.highest)};
    }
  };

  void reduce(Index first_item) {
    const auto items = std::span(items_).subspan(first_item);
    const Edge rising{items.front().rising.source, items.back().rising.target};
    const Edge poles{block_vertices_[rising.source], block_vertices_[rising.target]};
    PartId part = absent;
    if (items.size() == 2) {
      const PartKind kind = items[0].rising == rising ? PartKind::parallel : PartKind::series;
      part = parts_.add(kind, poles, items[0].part, items[1].part);
    } else {
      part = parts_.add(poles, rigid_part(rising, items));
      largest_ = std::max(largest_, {items.size(), part});
    }
    items_.resize(first_item);
    items_.push_back({part, rising});
  }

  RigidPart rigid_part(Edge rest, std::span<const Item> items) {
    UPWARD_ASSERT(items.size() >= 5);  // The smallest skeleton is K4, with one edge for the rest.
    PlaneGraph plane{{rest}, {}};
    std::vector<PartId> children{absent};
    plane.edges.reserve(items.size() + 1);
    children.reserve(items.size() + 1);
    for (const Item& item : items) {
      plane.edges.push_back(item.rising);
      children.push_back(item.part);
    }
    std::vector<VertexId> names = renumbering_.compact(plane.edges);
    for (VertexId& name : names) name = block_vertices_[name];
    // Clockwise: the edges above a vertex from the left, then those below it from the right.
    plane.rotations.assign(names.size(), [&](const auto& put) {
      const Index count = count_of(plane.edges);
      for (Index edge = 0; edge < count; ++edge) put(plane.edges[edge].source, 2 * edge);
      for (Index edge = count; edge-- > 0;) put(plane.edges[edge].target, 2 * edge + 1);
    });
    return {Skeleton(std::move(plane), std::move(names)), std::move(children)};
  }

  std::span<const VertexId> block_vertices_;
  Parts& parts_;
  FutureRanks future_;
  Renumbering renumbering_;
  std::vector<Item> items_;
  std::vector<Stretch> open_;
  std::pair<std::size_t, PartId> largest_{0, absent};
};

}  // namespace

void split_core(const PlaneGraph& core, std::span<const PartId> core_parts,
                std::span<const VertexId> block_vertices, Parts& parts, Watch& watch) {
  const std::vector<Dart> rising = orient_bipolar(core);
  std::vector<Index> rank(core.edges.size());
  Index next_rank = 0;
  for (const Dart dart : sweep(core, rising, Side::right)) rank[edge_of(dart)] = next_rank++;

  Parser parser(next_rank, block_vertices, parts);
  for (const Dart dart : sweep(core, rising, Side::left)) {
    watch.spend_regardless();
    parser.shift(core_parts[edge_of(dart)], {core.origin(dart), core.origin(twin(dart))},
                 rank[edge_of(dart)]);
  }
  parts.finish(core_parts[0], parser.whole());
  parts.move_anchor(parser.largest_rigid_part());
}

}  // namespace upward
