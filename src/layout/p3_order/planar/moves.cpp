// A closed curve that meets the graph in one or two vertices, its poles, cuts out a piece. The
// piece can be mirrored, and put into any face that has its poles, and the graph stays planar.
// Other steps choose a new outer face, or turn a source or sink. After any of these some faces turn
// too much and others too little. Large angles are then passed from face to face, along augmenting
// paths, until the embedding is upward again.

#include "layout/p3_order/planar/moves.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace upward::layered {
namespace {

/// Of a hundred steps, so many choose an outer face, and so many turn a vertex.
constexpr Index outer_face_share = 12;
constexpr Index turn_share = 8;

/// The darts of a piece at one pole: clockwise, those after `before` up to `last`.
struct Hinge {
  Dart before;
  Dart last;
};

class Step {
 public:
  Step(Rotation& rotation, const Faces& faces, Random& random)
      : rotation_(rotation), faces_(faces), random_(random) {}

  std::optional<Faces> take() {
    const Index kind = below(100);
    if (kind < outer_face_share) return choose_outer_face();
    if (!(kind < outer_face_share + turn_share ? turn_vertex() : move_piece())) return {};
    return rebalance(Faces(rotation_));
  }

 private:
  Index below(std::size_t count) { return random_.below(count); }
  bool coin() { return below(2) == 0; }
  Dart any_angle() { return below(rotation_.dart_count()); }
  [[nodiscard]] FaceId face(Dart angle) const { return faces_.of_angle[angle]; }

  std::optional<Faces> choose_outer_face() {
    Faces faces = faces_;
    faces.outer = below(faces.all.size());
    if (faces.outer == faces_.outer) return {};
    return rebalance(std::move(faces));
  }

  bool turn_vertex() {
    for (int tries = 0; tries < 8; ++tries) {
      const Dart angle = any_angle();
      turned_ = rotation_.vertex(angle);
      if (rotation_.large_angle(turned_) == absent || rotation_.is_large(angle)) continue;
      rotation_.make_large(angle);
      return true;
    }
    return false;
  }

  bool move_piece() {
    for (int tries = 0; tries < 8; ++tries) {
      const Dart before = any_angle();
      if (rotation_.next(rotation_.next(before)) == before && below(4) != 0) continue;
      Dart last = rotation_.next(before);
      while (last != before && below(3) == 0) last = rotation_.next(last);
      for (; last != before; last = rotation_.next(last)) {
        if (face(last) == face(before)) return move_hanging_piece({before, last});
        if (const auto far = far_hinge({before, last})) {
          if (const auto moved = move_spanning_piece({before, last}, *far)) return *moved;
          break;
        }
      }
    }
    return false;
  }

  /// A second pole that the faces on both sides of `near` share.
  std::optional<Hinge> far_hinge(Hinge near) {
    angle_at_.assign(rotation_.graph().vertex_count(), absent);
    rotation_.for_each_in_face(near.before,
                               [&](Dart angle) { angle_at_[rotation_.vertex(angle)] = angle; });
    angle_at_[rotation_.vertex(near.before)] = absent;
    std::optional<Hinge> far;
    std::size_t seen = 0;
    rotation_.for_each_in_face(near.last, [&](Dart angle) {
      const Dart last = angle_at_[rotation_.vertex(angle)];
      if (last != absent && below(++seen) == 0) far = {angle, last};
    });
    return far;
  }

  /// Visits the angles at a pole that are left when the piece is gone.
  void for_each_outside(Hinge hinge, auto visit) const {
    for (Dart angle = hinge.last; angle != hinge.before;) visit(angle = rotation_.next(angle));
  }

  /// An edge can go here without splitting the incoming edges, or the outgoing ones.
  [[nodiscard]] bool has_room_for(Dart dart, Dart angle, Hinge hinge) const {
    const Dart after = rotation_.next(angle == hinge.before ? hinge.last : angle);
    return is_forward(angle) == is_forward(dart) || is_forward(after) == is_forward(dart);
  }

  bool move_hanging_piece(Hinge hinge) {
    Dart place = hinge.before;
    std::size_t seen = 0;
    Dart any = hinge.before;
    std::size_t all = 0;
    for_each_outside(hinge, [&](Dart angle) {
      if (below(++all) == 0) any = angle;
      if (has_room_for(hinge.last, angle, hinge) && below(++seen) == 0) place = angle;
    });
    if (seen == 0) place = any;
    const bool mirrored = place == hinge.before || coin();
    if (mirrored) mirror_inside({&hinge, 1});
    return rehang(hinge, place, mirrored);
  }

