// The problem is the dual of a minimum-cost flow, which successive shortest paths solve: positions
// are the potentials, and flow is force. A stretched tie pulls with its full weight. A node whose
// forces do not cancel moves, with all that it pushes along, until they are passed on to a node
// that is pulled the other way. Each search stops at the nearest such node, so most stay local, and
// the distances hold after every step.

#include "layout/difference_constraints.hpp"

#include <algorithm>
#include <functional>
#include <limits>

#include "graph/ids.hpp"

namespace upward::layered {
namespace {

constexpr DifferenceConstraints::Weight unyielding = DifferenceConstraints::Weight{1} << 60;
constexpr Coordinate unreached = std::numeric_limits<Coordinate>::max();

}  // namespace

Work solving_budget(const Digraph& graph) {
  constexpr Work per_item = 4'000;
  constexpr Work most = 20'000'000;
  constexpr Work everyday_size = 10'000;
  const auto size = static_cast<Work>(graph.vertex_count() + graph.edge_count()) + 1;
  if (size > 10 * everyday_size) return 0;
  return std::min({per_item * size, most, most * everyday_size / size});
}

DifferenceConstraints::DifferenceConstraints(std::vector<Coordinate> start,
                                             std::size_t expected_ties)
    : positions_(std::move(start)), states_(positions_.size(), {absent, absent, unreached, 0}) {
  arcs_.reserve(2 * expected_ties);
  weights_.reserve(2 * expected_ties);
  settled_.reserve(positions_.size());
  frontier_.reserve(positions_.size());
}

void DifferenceConstraints::keep_apart(Node low, Node high, Coordinate distance, Weight weight) {
  tie(low, high, distance, weight, unyielding);
}

void DifferenceConstraints::attract(Node one, Node other, Coordinate offset, Weight weight) {
  tie(one, other, offset, weight, weight);
}

void DifferenceConstraints::tie(Node low, Node high, Coordinate length, Weight if_longer,
                                Weight if_shorter) {
  const auto arc = count_of(arcs_);
  arcs_.push_back({high, std::exchange(states_[low].first_arc, arc), length, if_shorter});
  arcs_.push_back({low, std::exchange(states_[high].first_arc, arc + 1), -length, if_longer});
  weights_.push_back(if_shorter);
  weights_.push_back(if_longer);
  const Coordinate slack = positions_[high] - positions_[low] - length;
  if (slack < 0) push(arc, if_shorter);
  if (slack > 0) push(arc + 1, if_longer);
}

void DifferenceConstraints::push(ArcId arc, Weight flow) {
  arcs_[arc].room -= flow;
  arcs_[arc ^ 1].room += flow;
  states_[arcs_[arc].head].excess += flow;
  states_[arcs_[arc ^ 1].head].excess -= flow;
}

// Dijkstra's search over slacks, which then moves the nodes so that the path found has no slack.
// Nodes at the distance of the last one skip the heap.
DifferenceConstraints::Node DifferenceConstraints::move_toward_deficit(Node from, Work& budget) {
  settled_.assign(1, from);
  frontier_.clear();
  states_[from].distance = 0;
  Coordinate radius = 0;
  std::size_t heap_size = 0;
  Node found = absent;
  const auto settle = [&](Node node) {
    settled_.push_back(node);
    if (states_[node].excess < 0) found = node;
  };
  for (std::size_t done = 0; found == absent;) {
    if (done == settled_.size()) {
      while (heap_size < frontier_.size()) {
        std::push_heap(frontier_.data(), frontier_.data() + ++heap_size, std::greater());
      }
      std::pop_heap(frontier_.data(), frontier_.data() + heap_size--, std::greater());
      const auto [distance, node] = frontier_.back();
      frontier_.pop_back();
      if (distance != states_[node].distance) continue;
      radius = distance;
      settle(node);
      continue;
    }
    const Node node = settled_[done++];
    const Coordinate base = radius - positions_[node];
    for (ArcId id = states_[node].first_arc; id != absent && found == absent; id = arcs_[id].next) {
      --budget;
      const Arc& arc = arcs_[id];
      State& head = states_[arc.head];
      const Coordinate distance = base + positions_[arc.head] - arc.length;
      if (arc.room == 0 || distance >= head.distance) continue;
      head.distance = distance;
      head.reached_by = id;
      if (distance == radius) {
        settle(arc.head);
      } else {
        frontier_.emplace_back(distance, arc.head);
      }
    }
  }
  for (const Node node : settled_) {
    positions_[node] += radius - std::exchange(states_[node].distance, unreached);
  }
  for (const auto& entry : frontier_) states_[entry.second].distance = unreached;
  return found;
}

void DifferenceConstraints::augment(Node from, Node to) {
  const auto for_each_arc = [&](auto visit) {
    for (Node node = to; node != from; node = arcs_[states_[node].reached_by ^ 1].head) {
      visit(states_[node].reached_by);
    }
  };
  Weight flow = std::min(states_[from].excess, -states_[to].excess);
  for_each_arc([&](ArcId arc) { flow = std::min(flow, arcs_[arc].room); });
  for_each_arc([&](ArcId arc) { push(arc, flow); });
}

double DifferenceConstraints::cost(const std::vector<Coordinate>& positions) const {
  double sum = 0;
  for (ArcId id = 0; id < arcs_.size(); ++id) {
    const Arc& arc = arcs_[id];
    const Coordinate slack = positions[arc.head] - positions[arcs_[id ^ 1].head] - arc.length;
    if (slack < 0) sum -= static_cast<double>(slack) * static_cast<double>(weights_[id]);
  }
  return sum;
}

std::vector<Coordinate> DifferenceConstraints::solve(Work& budget, Watch* watch) && {
  std::vector<Coordinate> start = positions_;
  for (Node node = 0; node < states_.size(); ++node) {
    while (states_[node].excess > 0) {
      if (watch != nullptr && watch->is_over()) budget = 0;
      if (budget <= 0) return std::move(cost(positions_) < cost(start) ? positions_ : start);
      const Work before = budget;
      augment(node, move_toward_deficit(node, budget));
      if (watch != nullptr) watch->spend_regardless(static_cast<Steps>(before - budget) / 4);
    }
  }
  return std::move(positions_);
}

}  // namespace upward::layered
