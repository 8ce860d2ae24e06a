#include "layout/curves/arcs.hpp"

#include <algorithm>

#include "layout/curves/label_spots.hpp"

namespace upward::layered {
namespace {

/// How far from a corner its rounding begins, from the widest to try down to one that always fits.
constexpr double tight_radius = 5;
constexpr std::array corner_radii{60.0, 25.0, 12.0};
/// How much of its rod a hook may take over.
constexpr std::array hook_reaches{110.0, 70.0, 40.0, 20.0, 8.0};

Curve reversed(Curve curve) {
  std::ranges::reverse(curve);
  return curve;
}

Curve rounded(std::span<const Spot> line, double radius) {
  Curve curve{line.front()};
  for (std::size_t at = 1; at + 1 < line.size(); ++at) {
    const auto toward = [&](std::size_t other) {
      const double most = other == 0 || other + 1 == line.size() ? 1 : 0.5;
      return between(line[at], line[other],
                     std::min(most, radius / std::max(1e-6, length_of(line[other] - line[at]))));
    };
    line_to(curve, toward(at - 1));
    bend_to(curve, line[at], toward(at + 1));
  }
  line_to(curve, line.back());
  return curve;
}

/// One piece that bulges out as far as the polyline does.
Curve bow(std::span<const Spot> line, double spread, double lift) {
  const Spot from = line.front();
  const Spot to = line.back();
  const auto farthest = [&](Spot spot) { return std::abs(cross(to - from, spot - from)); };
  const std::size_t inner =
      line.size() > 4 && (from == to || farthest(line[2]) > farthest(line[1])) ? 2 : 1;
  const Spot one = line[inner];
  const Spot two = line.rbegin()[static_cast<std::ptrdiff_t>(inner)];
  const Spot apart = unit(two - one) * spread;
  return {from, from + (one - from) * lift - apart, to + (two - to) * lift + apart, to};
}

/// A hook, and what is left of the rod that starts at its end.
struct Joint {
  Curve hook;
  Curve rod;
};

Curve without_start(const Curve& rod, double reach) {
  Curve rest = reversed(rod);
  reach = std::min(reach, 0.48 * length_of(rod.back() - rod.front()));
  cut_end(rest, [&](Spot spot) { return length_of(spot - rod.front()) < reach; });
  return reversed(std::move(rest));
}

/// The hook keeps its corners, and the last of them reaches into the rod.
Joint rounded_joint(std::span<const Spot> hook, const Curve& rod, double radius, double reach) {
  Joint joint{{}, without_start(rod, reach)};
  const Spot corner = hook.back();
  const Spot before = hook.rbegin()[1];
  std::vector<Spot> line(hook.begin(), hook.end());
  line.back() = between(
      corner, before,
      std::min(hook.size() == 2 ? 1 : 0.5, radius / std::max(1e-6, length_of(before - corner))));
  joint.hook = rounded(line, radius);
  const Spot end = joint.rod.front();
  joint.hook.insert(joint.hook.end(),
                    {between(joint.hook.back(), corner, 0.8),
                     end - unit(joint.rod[1] - end) * (0.6 * length_of(end - corner)), end});
  return joint;
}

/// One piece from the port, along its heading, into the rod.
Joint swept_joint(Spot port, Spot heading, const Curve& rod, double reach, double bulge) {
  Joint joint{{}, without_start(rod, reach)};
  const Spot end = joint.rod.front();
  const Spot way = unit(joint.rod[1] - end);
  // Where the two tangents meet far enough out, a quarter of an ellipse is calmest.
  if (const double sine = cross(heading, way); std::abs(sine) > 0.3) {
    const double out = cross(end - port, way) / sine;
    const double back = cross(heading, end - port) / sine;
    if (out > bulge / 3 && back > 0) {
      joint.hook = {port, port + heading * (0.7 * out), end - way * (0.6 * back), end};
      return joint;
    }
  }
  const double span = length_of(end - port);
  const double turn = 1 - dot(heading, way);
  joint.hook = {port, port + heading * std::max(bulge * (0.5 + turn / 2), 0.4 * span),
                end - way * (span * (0.35 + 0.25 * turn * turn)), end};
  return joint;
}

class ArcChooser {
 public:
  ArcChooser(EdgeId edge, Edge ends, Scene& scene) : edge_(edge), ends_(ends), scene_(scene) {}

  Curve choose_whole(const EdgeParts& parts) {
    const std::vector<Spot>& line = parts.hooks[0];
    Curve tight = rounded(line, tight_radius);
    if (line.size() < 3) return tight;
    std::vector<Curve> choices;
    if (line.size() == 4 || (line.size() == 6 && line.front() == line.back())) {
      for (const auto& [spread, lift] : {std::pair(8.0, 4.0 / 3), {0.0, 4.0 / 3}, {0.0, 1.1}})
        choices.push_back(bow(line, spread, lift));
    }
    for (const double radius : corner_radii) choices.push_back(rounded(line, radius));
    const Faults allowed = faults_of(tight);
    for (Curve& choice : choices) {
      if (is_no_worse(choice, allowed)) return std::move(choice);
    }
    return tight;
  }

