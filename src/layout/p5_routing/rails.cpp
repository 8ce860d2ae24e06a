// Each link has a *stop* on the rail at the bottom of its band, and one on the rail at the top. The
// stops of a rail keep their order, so two edges cross just where the arrangement says. Each stop
// also keeps within an opening, from which its edge passes the strip without touching a box.
//
// First the stops move toward the straight line between the stops before and after them, which
// makes the routes smooth. Then each edge drops the bends that it does not need.

#include "layout/p5_routing/rails.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <tuple>

#include "graph/groups.hpp"
#include "layout/curve.hpp"
#include "layout/inversions.hpp"
#include "layout/p5_routing/openings.hpp"
#include "layout/spacing.hpp"
#include "layout/spread.hpp"

namespace upward::layered {
namespace {

/// The edges of one vertex are this far apart on a rail that is wide enough, so that their
/// arrowheads do not touch.
constexpr Coordinate fan_gap = 11;
/// Parallel edges bow this far apart.
constexpr Coordinate parallel_gap = 14;
/// A straight line may come nearer to its neighbours than a bend: to this share of the gap.
constexpr double corridor_share = 0.7;
constexpr int smoothing_rounds = 4;
constexpr int straightening_rounds = 2;
constexpr std::size_t most_stops_to_polish = 600'000;

double x_between(Spot one, Spot other, double y) {
  return one.x + (other.x - one.x) * (y - one.y) / (other.y - one.y);
}

/// Stop `2i` is the lower one of link `i`, and `2i + 1` the upper.
struct Stop {
  NodeId node = absent;
  /// The x is a whole number as long as the edge bends here.
  Spot at;
  /// At a vertex: where the edge comes from, which is the centre or the end of a stub.
  Point anchor;
  Opening opening;
  /// The least distance from the stop to the left.
  Coordinate gap = 0;
  /// How far to the side of the straight line it should lie.
  Coordinate bow = 0;
  Index left = absent;
  Index right = absent;
  bool is_at_vertex = false;
  bool bends = true;
};

class RailRouter {
 public:
  RailRouter(const Model& model, const Placement& placement, std::span<const Link> links,
             std::span<const Strip> strips, const Stubs& stubs, bool labels_float)
      : labels_float_(labels_float),
        model_(model),
        placement_(placement),
        links_(links),
        stops_(2 * links.size()),
        places_(stops_.size()) {
    const std::vector<Node>& nodes = placement.arrangement.nodes;
    const Openings openings(model, placement, strips, labels_float);
    for (Index id = 0; id < stops_.size(); ++id) {
      const Link& link = links[id / 2];
      const bool is_above = id % 2 == 0;
      Stop& stop = stops_[id];
      stop.node = is_above ? link.lower : link.upper;
      const Node& node = nodes[stop.node];
      const Strip& strip = strips[is_above ? node.last : node.first];
      stop.anchor = {placement.x[stop.node], strip.center};
      stop.is_at_vertex = node.kind == NodeKind::vertex;
      if (has_ports(stop)) {
        const Point end =
            stubs.at(2 * link.edge + (model.ends(link.edge).source != node.owner)).back();
        stop.anchor = {stop.anchor.x + end.x, stop.anchor.y + end.y};
      }
      stop.at = spot_at(stop.anchor.x, strip.rails[is_above]);
      stop.opening = openings.find(stop.node, stop.anchor, is_above);
    }
    rails_.assign(2 * strips.size(), [&](const auto& put) {
      for (Index id = 0; id < stops_.size(); ++id) {
        put(static_cast<Index>(2 * nodes[links[id / 2].lower].last) + id % 2, id);
      }
    });
    for (Index rail = 0; rail < rails_.size(); ++rail) line_up(rails_[rail]);
  }

  void smooth(Watch& watch) {
    const int rounds = stops_.size() > most_stops_to_polish ? 1 : smoothing_rounds;
    for (int round = 0; round < rounds && has_time(watch); ++round) {
      for (Index rail = rails_.size(); rail-- > 0;) relax(rails_[rail]);
      for (Index rail = 0; rail < rails_.size(); ++rail) {
        if (rail % 2 == 1 && rail + 1 < rails_.size() && !labels_float_)
          slide_crossings(rails_[rail], rails_[rail + 1], round % 2 == 0);
        relax(rails_[rail]);
      }
    }
    for (Index rail = 0; rail < rails_.size(); ++rail) {
      for (std::size_t at = 1; at < rails_[rail].size(); ++at) {
        stops_[rails_[rail][at - 1]].right = rails_[rail][at];
        stops_[rails_[rail][at]].left = rails_[rail][at - 1];
      }
    }
  }

