// A rod's energy is its bending, a little tension, and the square of the room that it lacks to
// walls and to other rods. One rod at a time takes a Gauss-Newton step, while the others stand
// still. The step is then cut short wherever it would pass a wall or add a crossing.

#include "layout/curves/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "layout/curves/band_system.hpp"

namespace upward::layered {
namespace {

// The weights of the energy. Bending and tension balance on a curve of about 150 points.
constexpr double rigidity = 2'200;
/// An edge that can be straight is this many times as rigid.
constexpr double straight_rigidity = 5;
constexpr double tension = 0.1;
/// Per point of length.
constexpr double rod_stiffness = 0.02;
constexpr double wall_stiffness = 0.1;
constexpr double brim_stiffness = 0.03;
/// Keeps a step small enough for its linear model of the angles.
constexpr double damping = 14;
constexpr double pinned = 1e9;
constexpr double hook_stiffness = 0.004;

/// The room between two rods; and that at an outline, with and without arrowheads.
constexpr double rod_gap = 17;
/// Where there is room, they drift farther apart.
constexpr double wide_gap = 30;
constexpr double wide_stiffness = 0.0015;
constexpr double arrow_gap = 11;
constexpr double tail_gap = 5;
/// So far from a box, its rods have fanned out.
constexpr double fan_length = 120;
/// A rod that runs flatter than 1 in so many asks for no more room.
constexpr double flattest_slant = 10;
constexpr double longest_move = 100;
/// A step never takes a rod nearer to a wall.
constexpr double wall_margin = 2;
/// A step covers at most this share of the way to a rod that it may not pass.
constexpr double approach = 0.7;

constexpr int most_relaxing_sweeps = 7;
constexpr std::size_t most_sample_steps = 250'000;
/// A rod that has moved less is at rest.
constexpr double rest = 0.7;

/// How far an end may slide along the middle of its box.
double slack_of(const RodEnd& end) {
  const Spot radii = (end.box.high - end.box.low) * 0.5;
  return end.is_pinned ? 0 : std::max(0.0, radii.x - radii.y) * (end.is_round ? 0.6 : 0.8);
}

/// Rods fan out from a box, so they need less room near it.
double room_near(const RodEnd& end, Spot spot) {
  const Spot radii = (end.box.high - end.box.low) * 0.5;
  const Spot offset = spot - end.box.center();
  const double least_radius = std::min(radii.x, radii.y);
  const double distance =
      end.is_round && least_radius > 0
          ? (length_of({offset.x / radii.x, offset.y / radii.y}) - 1) * least_radius
          : std::max(std::abs(offset.x) - radii.x, std::abs(offset.y) - radii.y);
  if (distance < -4) return 0;
  const double fan = end.fan;
  const double at_outline =
      std::min(end.has_arrow ? arrow_gap : tail_gap, 1.2 * (radii.x + radii.y) / fan);
  return std::max(0.1, at_outline + distance * std::min(0.25, 1.6 / fan));
}

class Relaxer {
 public:
  explicit Relaxer(RodField& field)
      : field_(field),
        samples_(field.samples),
        crossed_by_(field.rods.size(), absent),
        is_restless_(field.rods.size(), true) {
    for (const Rod& rod : field.rods) measure_room(rod);
  }

  void run(Watch& watch) {
    std::vector<Index> order(field_.rods.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](Index id) {
      return samples_[field_.rods[id].first_sample + field_.rods[id].sample_count / 2].x;
    });
    std::size_t steps = 0;
    for (int sweep = 0; sweep < most_relaxing_sweeps && steps < most_sample_steps; ++sweep) {
      for (const Index id : order) {
        if (!is_restless_[id]) continue;
        if (watch.is_over()) return;
        step(id);
        steps += field_.rods[id].sample_count;
        watch.spend_regardless(4 * Steps{field_.rods[id].sample_count});
      }
      std::ranges::reverse(order);
    }
  }

 private:
  /// From one sample to the next.
  struct Stretch {
    Spot way;
    double length;
    double inverse;
    /// How its angle changes with the x of its upper end.
    double turn;
    /// It rises so little that the rod would graze a corner at its end.
    bool is_low;
  };

  /// A *buffer* pushes back a sample that moves farther than its limit toward one hand. This is
  /// what holds for all buffers of a sample.
  struct Surroundings {
    /// A distance across the rod is this many times as long on the level.
    double slant;
    double weight;
    /// Per hand: the nearest rod that this one does not cross, and the least limit of a buffer that
    /// is not pressed yet.
    std::array<const Sample*, 2> neighbors;
    std::array<double, 2> leeway;
  };

  static constexpr double side_of(Index hand) { return hand == 0 ? -1 : 1; }