  /// Nothing if the piece has neither another place nor another side.
  std::optional<bool> move_spanning_piece(Hinge near, Hinge far) {
    angle_at_.assign(faces_.all.size(), absent);
    for_each_outside(far, [&](Dart angle) { angle_at_[face(angle)] = angle; });
    std::pair places{near.before, far.before};
    std::size_t seen = 1;
    for_each_outside(near, [&](Dart angle) {
      const Dart other = angle_at_[face(angle)];
      if (other != absent && below(++seen) == 0) places = {angle, other};
    });
    const bool stays = places == std::pair{near.before, far.before};
    if (stays && twin(near.last) == far.last && rotation_.next(near.before) == near.last) return {};
    const bool mirrored = stays || coin();
    if (mirrored) mirror_inside(std::array{near, far});
    return rehang(near, places.first, mirrored) && rehang(far, places.second, mirrored);
  }

  void mirror_inside(std::span<const Hinge> hinges) {
    std::vector<bool> reached(rotation_.graph().vertex_count());
    darts_.clear();
    const auto reach = [&](Dart dart) {
      if (reached[rotation_.vertex(twin(dart))]) return;
      reached[rotation_.vertex(twin(dart))] = true;
      darts_.push_back(twin(dart));
    };
    for (const Hinge& hinge : hinges) reached[rotation_.vertex(hinge.last)] = true;
    for (const Hinge& hinge : hinges) for_each_outside({hinge.last, hinge.before}, reach);
    while (!darts_.empty()) {
      const Dart dart = darts_.back();
      darts_.pop_back();
      rotation_.for_each_around(dart, reach);
      rotation_.mirror_vertex(dart);
    }
  }

  /// Moves the darts into the angle `place`. False if incoming and outgoing edges then alternate.
  bool rehang(Hinge hinge, Dart place, bool mirrored) {
    const VertexId pole = rotation_.vertex(place);
    darts_.clear();
    for_each_outside({hinge.last, hinge.before}, [&](Dart dart) { darts_.push_back(dart); });
    Dart large = rotation_.large_angle(pole);
    if (large == hinge.last) large = hinge.before;
    if (mirrored) {
      if (std::ranges::find(darts_, large) != darts_.end()) large = rotation_.next(large);
      std::ranges::reverse(darts_);
    }
    rotation_.link(hinge.before, rotation_.next(hinge.last));
    const Dart after = rotation_.next(place);
    if (large == place && coin()) large = darts_.back();
    for (const Dart dart : darts_) rotation_.link(std::exchange(place, dart), dart);
    rotation_.link(place, after);
    if (large != absent) rotation_.make_large(large);

    int changes = 0;
    rotation_.for_each_around(place, [&](Dart angle) { changes += !rotation_.is_switch(angle); });
    return changes <= 2;
  }

  static int surplus(const Faces& faces, FaceId id) {
    return faces.all[id].turn - (id == faces.outer ? 2 : -2);
  }

  std::optional<Faces> rebalance(Faces faces) {
    for (FaceId id = 0; id < faces.all.size(); ++id) {
      while (surplus(faces, id) > 0) {
        if (!pass_large_angle(faces, id)) return {};
      }
    }
    return faces;
  }

  /// Searches breadth first for a face that lacks a large angle. `angle_at_` holds, per face, the
  /// angle that would become large.
  bool pass_large_angle(Faces& faces, FaceId from) {
    angle_at_.assign(faces.all.size(), absent);
    darts_.assign(1, angle_at_[from] = faces.all[from].first_angle);
    FaceId found = absent;
    for (std::size_t done = 0; done < darts_.size() && found == absent; ++done) {
      rotation_.for_each_in_face(darts_[done], [&](Dart large) {
        if (!rotation_.is_large(large) || rotation_.vertex(large) == turned_) return;
        rotation_.for_each_around(large, [&](Dart angle) {
          const FaceId id = faces.of_angle[angle];
          if (angle_at_[id] != absent) return;
          darts_.push_back(angle_at_[id] = angle);
          if (surplus(faces, id) < 0) found = id;
        });
      });
    }
    if (found == absent) return false;
    faces.all[from].turn -= 2;
    faces.all[found].turn += 2;
    while (found != from) {
      const Dart angle = angle_at_[found];
      found = faces.of_angle[rotation_.large_angle(rotation_.vertex(angle))];
      rotation_.make_large(angle);
    }
    return true;
  }

  Rotation& rotation_;
  const Faces& faces_;
  Random& random_;
  /// Its large angle is not to be passed back.
  VertexId turned_ = absent;
  std::vector<Dart> angle_at_;
  std::vector<Dart> darts_;
};

}  // namespace

std::optional<Faces> take_random_step(Rotation& rotation, const Faces& faces, Random& random) {
  return Step(rotation, faces, random).take();
}

}  // namespace upward::layered
