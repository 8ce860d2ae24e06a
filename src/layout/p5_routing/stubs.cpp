#include "layout/p5_routing/stubs.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include "layout/ports.hpp"
#include "layout/spacing.hpp"
#include "layout/spread.hpp"

namespace upward::layered {
namespace {

using Way = Exit::Way;

/// Stubs from one port end this far apart, and a hook leans this far toward where it is going.
constexpr Coordinate stub_gap = 4;

struct PortEnd {
  VertexId vertex;
  Dart dart;
  bool is_upward;
  Exit exit;
  /// How far to the right the edge goes next.
  Coordinate heading;
  /// Decides the order of ends at one port: -1 or 1 for an arch to the left or right; the node that
  /// comes next; and what tells parallel edges apart.
  std::tuple<int, Work, Coordinate, Work> order;
};

/// The ways in which lines leave the ports of one vertex.
class Directions {
 public:
  /// False if another line leaves `from` in just this direction, and so would share a stretch.
  bool claim(Point from, Point to) {
    const Coordinate divisor = std::max<Coordinate>(1, std::gcd(to.x - from.x, to.y - from.y));
    return taken_.emplace(from.x, from.y, (to.x - from.x) / divisor, (to.y - from.y) / divisor)
        .second;
  }

 private:
  std::set<std::tuple<Coordinate, Coordinate, Coordinate, Coordinate>> taken_;
};

class StubMaker {
 public:
  StubMaker(const Halo& halo, Size size, Stubs& stubs) : halo_(halo), size_(size), stubs_(stubs) {}

  void make(std::span<PortEnd> ends) {
    head_outward(ends);
    // Those that go ahead come first. Of the others, those nearest to their band run innermost.
    std::ranges::sort(ends, {}, [](const PortEnd& end) {
      const bool is_ahead = end.exit.way == Way::ahead;
      return std::tuple(!is_ahead, end.exit.way == Way::behind, end.is_upward,
                        is_ahead ? end.exit.left : -end.exit.advance, end.order);
    });
    const auto hooks =
        std::ranges::find_if(ends, [](const PortEnd& end) { return end.exit.way != Way::ahead; });
    const auto upward =
        std::find_if(ends.begin(), hooks, [](const PortEnd& end) { return end.is_upward; });
    go_ahead({ends.begin(), upward});
    go_ahead({upward, hooks});
    // On the left, the inner of two hooks from one port must lead farther right.
    std::stable_sort(hooks, ends.end(), [&](const PortEnd& one, const PortEnd& other) {
      const auto group = [&](const PortEnd& end) {
        return std::tuple(end.exit.way == Way::behind, end.is_upward, -end.exit.advance,
                          hand_of(end));
      };
      if (group(one) != group(other)) return group(one) < group(other);
      return hand_of(one) == left_hand && other.order < one.order;
    });
    std::for_each(hooks, ends.end(), [&](const PortEnd& end) { go_around(end); });
  }

 private:
  [[nodiscard]] Coordinate border(bool is_upward) const {
    return is_upward ? halo_.above : -halo_.below;
  }

  /// An end that may take either side takes the one on which it passes fewer of the others.
  static void head_outward(std::span<PortEnd> ends) {
    std::ranges::sort(ends, {},
                      [](const PortEnd& end) { return std::pair(end.is_upward, end.order); });
    const auto downward = std::ranges::count(ends, false, &PortEnd::is_upward);
    for (const auto side : {ends.first(downward), ends.subspan(downward)}) {
      for (Coordinate at = 0; at < std::ssize(side); ++at) {
        const Coordinate balance = 2 * at + 1 - std::ssize(side);
        if (balance != 0 && std::get<0>(side[at].order) == 0) side[at].heading = balance;
      }
    }
  }

  static Hand hand_of(const PortEnd& end) {
    if (end.exit.way == Way::left) return left_hand;
    if (end.exit.way == Way::right) return right_hand;
    const bool is_off_center = end.exit.way == Way::behind && end.exit.left != 0;
    return (is_off_center ? end.exit.left : end.heading) < 0 ? left_hand : right_hand;
  }

  void go_ahead(std::span<const PortEnd> ends) {
    if (ends.empty()) return;
    const Coordinate gap = std::clamp<Coordinate>(2 * halo_.core / std::ssize(ends), 1, stub_gap);
    std::vector<Bead> beads;
    for (const PortEnd& end : ends)
      beads.push_back({real(end.exit.left), -halo_.core, halo_.core, gap});
    Spreader().spread(beads);
    for (std::size_t at = 0; at < ends.size(); ++at) {
      const Point start{ends[at].exit.left, ends[at].exit.y};
      const Point finish{beads[at].x, border(ends[at].is_upward)};
      directions_.claim(start, finish);
      stubs_[ends[at].dart] = {start, finish};
      auto& [leftmost, rightmost] =
          fans_.try_emplace({start.x, start.y}, start.x, start.x).first->second;
      leftmost = std::min(leftmost, finish.x);
      rightmost = std::max(rightmost, finish.x);
    }
  }

  void go_around(const PortEnd& end) {
    const Hand hand = hand_of(end);
    const Coordinate outward = hand == left_hand ? -1 : 1;
    const Coordinate onward = end.is_upward ? 1 : -1;
    const Coordinate x = outward * (halo_.core + first_hook_gap + track_gap * beside_[hand]++);
    const Point start{hand == left_hand ? end.exit.left : end.exit.right, end.exit.y};
    std::vector<Point>& stub = stubs_[end.dart] = {start};
    if (end.exit.way == Way::behind) {
      const Coordinate y =
          -onward * (half(size_.height) + first_hook_gap + track_gap * behind_[end.is_upward]++);
      const auto [leftmost, rightmost] =
          fans_.try_emplace({start.x, start.y}, start.x, start.x).first->second;
      Point turn{hand == left_hand ? leftmost - 2 * stub_gap : rightmost + 2 * stub_gap, y};
      while (!directions_.claim(start, turn)) turn.x += outward;
      stub.insert(stub.end(), {turn, {x, y}});
    } else {
      Point turn{x, start.y + onward * stub_gap / 2};
      while (!directions_.claim(start, turn)) turn.y -= onward;
      stub.push_back(turn);
    }
    stub.push_back({x, border(end.is_upward)});
  }

