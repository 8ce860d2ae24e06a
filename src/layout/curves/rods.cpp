#include "layout/curves/rods.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/basics.hpp"

namespace upward::layered {
namespace {

/// The greatest distance between two levels, and the most samples for which it is chosen.
struct Fineness {
  double step;
  std::size_t most_samples;
};
constexpr std::array finenesses{Fineness{13, 1'000}, Fineness{21, 25'000}, Fineness{60, 50'000}};
/// A tall band gets no more levels than this.
constexpr double most_rod_steps = 12;
/// A rod lists no more crossings than this on average, or the rods are given up.
constexpr std::size_t most_crossings_per_sample = 8;

/// Where a wall meets a level.
struct Face {
  double x;
  Index wall;
};

bool surrounds(const Wall& wall, Spot spot) {
  return wall.from.x < spot.x && spot.x < wall.to.x && wall.from.y < spot.y && spot.y < wall.to.y;
}

float clearance_of(const Wall& wall, double y) {
  switch (wall.kind) {
    case Wall::Kind::box:
      return 12;
    case Wall::Kind::round_box:
      return y == wall.from.y || y == wall.to.y ? 7 : 12;
    case Wall::Kind::frame:
      return 7;
    default:
      return 6;
  }
}

class RodSampler {
 public:
  RodSampler(std::vector<Rod> rods, std::span<const Wall> walls)
      : field_{std::move(rods)}, walls_(walls) {}

  std::optional<RodField> sample() && {
    if (!choose_levels()) return std::nullopt;
    for (Index id = 0; id < field_.rods.size(); ++id) add_samples(id);
    sort_levels();
    if (!find_crossings()) return std::nullopt;
    find_walls();
    return std::move(field_);
  }

 private:
  [[nodiscard]] Index level_at(double y) const {
    return static_cast<Index>(std::ranges::lower_bound(field_.levels, y) - field_.levels.begin());
  }

  /// Adds a level just past each end of a box, unless there is one nearly there.
  void add_brims(std::vector<double>& levels) const {
    std::vector<double> brims;
    for (const Wall& wall : walls_) {
      if (wall.kind != Wall::Kind::box && wall.kind != Wall::Kind::round_box) continue;
      for (const double y : {wall.from.y - brim, wall.to.y + brim}) {
        const auto next = std::ranges::lower_bound(levels, y - brim / 2);
        if (next != levels.begin() && next != levels.end() && *next > y + brim / 2)
          brims.push_back(y);
      }
    }
    levels.insert(levels.end(), brims.begin(), brims.end());
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
  }

  bool choose_levels() {
    std::vector<double> needed;
    for (const Rod& rod : field_.rods) {
      needed.insert(needed.end(), {rod.route.front().y, rod.route.back().y});
      if (rod.label) needed.push_back(rod.label->center().y);
    }
    for (const Wall& wall : walls_) needed.insert(needed.end(), {wall.from.y, wall.to.y});
    std::ranges::sort(needed);
    needed.erase(std::unique(needed.begin(), needed.end()), needed.end());
    add_brims(needed);
    return std::ranges::any_of(finenesses, [&](Fineness fineness) {
      field_.levels.assign(1, needed.front());
      for (const double y : std::span(needed).subspan(1)) {
        const double from = field_.levels.back();
        const double steps = std::min(most_rod_steps, std::ceil((y - from) / fineness.step));
        for (int step = 1; step < steps; ++step)
          field_.levels.push_back(from + (y - from) * step / steps);
        field_.levels.push_back(y);
      }
      Work count = 0;
      for (const Rod& rod : field_.rods)
        count += level_at(rod.route.back().y) - level_at(rod.route.front().y) + 1;
      for (const Wall& wall : walls_) count += (level_at(wall.to.y) - level_at(wall.from.y)) / 4;
      return std::cmp_less_equal(count, fineness.most_samples);
    });
  }

  void add_samples(Index id) {
    Rod& rod = field_.rods[id];
    rod.first_level = level_at(rod.route.front().y);
    rod.first_sample = count_of(field_.samples);
    rod.sample_count = level_at(rod.route.back().y) - rod.first_level + 1;
    auto above = rod.route.begin() + 1;
    for (const double y : std::span(field_.levels).subspan(rod.first_level, rod.sample_count)) {
      while (above->y < y) ++above;
      const double x = between(above[-1], *above, (y - above[-1].y) / (above->y - above[-1].y)).x;
      Sample& sample = field_.samples.emplace_back(Sample{.x = x, .rod = id});
      if (rod.label && !rod.is_tied_to_label && rod.label->holds({rod.label->low.x, y})) {
        sample.reaches[rod.has_label_on_right] =
            static_cast<float>(rod.label->high.x - rod.label->low.x);
      }
    }
  }

  void sort_levels() {
    field_.orders.assign(field_.levels.size(), [&](const auto& put) {
      for (const Rod& rod : field_.rods) {
        const Index end = rod.sample_count - !rod.ends[1].is_pinned;
        for (Index at = !rod.ends[0].is_pinned; at < end; ++at)
          put(rod.first_level + at, rod.first_sample + at);
      }
    });
    const std::vector<Sample>& samples = field_.samples;
    // Of two that meet, the one that comes from the left is left.
    const auto next_x = [&](Index id) {
      return samples[id == field_.rods[samples[id].rod].first_sample ? id + 1 : id - 1].x;
    };
    for (Index level = 0; level < field_.orders.size(); ++level) {
      const std::span<Index> order = field_.orders[level];
      std::ranges::sort(order, [&](Index one, Index other) {
        if (samples[one].x != samples[other].x) return samples[one].x < samples[other].x;
        return std::pair(next_x(one), one) < std::pair(next_x(other), other);
      });
      for (Index place = 0; place < order.size(); ++place)
        field_.samples[order[place]].place = place;
    }
  }

  /// Sorts each level by insertion into the order of the next.
  bool find_crossings() {
    const std::vector<Sample>& samples = field_.samples;
    std::vector<Edge> pairs;
    std::vector<Index> above;
    for (Index level = 0; level < field_.orders.size(); ++level) {
      above.clear();
      for (const Index id : field_.orders[level]) {
        if (id + 1 == samples.size()) continue;
        const Sample& next = samples[id + 1];
        if (next.rod != samples[id].rod || next.place == absent) continue;
        above.push_back(id + 1);
        auto at = above.end() - 1;
        for (; at != above.begin() && samples[at[-1]].place > next.place; --at) {
          pairs.push_back({next.rod, samples[at[-1]].rod});
          std::swap(at[-1], *at);
        }
        if (pairs.size() > most_crossings_per_sample * samples.size()) return false;
      }
    }
    field_.crossed.assign(field_.rods.size(), [&](const auto& put) {
      for (const auto [one, other] : pairs) {
        put(one, other);
        put(other, one);
      }
    });
    return true;
  }

  /// A rod may leave its own boxes anywhere, and so a frame that holds just one of its ends.
  [[nodiscard]] static bool may_pass(const Rod& rod, const Wall& wall, Spot spot) {
    const Spot lower = rod.route.front();
    const Spot upper = rod.route.back();
    if (wall.kind == Wall::Kind::frame) return surrounds(wall, lower) != surrounds(wall, upper);
    if (wall.kind == Wall::Kind::line) return spot == wall.from || spot == wall.to;
    return std::ranges::any_of(rod.ends, [&](const RodEnd& end) {
      const Bounds box{wall.from, wall.to};
      return box.center() == end.box.center() && (!end.is_pinned || box.holds(spot));
    });
  }

  [[nodiscard]] Groups<Face> list_faces() const {
    Groups<Face> faces;
    faces.assign(field_.levels.size(), [&](const auto& put) {
      for (Index id = 0; id < walls_.size(); ++id) {
        const auto [kind, from, to] = walls_[id];
        for (Index level = level_at(from.y), last = level_at(to.y); level <= last; ++level) {
          if (kind == Wall::Kind::line && from.y < to.y) {
            put(level,
                {between(from, to, (field_.levels[level] - from.y) / (to.y - from.y)).x, id});
          } else {
            put(level, {from.x, id});
            put(level, {to.x, id});
          }
        }
      }
    });
    return faces;
  }

  void find_walls() {
    // No rod swings out much farther than any did at first.
    constexpr double outer_room = 60;
    const auto [left, right_most] = std::ranges::minmax(field_.samples, {}, &Sample::x);
    for (Sample& sample : field_.samples)
      sample.walls = {left.x - outer_room, right_most.x + outer_room};
    Groups<Face> all_faces = list_faces();
    for (Index level = 0; level < all_faces.size(); ++level) {
      const std::span<Face> faces = all_faces[level];
      std::ranges::sort(faces, {}, [](Face face) { return std::pair(face.x, face.wall); });
      const double y = field_.levels[level];
      auto right = faces.begin();
      for (const Index id : field_.orders[level]) {
        Sample& sample = field_.samples[id];
        while (right != faces.end() && right->x < sample.x) ++right;
        const auto take = [&](int side, auto first, auto end) {
          const auto found = std::find_if(first, end, [&](Face face) {
            return !may_pass(field_.rods[sample.rod], walls_[face.wall], {sample.x, y});
          });
          if (found == end) return;
          sample.walls[side] = found->x;
          sample.clearances[side] = clearance_of(walls_[found->wall], y);
        };
        take(0, std::reverse_iterator(right), faces.rend());
        take(1, right, faces.end());
      }
    }
  }

  RodField field_;
  std::span<const Wall> walls_;
};

}  // namespace

std::optional<RodField> sample_rods(std::vector<Rod> rods, std::span<const Wall> walls) {
  if (rods.empty()) return RodField();
  return RodSampler(std::move(rods), walls).sample();
}

}  // namespace upward::layered
