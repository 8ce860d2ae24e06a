// A network whose nodes have surplus or deficit, and a flow that evens them out as far as it can.
// The balances may change between calls, and the flow found so far is kept.
#pragma once

#include <vector>

#include "graph/groups.hpp"
#include "graph/watch.hpp"

namespace upward {

class Flow {
 public:
  explicit Flow(Index node_count) : balance_(node_count, 0) {}

  /// Returns its number; they count up from 0. All arcs come before the first `even_out`.
  Index add_arc(Index from, Index to, int capacity) {
    arcs_.push_back({from, to});
    room_.insert(room_.end(), {capacity, 0});
    return count_of(arcs_) - 1;
  }
  void add_surplus(Index node, int amount) { balance_[node] += amount; }

  /// Returns the deficit that is left.
  int even_out(Watch& watch);

  [[nodiscard]] int on_arc(Index arc) const { return room_[2 * arc + 1]; }
  [[nodiscard]] int surplus(Index node) const { return balance_[node]; }
  [[nodiscard]] Index node_count() const { return count_of(balance_); }

  /// The nodes that a node's surplus can still reach, or that can still reach a node's deficit.
  [[nodiscard]] std::vector<Index> region_of(Index node) const;

 private:
  [[nodiscard]] Index head(Dart dart) const { return origin(arcs_, twin(dart)); }
  void measure_heights();
  bool discharge(Index node);

  std::vector<int> balance_;
  std::vector<Edge> arcs_;
  std::vector<int> room_;  ///< per dart, what more it can carry
  Groups<Dart> darts_;
  std::vector<Index> height_;
  std::vector<Index> active_;
  std::vector<Index> next_active_;
};

}  // namespace upward
