// After Bertolazzi, Di Battista, Liotta and Mannino. Where a large switch angle of a face is
// followed, in either direction, by two small ones, it points into a pocket. An augmenting edge
// from it to the second small angle cuts the pocket off, and leaves a face with two switches fewer.
// Once no pocket is left, the graph is a planar st-graph but for its outermost sources and sinks,
// and a search that always takes the leftmost edge first meets the items of any layering from left
// to right.

#include "layout/p3_order/planar/saturation.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>

namespace upward::layered {
namespace {

class Saturator {
 public:
  Saturator(const Rotation& rotation, const Layers& guide)
      : rotation_(rotation),
        guide_(guide),
        leftmost_(guide.size(), absent),
        waiting_(guide.size()) {
    const auto edges = rotation.graph().edges();
    branches_.reserve(edges.size() + guide.size());
    for (EdgeId edge = 0; edge < edges.size(); ++edge) {
      const Dart dart = source_dart(edge);
      branches_.push_back(
          {edges[edge].target, rotation.is_small(dart) ? edge_of(rotation.next(dart)) : absent});
      if (!rotation.is_small(rotation.previous(dart))) leftmost_[edges[edge].source] = edge;
      ++waiting_[edges[edge].target];
    }
    ring_.reserve(edges.size() + 2);
    pockets_.reserve(edges.size());
    result_.augmenting_edges.reserve(guide.size());
  }

  /// Returns a switch that is left.
  Index cut_pockets(const Face& face) {
    read_switches(face);
    Index survivor = 0;
    if (ring_.size() == 2) return survivor;
    for (Index tip = 0; tip < ring_.size(); ++tip) offer_pockets(tip);
    while (!pockets_.empty()) {
      std::pop_heap(pockets_.begin(), pockets_.end(), std::greater());
      const Pocket pocket = pockets_.back();
      pockets_.pop_back();
      if (ring_[pocket.tip].large && pocket_at(pocket.tip, pocket.way) == pocket) {
        survivor = cut(pocket);
      }
    }
    return survivor;
  }

  /// Lists the items, from the sources left on the outer face, which was the last to be cut.
  Saturation finish(Index survivor) && {
    const auto is_root = [&](Index at) { return ring_[at].large && ring_[at].is_source; };
    // The outer face has the sinks along its top, and then the sources from right to left.
    Index at = survivor;
    while (!is_root(at) || !ring_[ring_[at].neighbor[forward]].large) {
      at = ring_[at].neighbor[forward];
    }
    result_.order.reserve(guide_.size() + rotation_.graph().edge_count());
    for (; ring_[at].is_source || !ring_[at].large; at = ring_[at].neighbor[backward]) {
      if (is_root(at)) list_from(ring_[at].vertex);
    }
    return std::move(result_);
  }

 private:
  enum Way : std::uint8_t { forward, backward };

  struct Switch {
    VertexId vertex;
    /// At a source, the branch after which the next augmenting edge leaves.
    Index left_branch;
    Index neighbor[2];
    bool is_source;
    /// Cleared when the angle is cut off.
    bool large;
  };

  /// The best comes first: it strays least from the guide, and then is the shallowest.
  struct Pocket {
    Coordinate strain = 0;
    Coordinate depth = 0;
    Index tip = absent;
    Way way = forward;

    friend auto operator<=>(const Pocket&, const Pocket&) = default;
  };

  /// An edge, or an augmenting edge up to a source.
  struct Branch {
    VertexId target;
    Index right_sibling;
  };

  void read_switches(const Face& face) {
    ring_.clear();
    rotation_.for_each_in_face(face.first_angle, [&](Dart angle) {
      if (!rotation_.is_switch(angle)) return;
      const auto at = count_of(ring_);
      ring_.push_back({rotation_.vertex(angle),
                       edge_of(angle),
                       {at + 1, at - 1},
                       is_forward(angle),
                       rotation_.is_large(angle)});
    });
    ring_.back().neighbor[forward] = 0;
    ring_.front().neighbor[backward] = static_cast<Index>(ring_.size() - 1);
  }

  [[nodiscard]] Pocket pocket_at(Index at, Way way) const {
    const Switch& tip = ring_[at];
    const Switch& floor = ring_[tip.neighbor[way]];
    const Switch& roof = ring_[floor.neighbor[way]];
    if (floor.large || roof.large) return {};
    const Coordinate rise = (guide_[roof.vertex] - guide_[tip.vertex]) * (tip.is_source ? -1 : 1);
    return {std::max<Coordinate>(0, 1 - rise), std::abs(guide_[tip.vertex] - guide_[floor.vertex]),
            at, way};
  }

  void offer_pockets(Index tip) {
    if (!ring_[tip].large) return;
    for (const Way way : {forward, backward}) {
      const Pocket pocket = pocket_at(tip, way);
      if (pocket.tip == absent) continue;
      pockets_.push_back(pocket);
      std::push_heap(pockets_.begin(), pockets_.end(), std::greater());
    }
  }

  Index cut(const Pocket& pocket) {
    const Way way = pocket.way;
    const Way back = way == forward ? backward : forward;
    Switch& tip = ring_[pocket.tip];
    const Index before = tip.neighbor[back];
    const Index after = ring_[tip.neighbor[way]].neighbor[way];
    Switch& roof = ring_[after];
    if (tip.is_source) {
      result_.augmenting_edges.push_back({roof.vertex, tip.vertex});
      const auto branch = count_of(branches_);
      branches_.push_back({tip.vertex, branches_[roof.left_branch].right_sibling});
      branches_[roof.left_branch].right_sibling = branch;
      if (way == forward) roof.left_branch = branch;
      ++waiting_[tip.vertex];
    } else {
      result_.augmenting_edges.push_back({tip.vertex, roof.vertex});
    }
    tip.large = false;
    ring_[before].neighbor[way] = after;
    roof.neighbor[back] = before;
    for (const auto near : {ring_[before].neighbor[back], before, roof.neighbor[way]}) {
      offer_pockets(near);
    }
    return after;
  }

  void list_from(VertexId root) {
    const auto reach = [&](VertexId vertex) {
      result_.order.push_back(vertex);
      if (leftmost_[vertex] != absent) stack_.push_back(leftmost_[vertex]);
    };
    for (reach(root); !stack_.empty();) {
      const Index id = stack_.back();
      const Branch& branch = branches_[id];
      stack_.back() = branch.right_sibling;
      if (branch.right_sibling == absent) stack_.pop_back();
      if (id < rotation_.graph().edge_count()) {
        result_.order.push_back(static_cast<Index>(guide_.size() + id));
      }
      if (--waiting_[branch.target] == 0) reach(branch.target);
    }
  }

  const Rotation& rotation_;
  const Layers& guide_;
  std::vector<Branch> branches_;
  /// Per vertex, its leftmost branch, and how many of the branches into it are not yet listed.
  std::vector<Index> leftmost_;
  std::vector<Index> waiting_;
  std::vector<Switch> ring_;
  std::vector<Pocket> pockets_;
  std::vector<Index> stack_;
  Saturation result_;
};

}  // namespace

Saturation saturate(const Rotation& rotation, const Faces& faces, const Layers& guide) {
  Saturator saturator(rotation, guide);
  for (FaceId face = 0; face < faces.all.size(); ++face) {
    if (face != faces.outer) saturator.cut_pockets(faces.all[face]);
  }
  const Index survivor = saturator.cut_pockets(faces.all[faces.outer]);
  return std::move(saturator).finish(survivor);
}

}  // namespace upward::layered
