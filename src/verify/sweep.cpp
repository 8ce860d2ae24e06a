// The sweep of Shamos and Hoey, from the bottom up.
//
// Below the lowest meeting the segments keep their left-to-right order, and two of those that meet
// there become neighbours in it first: so only neighbours are compared. A probe is a range in that
// order. Each segment may cross at most four probes, so walking the ranges takes linear time.

#include "verify/sweep.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

#include "verify/intersections.hpp"

namespace upward::verifier {

int turn(Point a, Point b, Point c) {
  const Product cross = Product{b.x - a.x} * (c.y - a.y) - Product{b.y - a.y} * (c.x - a.x);
  return cross > 0 ? 1 : cross < 0 ? -1 : 0;
}

namespace {

/// Positive if `later` sets out to the left of `earlier`; 0 if along it.
int side(const Segment& earlier, const Segment& later) {
  const int start = turn(earlier.low, earlier.high, later.low);
  return start != 0 ? start : turn(earlier.low, earlier.high, later.high);
}

struct LeftToRight {
  using is_transparent = void;

  bool operator()(const Segment& a, const Segment& b) const {
    return a.low.y <= b.low.y ? side(a, b) < 0 : side(b, a) > 0;
  }
  bool operator()(const Segment& a, Point b) const { return turn(a.low, a.high, b) < 0; }
};

/// For segments that share a stretch of heights and do not lie along each other.
bool meet(const Segment& a, const Segment& b) {
  return a.low != b.low && a.high != b.high &&
         turn(a.low, a.high, b.low) * turn(a.low, a.high, b.high) <= 0 &&
         turn(b.low, b.high, a.low) * turn(b.low, b.high, a.high) <= 0;
}

/// The segments that the sweep line cuts. It keeps the first collision, and is of no use after it.
class Front {
 public:
  using Place = std::set<Segment, LeftToRight>::iterator;

  std::optional<Collision> collision;

  Place insert(const Segment& segment) {
    const auto [place, fresh] = order_.insert(segment);
    if (!fresh) collision = {place->edge, Collision::With::edge, segment.edge};
    compare_with_previous(place);
    compare_with_previous(std::next(place));
    return place;
  }

  void erase(Place place) { compare_with_previous(order_.erase(place)); }

  void check(const Probe& probe, const Digraph& graph) {
    for (auto place = order_.lower_bound(Point{probe.left, probe.y});
         !collision && place != order_.end() &&
         turn(place->low, place->high, {probe.right, probe.y}) <= 0;
         ++place) {
      const Edge edge = graph.edges()[place->edge];
      if (edge.source == probe.vertex || edge.target == probe.vertex) continue;
      collision = {place->edge, Collision::With::vertex, probe.vertex};
    }
  }

 private:
  void compare_with_previous(Place place) {
    if (collision || place == order_.begin() || place == order_.end()) return;
    const Segment& previous = *std::prev(place);
    if (meet(previous, *place)) collision = {previous.edge, Collision::With::edge, place->edge};
  }

  std::set<Segment, LeftToRight> order_;
};

}  // namespace

std::optional<Collision> sweep(const Digraph& graph, const std::vector<Segment>& segments,
                               const std::vector<Probe>& probes) {
  // At one height: probe what arrives, let it end, start what leaves, and probe that.
  enum class Step { probe_arrivals, end, start, probe_departures };
  struct Event {
    Coordinate y;
    Step step;
    std::size_t index;
  };
  std::vector<Event> events;
  events.reserve(2 * (segments.size() + probes.size()));
  for (std::size_t index = 0; index < segments.size(); ++index) {
    events.push_back({segments[index].low.y, Step::start, index});
    events.push_back({segments[index].high.y, Step::end, index});
  }
  for (std::size_t index = 0; index < probes.size(); ++index) {
    events.push_back({probes[index].y, Step::probe_arrivals, index});
    events.push_back({probes[index].y, Step::probe_departures, index});
  }
  std::stable_sort(events.begin(), events.end(), [](const Event& a, const Event& b) {
    return std::pair(a.y, a.step) < std::pair(b.y, b.step);
  });

  Front front;
  std::vector<Front::Place> places(segments.size());
  for (const Event& event : events) {
    if (event.step == Step::start) {
      places[event.index] = front.insert(segments[event.index]);
    } else if (event.step == Step::end) {
      front.erase(places[event.index]);
    } else {
      front.check(probes[event.index], graph);
    }
    if (front.collision) break;
  }
  return front.collision;
}

}  // namespace upward::verifier