  void measure_room(const Rod& rod) {
    Index level = rod.first_level;
    for (Sample& sample : field_.samples_of(rod)) {
      const Spot spot{sample.x, field_.levels[level++]};
      double room = rod_gap;
      if (spot.y < rod.ends[0].box.high.y + fan_length)
        room = std::min(room, room_near(rod.ends[0], spot));
      if (spot.y > rod.ends[1].box.low.y - fan_length)
        room = std::min(room, room_near(rod.ends[1], spot));
      sample.room = static_cast<float>(room);
    }
  }

  void step(Index id) {
    const Rod& rod = field_.rods[id];
    rod_ = id;
    is_restless_[id] = false;
    for (const Index other : field_.crossed[id]) crossed_by_[other] = id;
    system_.reset(rod.sample_count);
    add_bending(rod);
    add_ends(rod);
    surroundings_.resize(rod.sample_count);
    for (Index at = 1; at + 1 < rod.sample_count; ++at) add_buffers(rod, at);
    system_.solve(moves_);
    if (engage_buffers(rod)) system_.solve(moves_);
    shorten_moves();
    move(rod);
    measure_room(rod);
  }

  void add_bending(const Rod& rod) {
    const Sample* const own = &samples_[rod.first_sample];
    const double* const y = &field_.levels[rod.first_level];
    const double own_rigidity = rigidity * (rod.route.size() == 2 ? straight_rigidity : 1);
    stretches_.clear();
    for (Index at = 0; at + 1 < rod.sample_count; ++at) {
      const Spot step{own[at + 1].x - own[at].x, y[at + 1] - y[at]};
      const double length = length_of(step);
      const double inverse = 1 / length;
      const Stretch next{step * inverse, length, inverse, step.y * inverse * inverse,
                         step.y <= 1.5 * brim};
      system_.add<2>(at, {-1, 1}, step.x, tension * inverse);
      system_.add<2>(at, {-next.turn, next.turn}, 0, damping);
      if (at > 0) {
        // The shorter stretch decides how tight the curve is at this corner.
        const Stretch& last = stretches_.back();
        system_.add<3>(at - 1, {last.turn, -last.turn - next.turn, next.turn},
                       angle_between(last.way, next.way),
                       own_rigidity * (last.inverse + inverse) / 2);
      }
      stretches_.push_back(next);
    }
  }

  /// Close to the true angle, and without the C library, whose results differ between platforms.
  static double angle_between(Spot from, Spot to) {
    const double cosine = dot(from, to);
    const double sine = from.y * to.x - from.x * to.y;
    return cosine > 0 ? 3 * sine / (2 + cosine) : std::copysign(1.5 - cosine, sine);
  }

  void add_ends(const Rod& rod) {
    for (const Index upper : {0U, 1U}) {
      const RodEnd& end = rod.ends[upper];
      const Index at = upper * (rod.sample_count - 1);
      const double slack = slack_of(end);
      const double home = (upper == 1 ? rod.route.back() : rod.route.front()).x;
      system_.add_spring(at, home + end.outward - samples_[rod.first_sample + at].x,
                         end.outward != 0 ? hook_stiffness
                         : slack > 0      ? 1.5 * tension / slack
                                          : pinned);
      if (!end.is_upright) continue;
      const Stretch& stretch = stretches_[at - upper];
      system_.add<2>(at - upper, {-stretch.turn, stretch.turn}, angle_between({0, 1}, stretch.way),
                     rigidity / stretch.length);
    }
    if (!rod.label || !rod.is_tied_to_label) return;
    const Bounds label = *rod.label;
    for (Index at = 0; at < rod.sample_count; ++at) {
      if (field_.levels[rod.first_level + at] != label.center().y) continue;
      const double x = samples_[rod.first_sample + at].x;
      system_.add_spring(at, (x < label.low.x ? label.low.x : label.high.x) - x, 0.5);
    }
  }

