// Goldberg and Tarjan's push-relabel method, in rounds. A node's height bounds its distance to a
// deficit from below, surplus moves downhill, and the heights are measured anew whenever the work
// since the last time matches the cost of doing so.
#include "planarity/rigid/flow.hpp"

#include <algorithm>
#include <stdexcept>

#include "graph/assert.hpp"

namespace upward {

int FlowNetwork::even_out(Watch& watch) {
  if (darts_.size() == 0) group_darts(node_count(), arcs_, darts_);
  const std::size_t size = node_count() + arcs_.size();
  do {
    measure_heights();
    watch.spend(size);
    for (std::size_t work = 0; work < 2 * size && !active_.empty(); active_.swap(next_active_)) {
      next_active_.clear();
      for (const Index node : active_) {
        work += darts_[node].size();
        if (discharge(node)) next_active_.push_back(node);
      }
    }
  } while (!active_.empty());

  int deficit = 0;
  for (const int balance : balance_) deficit += std::max(-balance, 0);
  return deficit;
}

/// Also lists in `active_` the nodes whose surplus can reach a deficit, the farthest first.
void FlowNetwork::measure_heights() {
  height_.assign(node_count(), absent);
  active_.clear();
  for (Index node = 0; node < node_count(); ++node) {
    if (balance_[node] >= 0) continue;
    height_[node] = 0;
    active_.push_back(node);
  }
  for (Index next = 0; next < active_.size(); ++next) {
    const Index node = active_[next];
    for (const Dart dart : darts_[node]) {
      if (room_[twin(dart)] == 0 || height_[head(dart)] != absent) continue;
      height_[head(dart)] = height_[node] + 1;
      active_.push_back(head(dart));
    }
  }
  std::erase_if(active_, [&](Index node) { return balance_[node] <= 0; });
  std::ranges::reverse(active_);
}

/// Pushes what it can, and rises if that was not all. True if the node is still active.
bool FlowNetwork::discharge(Index node) {
  Index lowest = absent;
  for (const Dart dart : darts_[node]) {
    if (room_[dart] == 0) continue;
    const Index target = head(dart);
    if (height_[target] >= height_[node]) {
      lowest = std::min(lowest, height_[target]);
      continue;
    }
    const int amount = std::min(room_[dart], balance_[node]);
    if (balance_[target] <= 0 && balance_[target] + amount > 0) next_active_.push_back(target);
    send(dart, amount);
    if (balance_[node] == 0) return false;
  }
  height_[node] = lowest < node_count() ? lowest + 1 : absent;
  return height_[node] != absent;
}

void FlowNetwork::send(Dart dart, int amount) {
  room_[dart] -= amount;
  room_[twin(dart)] += amount;
  balance_[head(dart)] += amount;
  balance_[head(twin(dart))] -= amount;
}

void FlowNetwork::confine(Index arc, Range range) {
  UPWARD_ASSERT(!range.empty());
  const Dart dart = 2 * arc;
  const int amount = std::clamp(on_arc(arc), range.low, range.high);
  send(dart, amount - on_arc(arc));
  least_[arc] = range.low;
  room_[dart] = range.high - amount;
  room_[twin(dart)] = amount - range.low;
  upset_.insert(upset_.end(), {arcs_[arc].source, arcs_[arc].target});
}

bool FlowNetwork::repair(std::size_t& work) {
  reached_by_.resize(node_count(), absent);
  for (; !upset_.empty(); upset_.pop_back()) {
    while (balance_[upset_.back()] > 0) {
      const bool has_moved = augment_from(upset_.back());
      work += active_.size();
      if (!has_moved) return false;
    }
  }
  return true;
}

/// Moves surplus to the nearest deficit, and leaves the nodes that it has seen in `active_`.
bool FlowNetwork::augment_from(Index node) {
  Index end = absent;
  active_.assign(1, node);
  for (Index next = 0; next < active_.size() && end == absent; ++next) {
    for (const Dart dart : darts_[active_[next]]) {
      if (room_[dart] == 0 || head(dart) == node || reached_by_[head(dart)] != absent) continue;
      reached_by_[head(dart)] = dart;
      active_.push_back(head(dart));
      if (balance_[head(dart)] < 0) end = head(dart);
    }
  }
  if (end != absent) {
    const auto before = [&](Index at) { return head(twin(reached_by_[at])); };
    int amount = std::min(balance_[node], -balance_[end]);
    for (Index at = end; at != node; at = before(at)) {
      amount = std::min(amount, room_[reached_by_[at]]);
    }
    for (Index at = end; at != node; at = before(at)) send(reached_by_[at], amount);
  }
  for (const Index seen : active_) reached_by_[seen] = absent;
  return end != absent;
}

std::vector<Index> FlowNetwork::region_of(Index node) const {
  const bool forwards = balance_[node] > 0;
  std::vector<bool> seen(node_count());
  std::vector<Index> region{node};
  seen[node] = true;
  for (Index next = 0; next < region.size(); ++next) {
    for (const Dart dart : darts_[region[next]]) {
      if (room_[forwards ? dart : twin(dart)] == 0 || seen[head(dart)]) continue;
      seen[head(dart)] = true;
      region.push_back(head(dart));
    }
  }
  return region;
}

/// The region of a surplus cannot pass it on. So some connected piece of the rest is short.
Cut FlowNetwork::blocking_cut() const {
  const auto surplus = std::ranges::find_if(balance_, [](int balance) { return balance > 0; });
  UPWARD_ASSERT(surplus != balance_.end());
  std::vector<bool> seen(node_count());
  for (const Index node : region_of(static_cast<Index>(surplus - balance_.begin()))) {
    UPWARD_ASSERT(balance_[node] >= 0);
    seen[node] = true;
  }
  for (Index start = 0; start < node_count(); ++start) {
    if (seen[start] || balance_[start] >= 0) continue;
    std::vector<Index> piece{start};
    seen[start] = true;
    int shortage = 0;
    for (Index next = 0; next < piece.size(); ++next) {
      shortage -= balance_[piece[next]];
      for (const Dart dart : darts_[piece[next]]) {
        if (!seen[head(dart)]) piece.push_back(head(dart));
        seen[head(dart)] = true;
      }
    }
    if (shortage <= 0) continue;
    Cut cut{std::vector<bool>(node_count()), shortage};
    for (const Index node : piece) cut.is_short[node] = true;
    return cut;
  }
  throw std::logic_error("a flow has a surplus, but no deficit");
}

}  // namespace upward
