// Of two nets that run the same way side by side, the one that is ahead must lie lower, or they
// cross twice. A net that starts right below the end of another must lie lower too, or they share a
// stretch. Each net takes the lowest free track above those that it must clear. Where these rules
// form a cycle, one end takes a second track.

#include "layout/orthogonal/tracks.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "layout/disjoint_sets.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

/// Between two stretches on one track, and between two vertical ones that should not look like one.
constexpr Coordinate gap_on_track = 5;
constexpr Coordinate near_miss = 2;

/// From `low` to `high`, with both.
struct Interval {
  Coordinate low = std::numeric_limits<Coordinate>::max();
  Coordinate high = std::numeric_limits<Coordinate>::min();

  [[nodiscard]] bool empty() const { return low > high; }
  void include(Coordinate x) { *this = {std::min(low, x), std::max(high, x)}; }
};

/// Intervals that are laid on top of each other, as seen from above.
class Pile {
 public:
  /// Returns the values that the interval hides.
  std::vector<Index> cover(Interval interval, Index value) {
    const auto split = [&](Coordinate x) {
      const auto after = runs_.upper_bound(x);
      return runs_.emplace_hint(after, x, std::prev(after)->second);
    };
    const auto first = split(interval.low);
    const auto last = split(interval.high + 1);
    std::vector<Index> hidden;
    for (auto run = first; run != last; ++run) {
      if (run->second != absent) hidden.push_back(run->second);
    }
    runs_.erase(std::next(first), last);
    first->second = value;
    return hidden;
  }

 private:
  std::map<Coordinate, Index> runs_{{std::numeric_limits<Coordinate>::min(), absent}};
};

class TrackAssigner {
 public:
  explicit TrackAssigner(std::span<Wire> wires) : wires_(wires), net_of_(wires.size()) {}

  Index assign() && {
    form_nets();
    keep_order(false);
    keep_order(true);
    keep_ends_apart();
    for (Index id = 0; id < nets_.size(); ++id) {
      if (nets_[id].state == State::waiting && nets_[id].span.low < nets_[id].span.high) settle(id);
    }
    for (auto& [to, jog] : jogs_) {
      const Index lowest = std::max(nets_[jog.net].track, nets_[jog.blocker].track) + 1;
      jog.track = take_track({std::min(to, jog.turn), std::max(to, jog.turn)}, lowest);
    }
    for (std::size_t at = 0; at < wires_.size(); ++at) {
      Wire& wire = wires_[at];
      wire.track = nets_[net_of_[at]].track;
      const auto jog = jogs_.find(wire.to);
      wire.turn = jog == jogs_.end() ? wire.to : jog->second.turn;
      if (jog != jogs_.end()) wire.second_track = jog->second.track;
    }
    return count_of(tracks_);
  }

 private:
  /// Why one net must lie below another, in the order in which we give such a rule up.
  enum class Reason : std::uint8_t { near_ends, same_ends, order, given_up };
  enum class State : std::uint8_t { waiting, open, settled };

  struct Rule {
    Index lower;
    Reason reason;
    Coordinate to = 0;
  };

  struct Net {
    Interval span{};
    /// Of its wires that run left, and of those that run right.
    std::array<Interval, 2> parts{};
    std::vector<Rule> rules{};
    /// The first rule whose lower net may have no track yet.
    std::size_t next = 0;
    State state = State::waiting;
    Index track = 0;
  };

  struct Jog {
    Coordinate turn;
    Index net;
    Index blocker;
    Index track = 0;
  };

  void form_nets() {
    DisjointSets sets(wires_.size());
    for (Index at = 0; at < wires_.size(); ++at) {
      sets.join(starts_.try_emplace(wires_[at].from, at).first->second, at);
      sets.join(ends_.try_emplace(wires_[at].to, at).first->second, at);
    }
    nets_.resize(wires_.size());
    for (Index at = 0; at < wires_.size(); ++at) {
      Net& net = nets_[net_of_[at] = sets.find(at)];
      const Wire& wire = wires_[at];
      for (const Coordinate x : {wire.from, wire.to}) {
        net.span.include(x);
        if (wire.from != wire.to) net.parts[wire.from < wire.to].include(x);
      }
    }
  }

  void keep_order(bool is_rightward) {
    std::vector<std::pair<Coordinate, Index>> order;
    for (Index id = 0; id < nets_.size(); ++id) {
      const Interval part = nets_[id].parts[is_rightward];
      if (!part.empty()) order.emplace_back(is_rightward ? -part.low : part.high, id);
    }
    std::ranges::sort(order);
    Pile pile;
    for (const auto& [place, id] : order) {
      for (const Index lower : pile.cover(nets_[id].parts[is_rightward], id))
        nets_[id].rules.push_back({lower, Reason::order});
    }
  }