  /// Calls `visit(limit, weight)` for each buffer on one hand of a sample.
  void for_each_buffer(const Rod& rod, Index at, Index hand, auto visit) const {
    const Sample* const sample = &samples_[rod.first_sample + at];
    const auto [slant, weight, neighbors, leeway] = surroundings_[at];
    const double side = side_of(hand);
    const double free = side * (sample->walls[hand] - sample->x);
    visit(free - sample->clearances[hand] * slant, wall_stiffness * weight);
    if (sample->reaches[hand] > 0) visit(free - sample->reaches[hand] - 4, rod_stiffness * weight);
    for (const int way : {-1, 1}) {
      // A wall that ends on the next level keeps the rod from cutting close past its corner.
      const double past = side * (sample[way].walls[hand] - sample->x);
      if (past < std::min(free, longest_move) && stretches_[at - (way < 0)].is_low)
        visit(past, brim_stiffness * weight);
    }
    const Sample* const other = neighbors[hand];
    if (other == nullptr) return;
    const double gap = side * (other->x - sample->x);
    const double wanted = std::max(sample->room, other->room) * slant;
    const double label = sample->reaches[hand] + other->reaches[1 - hand];
    // It resists the more, the nearer it is.
    const double firmness =
        std::min(std::max(wanted / std::max(gap, 1e-3), label > 0 ? 3.0 : 1.0), 12.0);
    visit(gap - std::max(wanted, label > 0 ? label + 10 : 0), rod_stiffness * weight * firmness);
    if (std::min(sample->room, other->room) >= rod_gap)
      visit(gap - wide_gap * slant, wide_stiffness * weight);
  }

  /// Adds the buffers that are pressed already.
  void add_buffers(const Rod& rod, Index at) {
    const Stretch& below = stretches_[at - 1];
    const Stretch& above = stretches_[at];
    const double steepness = std::max(std::max(below.way.y, above.way.y), 1 / flattest_slant);
    Surroundings& own = surroundings_[at];
    own.slant = 1 / steepness;
    own.weight = (below.length + above.length) / 2 * steepness * steepness;
    double weights = 0;
    double force = 0;
    for (const Index hand : {0U, 1U}) {
      own.neighbors[hand] = find_neighbor(rod, at, hand);
      double leeway = longest_move;
      double push = 0;
      for_each_buffer(rod, at, hand, [&](double limit, double weight) {
        // Products, as the processor could not predict a branch.
        const double is_pressed = limit < 0;
        weights += is_pressed * weight;
        push += std::min(limit, 0.0) * weight;
        leeway = std::min(leeway, limit + is_pressed * 1e9);
      });
      own.leeway[hand] = leeway;
      force += side_of(hand) * push;
    }
    system_.add_springs(at, weights, force);
  }

  /// Parts from the rods on the way, which this one crosses.
  const Sample* find_neighbor(const Rod& rod, Index at, Index hand) {
    constexpr int most_looks = 6;
    const Sample& sample = samples_[rod.first_sample + at];
    if (sample.room == 0) return nullptr;
    const std::span<const Index> order = field_.orders[rod.first_level + at];
    Index place = sample.place;
    for (int looks = 0; looks < most_looks && (place += 2 * hand - 1) < order.size(); ++looks) {
      const Sample& other = samples_[order[place]];
      if (other.room == 0) return nullptr;
      if (crossed_by_[other.rod] != rod_) return &other;
      const double offset = other.x - sample.x;
      if (std::abs(offset) < rod_gap * surroundings_[at].slant)
        part_from(order[place], rod, at, offset);
    }
    return nullptr;
  }

  /// Rods that cross at a small angle push each other apart, which opens the angle.
  void part_from(Index other, const Rod& rod, Index at, double offset) {
    constexpr double clear_angle = 0.45;
    const double slant = surroundings_[at].slant;
    const double weight = surroundings_[at].weight;
    const double nearness = 1 - std::abs(offset) / (rod_gap * slant);
    const Rod& far_rod = field_.rods[samples_[other].rod];
    if (other == far_rod.first_sample || other + 1 == far_rod.first_sample + far_rod.sample_count)
      return;
    const double* const y = &field_.levels[rod.first_level + at];
    const Spot step{samples_[other + 1].x - samples_[other - 1].x, y[1] - y[-1]};
    const double angle = std::abs(angle_between(stretches_[at].way, step * (1 / length_of(step))));
    if (angle < clear_angle) {
      const double push = std::clamp(offset / slant, -3.0, 3.0) * slant * 2.5;
      system_.add_spring(at, -push, rod_stiffness * weight * nearness * (1 - angle / clear_angle));
    }
  }

  /// Adds the buffers that the moves so far would press. False if there are none.
  bool engage_buffers(const Rod& rod) {
    bool is_any_pressed = false;
    for (Index at = 1; at + 1 < rod.sample_count; ++at) {
      const Index hand = moves_[at] > 0;
      const double way = std::abs(moves_[at]) - 0.5;
      if (way <= surroundings_[at].leeway[hand]) continue;
      for_each_buffer(rod, at, hand, [&](double limit, double weight) {
        if (limit < 0 || limit >= std::min(way, longest_move)) return;
        system_.add_spring(at, side_of(hand) * limit, weight);
        is_any_pressed = true;
      });
    }
    return is_any_pressed;
  }

