// A network whose nodes have a surplus or a deficit, and a flow that cancels them as far as it can.
// The flow is *even* once no deficit is left. The balances may change between calls, and the flow
// found so far is kept.
#pragma once

#include <vector>

#include "graph/groups.hpp"
#include "graph/watch.hpp"
#include "planarity/shapes/int_set.hpp"

namespace upward {

/// The proof that no flow is even. The arcs into the *short* side carry all that they can, those
/// out of it the least that they must, and the side still lacks `shortage`.
struct Cut {
  std::vector<bool> is_short;  ///< per node
  int shortage = 0;
};

class FlowNetwork {
 public:
  explicit FlowNetwork(Index node_count) : balance_(node_count, 0) {}

  /// Returns its number; they count up from 0. All arcs come before the first `even_out`.
  Index add_arc(Index from, Index to, int capacity) {
    arcs_.push_back({from, to});
    room_.insert(room_.end(), {capacity, 0});
    least_.push_back(0);
    return count_of(arcs_) - 1;
  }
  void add_surplus(Index node, int amount) { balance_[node] += amount; }

  /// Returns the deficit that is left.
  int even_out(Watch& watch);

  /// Confines an arc of an even flow to a range. That may move its flow, and `repair` then makes up
  /// for the change.
  void confine(Index arc, Range range);
  /// Evens out what `confine` has upset, along shortest paths. False if that is impossible; it may
  /// then be tried again with wider ranges. Adds the nodes that it visits to `work`.
  bool repair(std::size_t& work);

  [[nodiscard]] int on_arc(Index arc) const { return least_[arc] + room_[twin(2 * arc)]; }
  [[nodiscard]] Range range_of(Index arc) const {
    return {least_[arc], on_arc(arc) + room_[2 * arc]};
  }
  [[nodiscard]] Edge ends(Index arc) const { return arcs_[arc]; }
  [[nodiscard]] int surplus(Index node) const { return balance_[node]; }
  [[nodiscard]] Index node_count() const { return count_of(balance_); }

  /// The nodes that a node's surplus can still reach, or that can still reach a node's deficit.
  [[nodiscard]] std::vector<Index> region_of(Index node) const;

  /// After `even_out` or `repair` has failed, in a network whose balances sum to 0. Both sides of
  /// the cut are connected, so it has no needless arc.
  [[nodiscard]] Cut blocking_cut() const;

 private:
  [[nodiscard]] Index head(Dart dart) const { return origin(arcs_, twin(dart)); }
  void measure_heights();
  bool discharge(Index node);
  void send(Dart dart, int amount);
  bool augment_from(Index node);

  std::vector<int> balance_;
  std::vector<Edge> arcs_;
  std::vector<int> room_;  ///< per dart, what more it can carry
  std::vector<int> least_;
  Groups<Dart> darts_;
  std::vector<Index> height_;
  std::vector<Index> active_;
  std::vector<Index> next_active_;
  std::vector<Index> upset_;
  std::vector<Dart> reached_by_;  ///< per node; `absent` between calls
};

}  // namespace upward