  /// An edge may be in the way of its neighbour until it has been straightened itself.
  void straighten(Watch& watch) {
    std::vector<Index> firsts;
    for (Index id = 0; id < stops_.size(); id += 2) {
      if (stops_[id].is_at_vertex) firsts.push_back(id);
    }
    std::ranges::stable_sort(firsts, {}, [&](Index id) { return stops_[id].at.x; });
    for (int round = 0; round < straightening_rounds && has_time(watch); ++round) {
      for (const Index first : firsts) drop_bends(first);
      std::ranges::reverse(firsts);
    }
  }

  void record(std::vector<std::vector<Point>>& routes) const {
    for (Index id = 0; id < stops_.size(); ++id) {
      const Stop& stop = stops_[id];
      std::vector<Point>& route = routes[links_[id / 2].edge];
      const auto extend = [&](Point point) {
        const bool goes_on =
            route.size() >= 2 && route.back().x == point.x && route.rbegin()[1].x == point.x;
        if (goes_on) route.pop_back();
        route.push_back(point);
      };
      if (stop.is_at_vertex && id % 2 == 0) extend(stop.anchor);
      if (stop.bends)
        extend({static_cast<Coordinate>(stop.at.x), static_cast<Coordinate>(stop.at.y)});
      if (stop.is_at_vertex && id % 2 == 1) extend(stop.anchor);
    }
  }

  /// The x of each node, with those in the layers of labels moved to where their edges are now.
  [[nodiscard]] std::vector<Coordinate> follow_edges() const {
    const std::vector<Node>& nodes = placement_.arrangement.nodes;
    std::vector<bool> holds_labels(rails_.size() / 2);
    for (const Node& node : nodes) {
      if (node.kind == NodeKind::label) holds_labels[node.first] = true;
    }
    std::vector<Coordinate> x = placement_.x;
    for (Index id = 1; id < stops_.size(); id += 2) {
      if (!holds_labels[nodes[stops_[id].node].first]) continue;
      x[stops_[id].node] = static_cast<Coordinate>(stops_[id].at.x + stops_[id + 1].at.x) >> 1;
    }
    // An edge slants away to the left of its label, so the label goes to the right end of that
    // slant.
    for (Index id = 1; id < stops_.size(); id += 2) {
      const Stop& stop = stops_[id];
      if (nodes[stop.node].kind != NodeKind::label) continue;
      auto most = std::min(stop.opening.most,
                           static_cast<Coordinate>(std::max(stop.at.x, stops_[id + 1].at.x)));
      if (stop.right != absent) {
        const Index next = stop.right;
        most = std::min(most,
                        (static_cast<Coordinate>(stops_[next].at.x + stops_[next + 1].at.x) >> 1) -
                            stops_[next].gap);
      }
      x[stop.node] = std::max(x[stop.node], most);
    }
    return x;
  }

  [[nodiscard]] Work count_crossings() const {
    const std::vector<Index> columns = count_crossed_columns(placement_.arrangement, links_, false);
    Work crossings = std::accumulate(columns.begin(), columns.end(), Work{0});
    std::vector<Index> arrivals(links_.size());
    std::vector<Index> order;
    InversionCounter counter;
    for (Index rail = 0; rail < rails_.size(); rail += 2) {
      Index count = 0;
      for (const Index id : rails_[rail + 1]) arrivals[id / 2] = count++;
      order.clear();
      for (const Index id : rails_[rail]) order.push_back(arrivals[id / 2]);
      crossings += counter.count(order);
    }
    return crossings;
  }

 private:
  /// Counts the work of one round.
  [[nodiscard]] bool has_time(Watch& watch) const {
    watch.spend_regardless(stops_.size());
    return !watch.is_over();
  }

  [[nodiscard]] const Halo& halo(const Stop& stop) const {
    return placement_.halos.of_vertex[placement_.arrangement.nodes[stop.node].owner];
  }
  [[nodiscard]] bool has_ports(const Stop& stop) const {
    return stop.is_at_vertex && halo(stop).has_ports;
  }