  void keep_ends_apart() {
    for (const auto& [to, wire] : ends_) {
      const Index upper = net_of_[wire];
      for (auto start = starts_.lower_bound(to - near_miss);
           start != starts_.end() && start->first <= to + near_miss; ++start) {
        const Index lower = net_of_[start->second];
        if (lower == upper || is_straight(lower) || is_straight(upper)) continue;
        nets_[upper].rules.push_back(
            {lower, start->first == to ? Reason::same_ends : Reason::near_ends, to});
      }
    }
  }

  [[nodiscard]] bool is_straight(Index id) const {
    return nets_[id].span.low == nets_[id].span.high;
  }
  [[nodiscard]] Rule& next_rule(Index id) { return nets_[id].rules[nets_[id].next]; }

  /// A depth-first search gives the nets below this one their tracks first.
  void settle(Index root) {
    std::vector<Index> path{root};
    while (!path.empty()) {
      Net& net = nets_[path.back()];
      net.state = State::open;
      if (net.next == net.rules.size()) {
        Index lowest = 0;
        for (const Rule& rule : net.rules) {
          if (rule.reason != Reason::given_up)
            lowest = std::max(lowest, nets_[rule.lower].track + 1);
        }
        net.track = take_track(net.span, lowest);
        net.state = State::settled;
        path.pop_back();
      } else if (const Rule rule = net.rules[net.next];
                 rule.reason == Reason::given_up || nets_[rule.lower].state == State::settled) {
        ++net.next;
      } else if (nets_[rule.lower].state == State::waiting) {
        path.push_back(rule.lower);
      } else {
        break_cycle(path, rule.lower);
      }
    }
  }

  /// The cycle runs from `first` to the end of the path, which is cut back to the rule given up.
  void break_cycle(std::vector<Index>& path, Index first) {
    const auto cycle_end = std::find(path.rbegin(), path.rend(), first) + 1;
    const Index id = *std::ranges::min_element(
        path.rbegin(), cycle_end, {}, [&](Index member) { return next_rule(member).reason; });
    for (; path.back() != id; path.pop_back()) nets_[path.back()].state = State::waiting;
    Rule& rule = next_rule(id);
    if (std::exchange(rule.reason, Reason::given_up) != Reason::same_ends) return;
    Net& net = nets_[id];
    const Coordinate turn = free_turn(rule.to, rule.to == net.span.low ? 1 : -1);
    net.span.include(turn);
    jogs_.emplace(rule.to, Jog{turn, id, rule.lower});
  }

  /// An x near `to`, on that side if it can be, at which nothing runs up yet.
  Coordinate free_turn(Coordinate to, Coordinate side) {
    const auto claim = [&](Coordinate x) {
      return !starts_.contains(x) && !ends_.contains(x) && turns_.insert(x).second;
    };
    for (Coordinate distance = gap_on_track;; ++distance) {
      if (claim(to + side * distance)) return to + side * distance;
      if (claim(to - side * distance)) return to - side * distance;
    }
  }

  Index take_track(Interval span, Index lowest) {
    for (Index track = lowest;; ++track) {
      if (track >= tracks_.size()) tracks_.resize(track + 1);
      const auto next = tracks_[track].upper_bound(span.low - gap_on_track);
      if (next != tracks_[track].end() && next->second < span.high + gap_on_track) continue;
      tracks_[track].emplace(span.high, span.low);
      return track;
    }
  }

  std::span<Wire> wires_;
  std::vector<Index> net_of_;
  std::vector<Net> nets_;
  /// One of the wires at each x.
  std::map<Coordinate, Index> starts_;
  std::map<Coordinate, Index> ends_;
  /// By the x at which they end.
  std::map<Coordinate, Jog> jogs_;
  std::set<Coordinate> turns_;
  /// For each stretch on a track, from its right end to its left end.
  std::vector<std::map<Coordinate, Coordinate>> tracks_;
};

}  // namespace

Index assign_tracks(std::span<Wire> wires) { return TrackAssigner(wires).assign(); }

Index assign_arch_tracks(std::span<Wire> arches) {
  std::vector<Index> order(arches.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {},
                           [&](Index id) { return std::abs(arches[id].to - arches[id].from); });
  Pile pile;
  Index count = 0;
  for (const Index id : order) {
    Wire& arch = arches[id];
    const auto [low, high] = std::minmax(arch.from, arch.to);
    for (const Index lower : pile.cover({low, high}, id))
      arch.track = std::max(arch.track, arches[lower].track + 1);
    count = std::max(count, arch.track + 1);
  }
  return count;
}

}  // namespace upward::layered