  const Halo& halo_;
  Size size_;
  Stubs& stubs_;
  /// How many hooks there are so far.
  std::array<Coordinate, 2> beside_{};
  std::array<Coordinate, 2> behind_{};
  Directions directions_;
  /// For each port, how far left and right the stubs that go ahead from it reach.
  std::map<std::pair<Coordinate, Coordinate>, std::pair<Coordinate, Coordinate>> fans_;
};

/// Of two parallel edges, the one that must go around a box takes the side on which the two boxes
/// have fewer other edges, and it takes that side at both its ends.
void put_hooks_outside(std::span<PortEnd> ends, Work edge_count) {
  const auto band_of = [](const PortEnd& end) { return std::pair(end.vertex, end.is_upward); };
  const auto bundle_of = [&](const PortEnd& end) {
    return std::pair(band_of(end), std::get<1>(end.order));
  };
  std::ranges::stable_sort(ends, {}, bundle_of);
  std::map<EdgeId, Work> more_on_left;
  for (const PortEnd& end : ends) {
    if (end.exit.way != Way::behind && end.exit.way != Way::sideways) continue;
    const auto band = std::ranges::equal_range(ends, band_of(end), {}, band_of);
    const auto bundle = std::ranges::equal_range(band, bundle_of(end), {}, bundle_of);
    if (bundle.size() > 1)
      more_on_left[end.dart / 2] += (bundle.begin() - band.begin()) - (band.end() - bundle.end());
  }
  for (PortEnd& end : ends) {
    if (const auto found = more_on_left.find(end.dart / 2); found != more_on_left.end())
      std::get<3>(end.order) += found->second < 0 ? -edge_count : edge_count;
  }
}

std::vector<PortEnd> list_ends(const Model& model, const Placement& placement,
                               std::span<const Link> links) {
  const std::vector<Node>& nodes = placement.arrangement.nodes;
  const auto has_ports = [&](NodeId id) {
    return nodes[id].kind == NodeKind::vertex &&
           placement.halos.of_vertex[nodes[id].owner].has_ports;
  };
  std::vector<PortEnd> ends;
  for (const auto [edge, lower, upper] : links) {
    for (const bool is_upward : {false, true}) {
      const NodeId own = is_upward ? lower : upper;
      const NodeId next = is_upward ? upper : lower;
      if (!has_ports(own)) continue;
      const Dart dart = 2 * edge + (model.ends(edge).source != nodes[own].owner);
      const Coordinate far_port =
          has_ports(next) ? find_exit(model, twin(dart), !is_upward).order() : 0;
      ends.push_back({nodes[own].owner,
                      dart,
                      is_upward,
                      find_exit(model, dart, is_upward),
                      placement.x[next] - placement.x[own],
                      {0, next, far_port, placement.arrangement.edge_order[edge]}});
    }
  }
  put_hooks_outside(ends, model.edge_count());
  for (const FlatEdge& flat : placement.halos.flat_edges) {
    for (const Dart dart : {flat.left_dart, twin(flat.left_dart)}) {
      const VertexId vertex = origin(model.graph().edges(), dart);
      if (flat.track == 0 || !placement.halos.of_vertex[vertex].has_ports) continue;
      const int heading = dart == flat.left_dart ? 1 : -1;
      ends.push_back({vertex,
                      dart,
                      true,
                      find_exit(model, dart, true),
                      heading,
                      {heading, -heading * Work{flat.track}, 0, dart}});
    }
  }
  return ends;
}

}  // namespace

void part_loops_from_stubs(const Model& model, const Stubs& stubs, Halos& halos) {
  if (halos.loops.empty()) return;
  std::map<VertexId, Directions> directions;
  for (const auto& [dart, stub] : stubs)
    directions[origin(model.graph().edges(), dart)].claim(stub[0], stub[1]);
  for (auto& [edge, vertex, points] : halos.loops) {
    if (!halos.of_vertex[vertex].has_ports) continue;
    for (int end = 0; end < 2; ++end) {
      // The end of the leg slides along the ring.
      const Point ring = {points[2].x - points[1].x, points[2].y - points[1].y};
      const Point step{(ring.x > 0) - (ring.x < 0), (ring.y > 0) - (ring.y < 0)};
      while (!directions[vertex].claim(points[0], points[1]) && points[1] != points[2])
        points[1] = points[1] + step;
      std::ranges::reverse(points);
    }
  }
}

Stubs find_stubs(const Model& model, const Placement& placement, std::span<const Link> links) {
  std::vector<PortEnd> ends = list_ends(model, placement, links);
  std::ranges::stable_sort(ends, {}, &PortEnd::vertex);
  Stubs stubs;
  for (auto first = ends.begin(), last = first; first != ends.end(); first = last) {
    const VertexId vertex = first->vertex;
    last =
        std::find_if(first, ends.end(), [&](const PortEnd& end) { return end.vertex != vertex; });
    StubMaker(placement.halos.of_vertex[vertex], model.size(vertex), stubs).make({first, last});
  }
  return stubs;
}

}  // namespace upward::layered