  /// Calls `visit` with each longest run of stops that have the same key.
  static void for_each_run(std::span<const Index> rail, auto key, auto visit) {
    for (auto first = rail.begin(), last = first; first != rail.end(); first = last) {
      last = std::find_if(first, rail.end(), [&](Index id) { return key(id) != key(*first); });
      visit(std::span(first, last));
    }
  }

  /// Sorts the stops of a rail, and gives them first places that keep that order.
  void line_up(std::span<Index> rail) {
    const auto ends = [&](Index id) {
      return std::tuple(stops_[id].node, stops_[id].anchor.x, stops_[id ^ 1].node,
                        stops_[id ^ 1].anchor.x);
    };
    std::ranges::sort(rail, {}, [&](Index id) {
      return std::tuple(ends(id), placement_.arrangement.edge_order[links_[id / 2].edge], id);
    });
    for_each_run(
        rail, [&](Index id) { return stops_[id].node; },
        [&](std::span<const Index> fan) {
          if (fan.size() == 1 || has_ports(stops_[fan[0]])) return;
          const Coordinate count = std::ssize(fan);
          const Coordinate gap =
              std::clamp<Coordinate>(2 * (halo(stops_[fan[0]]).core - 1) / count, 1, fan_gap);
          Coordinate offset = -gap * (count - 1) / 2;
          for (const Index id : fan) stops_[id].at.x += real(std::exchange(offset, offset + gap));
        });
    for_each_run(rail, ends, [&](std::span<const Index> parallel) {
      Coordinate step = 1 - std::ssize(parallel);
      for (const Index id : parallel)
        stops_[id].bow = std::exchange(step, step + 2) * parallel_gap / 2;
    });
    Index left = absent;
    for (const Index id : rail) {
      Stop& stop = stops_[id];
      const auto x = static_cast<Coordinate>(stop.at.x);
      stop.opening = {std::min(stop.opening.least, x), std::max(stop.opening.most, x)};
      const Index previous = std::exchange(left, id);
      if (previous == absent) continue;
      const Stop& before = stops_[previous];
      const bool both_pass = !stop.is_at_vertex && !before.is_at_vertex;
      const Node& left_node = placement_.arrangement.nodes[before.node];
      const Coordinate label = both_pass && labels_float_
                                   ? reach_of(model_, placement_.halos, left_node, right_hand)
                                   : 0;
      stop.gap = std::min(both_pass ? label + edge_gap(model_.box_gap()) : fan_gap,
                          x - static_cast<Coordinate>(before.at.x));
      UPWARD_ASSERT(stop.gap > 0);
    }
  }

  /// The next point of the edge on the far side of the strip, or in it.
  [[nodiscard]] Spot across_strip(Index id) const {
    return stops_[id].is_at_vertex ? spot_at(stops_[id].anchor)
                                   : stops_[id % 2 == 0 ? id - 1 : id + 1].at;
  }

  /// Whether two edges that pass a layer side by side should change places there. They must cross
  /// in the band below or above, and would be straighter if they did so in the other one. The stops
  /// are those below the layer.
  [[nodiscard]] bool should_swap(Index left, Index right) const {
    if (stops_[left].is_at_vertex || stops_[right].is_at_vertex) return false;
    const Stop& from_left = stops_[left - 1];
    const Stop& from_right = stops_[right - 1];
    const Stop& to_left = stops_[left + 2];
    const Stop& to_right = stops_[right + 2];
    const double lead = from_left.at.x - from_right.at.x + to_left.at.x - to_right.at.x;
    if (lead <= 0 || from_left.node == from_right.node || to_left.node == to_right.node)
      return false;
    const auto may_go = [&](Index one, Index other) {
      const double x = stops_[other].at.x;
      return real(stops_[one].opening.least) <= x && x <= real(stops_[one].opening.most);
    };
    return may_go(left, right) && may_go(right, left) && may_go(left + 1, right + 1) &&
           may_go(right + 1, left + 1);
  }

  /// The order says in which band two edges cross, and knows nothing of their slopes. This moves a
  /// crossing through the layer between the two rails, which never adds one.
  void slide_crossings(std::span<Index> below, std::span<Index> above, bool from_left) {
    for (Index at = 0; at < above.size(); ++at) places_[above[at]] = at;
    for (std::size_t step = 1; step < below.size(); ++step) {
      const std::size_t at = from_left ? step : below.size() - step;
      const Index left = below[at - 1];
      const Index right = below[at];
      if (!should_swap(left, right) || places_[left + 1] + 1 != places_[right + 1]) continue;
      std::swap(below[at - 1], below[at]);
      std::swap(above[places_[left + 1]], above[places_[right + 1]]);
      std::swap(places_[left + 1], places_[right + 1]);
      for (const Index side : {0, 1}) {
        std::swap(stops_[left + side].at, stops_[right + side].at);
        std::swap(stops_[left + side].gap, stops_[right + side].gap);
      }
    }
  }

