#include "layout/p4_placement/port_loops.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>

#include "layout/ports.hpp"

namespace upward::layered {
namespace {

constexpr std::array port_sides{Port::Side::left, Port::Side::bottom, Port::Side::right,
                                Port::Side::top};

bool is_upright(BoxSide side) { return side == left_side || side == right_side; }

}  // namespace

LoopWay choose_loop_way(const Model& model, EdgeId loop, Index edges_below, Index edges_above) {
  const std::array<Work, 4> side_costs{3, 4 + Work{edges_below > 0}, 2, 4 + Work{edges_above > 0}};
  LoopWay best;
  Work least = std::numeric_limits<Work>::max();
  for (int first = 0; first < 4; ++first) {
    for (const int turns : {0, 1, -1, 2, -2}) {
      const auto side_after = [&](int steps) {
        return static_cast<BoxSide>((first + 4 + (turns < 0 ? -steps : steps)) % 4);
      };
      const auto from = find_loop_exit(model, 2 * loop, port_sides[first]);
      const auto to = find_loop_exit(model, 2 * loop + 1, port_sides[side_after(std::abs(turns))]);
      if (!from || !to) continue;
      LoopWay way{{*from, *to}, {}};
      Work cost = 0;
      for (int steps = 0; steps <= std::abs(turns); ++steps)
        cost += 10 + side_costs[way.sides.emplace_back(side_after(steps))];
      if (cost >= least) continue;
      least = cost;
      best = std::move(way);
    }
  }
  return best;
}

std::vector<Point> trace_loop(const LoopWay& way, const std::array<Coordinate, 4>& ring,
                              Coordinate lean, Point limits) {
  const auto line_of = [&](BoxSide side) { return side < right_side ? -ring[side] : ring[side]; };
  const auto along = [](BoxSide side, Point point) { return is_upright(side) ? point.y : point.x; };
  const auto on = [&](BoxSide side, Coordinate place) {
    return is_upright(side) ? Point{line_of(side), place} : Point{place, line_of(side)};
  };
  const auto leg_end = [&](BoxSide side, Point port, Coordinate shift) {
    const Coordinate limit = along(side, limits);
    return on(side, std::clamp(along(side, port) + shift, -limit, limit));
  };
  const auto [from, to] = way.ports;
  const std::vector<BoxSide>& sides = way.sides;
  if (sides.size() == 1) {
    const Coordinate apart = along(sides[0], to) - along(sides[0], from);
    const Point foot = on(sides[0], along(sides[0], from));
    const Coordinate height = std::abs(foot.x - from.x) + std::abs(foot.y - from.y);
    const Coordinate shift = (apart < 0 ? -1 : 1) * (height * std::min<Coordinate>(lean, 30) / 24 +
                                                     (std::abs(apart) < 8 ? 6 : 0));
    return {from, on(sides[0], along(sides[0], from) - shift),
            on(sides[0], along(sides[0], to) + shift), to};
  }
  // A leg leans toward its corner. That of an outer loop leans less, and so does not cross.
  const auto toward = [&](BoxSide next) { return (next < right_side ? -1 : 1) * (16 - lean); };
  std::vector<Point> points{from, leg_end(sides[0], from, toward(sides[1]))};
  for (std::size_t at = 1; at < sides.size(); ++at)
    points.push_back(on(sides[at - 1], line_of(sides[at])));
  points.insert(points.end(), {leg_end(sides.back(), to, toward(sides.rbegin()[1])), to});
  return points;
}

}  // namespace upward::layered