  Joint choose_joint(std::span<const Spot> hook, std::optional<Spot> heading, const Curve& rod) {
    Joint tight = rounded_joint(hook, rod, tight_radius, tight_radius);
    for (const double reach : hook_reaches) {
      Curve replaced = tight.hook;
      Curve stretch = tight.rod;
      const double taken = length_of(without_start(rod, reach).front() - rod.front());
      cut_end(stretch, [&](Spot spot) { return length_of(spot - rod.front()) > taken; });
      replaced.insert(replaced.end(), stretch.begin() + 1, stretch.end());
      const Faults allowed = faults_of(replaced);
      const Spot way = heading.value_or(unit(hook[1] - hook[0]));
      for (Joint& choice : std::array{swept_joint(hook[0], way, rod, reach, 44),
                                      swept_joint(hook[0], way, rod, reach, 28),
                                      rounded_joint(hook, rod, reach, reach)}) {
        if (is_no_worse(choice.hook, allowed)) return std::move(choice);
      }
    }
    return tight;
  }

 private:
  struct Faults {
    /// The edges that it crosses, each as often as it does, in sorted order.
    std::vector<Index> crossed;
    /// How far it runs through or close to what is solid, and through its own boxes.
    double among_solids = 0;
    double in_own_boxes = 0;
  };

  bool is_no_worse(const Curve& curve, const Faults& allowed) {
    if (scene_.is_exhausted()) return false;
    const Faults found = faults_of(curve);
    return found.among_solids <= allowed.among_solids &&
           found.in_own_boxes <= 1.3 * allowed.in_own_boxes + 4 &&
           std::ranges::includes(allowed.crossed, found.crossed);
  }

  Faults faults_of(const Curve& curve) {
    constexpr double box_margin = 3;
    constexpr double label_margin = 7;
    Faults faults;
    const std::vector<Spot> line = flattened(curve);
    for (std::size_t at = 1; at < line.size() && !scene_.is_exhausted(); ++at) {
      const Scene::Item own{Scene::Item::Kind::edge, absent, line[at - 1], line[at]};
      const auto items = scene_.near(Bounds::between(own.from, own.to).grown(label_margin));
      for (const Scene::Item& item : items) {
        const Bounds bounds{item.from, item.to};
        if (item.is_line()) {
          if (lines_cross(own.from, own.to, item.from, item.to) && !is_hidden(own, item, items))
            faults.crossed.push_back(item.owner);
        } else if (is_own_box(item)) {
          faults.in_own_boxes += length_within(bounds.grown(-1), own.from, own.to);
        } else if (item.kind == Scene::Item::Kind::label && item.owner == edge_) {
          faults.among_solids += length_within(bounds.grown(-1), own.from, own.to);
        } else {
          const double clearance =
              item.kind == Scene::Item::Kind::label ? label_margin : box_margin;
          faults.among_solids += length_within(bounds.grown(clearance), own.from, own.to) +
                                 100 * length_within(bounds, own.from, own.to);
        }
      }
    }
    std::ranges::sort(faults.crossed);
    return faults;
  }

  [[nodiscard]] bool is_own_box(const Scene::Item& item) const {
    return item.kind == Scene::Item::Kind::box && touches(ends_, item.owner);
  }

  /// Whether the two lines cross within one of the edge's own boxes.
  [[nodiscard]] bool is_hidden(const Scene::Item& own, const Scene::Item& other,
                               std::span<const Scene::Item> items) const {
    const Spot way = other.to - other.from;
    const Spot crossing = between(
        own.from, own.to, cross(other.from - own.from, way) / cross(own.to - own.from, way));
    return std::ranges::any_of(items, [&](const Scene::Item& item) {
      return is_own_box(item) && Bounds{item.from, item.to}.grown(1).holds(crossing);
    });
  }

  EdgeId edge_;
  Edge ends_;
  Scene& scene_;
};

/// Adds the hook at the start, turns the curve round, and does the same at the other end.
Curve with_hooks(const EdgeParts& parts, auto join) {
  Curve rod = parts.rod;
  std::array<Curve, 2> hooks;
  for (const int end : {0, 1}) {
    if (!parts.hooks[end].empty()) {
      Joint joint = join(end, rod);
      hooks[end] = std::move(joint.hook);
      rod = std::move(joint.rod);
    }
    std::ranges::reverse(rod);
  }
  if (!hooks[0].empty()) rod.insert(rod.begin(), hooks[0].begin(), hooks[0].end() - 1);
  if (!hooks[1].empty()) rod.insert(rod.end(), hooks[1].rbegin() + 1, hooks[1].rend());
  return rod;
}

}  // namespace

Curve tight_curve(const EdgeParts& parts) {
  if (parts.rod.empty()) return rounded(parts.hooks[0], tight_radius);
  return with_hooks(parts, [&](int end, const Curve& rod) {
    return rounded_joint(parts.hooks[end], rod, tight_radius, tight_radius);
  });
}

Curve open_curve(const EdgeParts& parts, EdgeId edge, Edge ends, Scene& scene) {
  ArcChooser chooser(edge, ends, scene);
  if (parts.rod.empty()) return chooser.choose_whole(parts);
  return with_hooks(parts, [&](int end, const Curve& rod) {
    return chooser.choose_joint(parts.hooks[end], parts.headings[end], rod);
  });
}

}  // namespace upward::layered