  void relax(std::span<const Index> rail) {
    beads_.clear();
    for (const Index id : rail) {
      const Stop& stop = stops_[id];
      const Spot across_band = stop.bow != 0 ? spot_at(stops_[id ^ 1].anchor) : stops_[id ^ 1].at;
      beads_.push_back({x_between(across_strip(id), across_band, stop.at.y) + real(stop.bow),
                        stop.opening.least, stop.opening.most, stop.gap});
    }
    spreader_.spread(beads_);
    for (std::size_t at = 0; at < rail.size(); ++at) stops_[rail[at]].at.x = real(beads_[at].x);
  }

  /// Where a straight line may cross the stop's rail.
  [[nodiscard]] std::pair<double, double> corridor(const Stop& stop) const {
    if (stop.bow != 0) return {stop.at.x, stop.at.x};
    const auto margin = [&](const Stop& right) {
      // The second term is far more than the rounding error of an x.
      return real(right.gap) * corridor_share + std::abs(stop.at.x) * 0x1p-44;
    };
    std::pair range{real(stop.opening.least), real(stop.opening.most)};
    if (stop.left != absent) {
      range.first = std::max(range.first, stops_[stop.left].at.x + margin(stop));
    }
    if (stop.right != absent) {
      range.second = std::min(range.second, stops_[stop.right].at.x - margin(stops_[stop.right]));
    }
    return range;
  }

  /// From each bend, goes straight to the farthest later bend that it can see.
  void drop_bends(Index first) {
    Index end = first + 2;
    while (!stops_[end - 1].is_at_vertex) end += 2;
    const auto spot = [&](Index id) {
      return id == end ? spot_at(stops_[end - 1].anchor) : stops_[id].at;
    };
    Spot from = spot_at(stops_[first].anchor);
    for (Index next = first; next < end;) {
      double least_slope = -std::numeric_limits<double>::infinity();
      double most_slope = -least_slope;
      Index farthest = absent;
      for (Index id = next; id <= end && least_slope <= most_slope; ++id) {
        const Spot offset = spot(id) - from;
        const double slope = offset.x / offset.y;
        if ((id == end || stops_[id].bends) && least_slope <= slope && slope <= most_slope)
          farthest = id;
        if (id == end) break;
        const auto [least, most] = corridor(stops_[id]);
        least_slope = std::max(least_slope, (least - from.x) / offset.y);
        most_slope = std::min(most_slope, (most - from.x) / offset.y);
      }
      if (farthest == absent) {
        for (farthest = next; farthest < end && !stops_[farthest].bends;) ++farthest;
      }
      const Spot to = spot(farthest);
      for (; next < farthest; ++next) {
        stops_[next].at.x = x_between(from, to, stops_[next].at.y);
        stops_[next].bends = false;
      }
      from = to;
      ++next;
    }
  }

  bool labels_float_;
  const Model& model_;
  const Placement& placement_;
  std::span<const Link> links_;
  std::vector<Stop> stops_;
  /// Rail `2b` is at the bottom of band `b`. Each lists its stops from left to right.
  Groups<Index> rails_;
  /// Per stop, its index on its rail, while crossings slide.
  std::vector<Index> places_;
  std::vector<Bead> beads_;
  Spreader spreader_;
};

}  // namespace

std::vector<Coordinate> float_labels(const Model& model, const Placement& placement,
                                     std::span<const Link> links, std::span<const Strip> strips,
                                     const Stubs& stubs, Watch& watch) {
  RailRouter router(model, placement, links, strips, stubs, true);
  router.smooth(watch);
  router.smooth(watch);
  return router.follow_edges();
}

Work route_links(const Model& model, const Placement& placement, std::span<const Link> links,
                 std::span<const Strip> strips, const Stubs& stubs, Watch& watch,
                 std::vector<std::vector<Point>>& routes) {
  RailRouter router(model, placement, links, strips, stubs, false);
  router.smooth(watch);
  router.straighten(watch);
  router.record(routes);
  return router.count_crossings();
}

}  // namespace upward::layered