  /// The linear model holds only while no stretch changes by much of its length.
  void shorten_moves() {
    double excess = 1;
    for (std::size_t at = 0; at < stretches_.size(); ++at) {
      const double change = std::abs(moves_[at + 1] - moves_[at]) * stretches_[at].inverse;
      excess =
          std::max(excess, std::max(std::abs(moves_[at]) * (1 / longest_move), change * (1 / 0.7)));
    }
    if (excess > 1) {
      for (double& each : moves_) each /= excess;
    }
  }

  // A crossing slides by one level at a time, so the samples move from the bottom up and then, as
  // far as they were held up, from the top down.
  void move(const Rod& rod) {
    const std::span<Sample> own = field_.samples_of(rod);
    held_up_.clear();
    for (Index at = 0; at < own.size(); ++at) {
      Sample& sample = own[at];
      const double target =
          std::clamp(sample.x + moves_[at], std::min(sample.x, sample.walls[0] + wall_margin),
                     std::max(sample.x, sample.walls[1] - wall_margin));
      if (at > 0 && at + 1 < own.size()) {
        if (!advance(rod, at, target, false)) held_up_.emplace_back(at, target);
      } else if (const RodEnd& end = rod.ends[at > 0]; end.outward != 0) {
        const double home = (at > 0 ? rod.route.back() : rod.route.front()).x;
        advance(rod, at, end.outward > 0 ? std::max(target, home) : std::min(target, home), true);
      } else if (!end.is_pinned) {
        const double middle = end.box.center().x;
        sample.x = std::clamp(target, middle - slack_of(end), middle + slack_of(end));
      }
    }
    std::for_each(held_up_.rbegin(), held_up_.rend(),
                  [&](auto each) { advance(rod, each.first, each.second, true); });
  }

  /// Moves the sample toward `target`, past the rods that it may pass. False if another is in the
  /// way; with `is_last`, the sample then goes part of the way to that one.
  bool advance(const Rod& rod, Index at, double target, bool is_last) {
    const Index id = rod.first_sample + at;
    Sample& sample = samples_[id];
    const std::span<Index> order = field_.orders[rod.first_level + at];
    const bool rightward = target > sample.x;
    const double start = sample.x;
    bool arrives = true;
    for (Index next = 0; (next = sample.place + (rightward ? 1 : -1)) < order.size();) {
      Sample& other = samples_[order[next]];
      const double nearest = sample.x + approach * (other.x - sample.x);
      if (rightward ? target <= nearest : target >= nearest) break;
      if (at == 0 || at + 1 == rod.sample_count || !may_pass(id, order[next], rightward)) {
        arrives = false;
        target = is_last ? nearest : sample.x;
        break;
      }
      if (rightward ? target <= other.x : target >= other.x) break;
      sample.x = other.x;
      std::swap(order[sample.place], order[next]);
      std::swap(sample.place, other.place);
    }
    sample.x = target;
    if (std::abs(target - start) * stretches_[at - (at > 0)].way.y > rest)
      wake_around(sample, order);
    return arrives;
  }

  /// Two rods may change places on a level if they have done so on the one below or above. That
  /// moves a crossing, or removes two.
  [[nodiscard]] bool may_pass(Index id, Index other, bool rightward) const {
    const Index far_rod = samples_[other].rod;
    if (crossed_by_[far_rod] != rod_) return false;
    const auto has_passed = [&](Index own, Index far) {
      if (far >= samples_.size() || samples_[far].rod != far_rod) return false;
      const Index one = samples_[own].place;
      const Index two = samples_[far].place;
      return one != absent && two != absent && (one > two) == rightward;
    };
    const Rod& rod = field_.rods[far_rod];
    const bool is_end =
        other == rod.first_sample || other + 1 == rod.first_sample + rod.sample_count;
    return !is_end && (has_passed(id - 1, other - 1) || has_passed(id + 1, other + 1));
  }

  void wake_around(const Sample& sample, std::span<const Index> order) {
    is_restless_[sample.rod] = true;
    for (const Index place : {sample.place - 1, sample.place + 1}) {
      if (place < order.size() && std::abs(samples_[order[place]].x - sample.x) < 6 * rod_gap)
        is_restless_[samples_[order[place]].rod] = true;
    }
  }

  RodField& field_;
  std::vector<Sample>& samples_;
  /// Per rod, the last rod at hand that crosses it.
  std::vector<Index> crossed_by_;
  std::vector<bool> is_restless_;

  // Of the rod at hand.
  Index rod_ = 0;
  BandSystem system_;
  std::vector<Stretch> stretches_;
  std::vector<Surroundings> surroundings_;
  std::vector<double> moves_;
  std::vector<std::pair<Index, double>> held_up_;
};

}  // namespace

void relax_rods(RodField& field, Watch& watch) { Relaxer(field).run(watch); }

}  // namespace upward::layered
