// Seen from the outer face, whatever lies beyond a bridge encloses nothing else, and can be drawn
// as small as need be. So the bridge may stand anywhere in its list at the near vertex.

#include "layout/p3_order/planar/bridges.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace upward::layered {
namespace {

bool is_bridge(const Faces& faces, Dart dart) {
  return faces.of_angle[dart] == faces.of_angle[twin(dart)];
}

class BridgeSorter {
 public:
  BridgeSorter(Rotation& rotation, const Faces& faces, Dart outer, BridgePolicy policy)
      : rotation_(rotation), faces_(faces), policy_(policy), is_free_(rotation.dart_count()) {
    for (const Dart far : spanning_tree(rotation, outer)) {
      is_free_[twin(far)] = is_bridge(faces, far);
    }
  }

  void sort_all() {
    std::vector<Dart> firsts;
    for (Dart dart = 0; dart < rotation_.dart_count(); ++dart) {
      if (!rotation_.is_small(rotation_.previous(dart)) && rotation_.is_small(dart)) {
        firsts.push_back(dart);
      }
    }
    for (const Dart first : firsts) sort_list(first);
  }

 private:
  /// A place between the darts that stay: after `index` of them, the last of which has `key`.
  struct Gap {
    std::uint64_t room;
    std::int64_t key;
    std::size_t index;
  };

  /// Grows clockwise in a list that is in the input's order.
  static std::int64_t key(Dart dart) { return std::int64_t{dart} * (is_forward(dart) ? 1 : -1); }

  /// Distinct for distinct faces, and greater for those with more room.
  [[nodiscard]] std::uint64_t room(FaceId face) const {
    const std::uint64_t size = face == faces_.outer ? absent : faces_.all[face].angle_count;
    return size << 32 | face;
  }

  /// The face before a dart, which unlike `previous` does not change while lists are sorted.
  [[nodiscard]] FaceId face_before(Dart dart) const { return faces_.of_angle[twin(dart)]; }

  void sort_list(Dart first) {
    list_.assign(1, first);
    while (rotation_.is_small(list_.back())) list_.push_back(rotation_.next(list_.back()));

    gaps_.assign(1, {room(face_before(first)), -std::int64_t{absent}, 0});
    places_.clear();
    for (const Dart dart : list_) {
      if (is_free_[dart]) continue;
      places_.emplace_back(2 * gaps_.size() - 1, key(dart), dart);
      gaps_.push_back({room(faces_.of_angle[dart]), key(dart), gaps_.size()});
    }
    const auto rank = [](const Gap& gap) { return std::pair(gap.room, gap.key); };
    std::ranges::sort(gaps_, {}, rank);
    for (const Dart dart : list_) {
      if (!is_free_[dart]) continue;
      const std::uint64_t wanted =
          policy_ == BridgePolicy::seek_room ? gaps_.back().room : room(faces_.of_angle[dart]);
      auto gap = std::ranges::lower_bound(gaps_, std::pair(wanted, key(dart)), {}, rank);
      if (gap != gaps_.begin() && std::prev(gap)->room == wanted) --gap;
      places_.emplace_back(2 * gap->index, key(dart), dart);
    }
    std::ranges::sort(places_);
    relink();
  }

  void relink() {
    const bool is_whole_ring = rotation_.is_large(list_.back());
    const Dart last = std::get<2>(places_.back());
    const Dart after = rotation_.next(list_.back());
    Dart before = is_whole_ring ? last : rotation_.previous(list_.front());
    for (const auto& [position, order, dart] : places_) {
      rotation_.link(std::exchange(before, dart), dart);
    }
    if (is_whole_ring) {
      rotation_.make_large(last);
    } else {
      rotation_.link(last, after);
    }
  }

  Rotation& rotation_;
  const Faces& faces_;
  BridgePolicy policy_;
  std::vector<bool> is_free_;
  std::vector<Dart> list_;
  std::vector<Gap> gaps_;
  std::vector<std::tuple<std::size_t, std::int64_t, Dart>> places_;
};

}  // namespace

bool sort_bridges(Rotation& rotation, Faces& faces, Dart outer, BridgePolicy policy) {
  for (Dart dart = 0; dart < rotation.dart_count(); dart += 2) {
    if (!is_bridge(faces, dart)) continue;
    BridgeSorter(rotation, faces, outer, policy).sort_all();
    faces = Faces(rotation);
    return true;
  }
  return false;
}

}  // namespace upward::layered
