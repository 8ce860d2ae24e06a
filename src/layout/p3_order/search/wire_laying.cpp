// The wires go in band by band, toward the vertex. As in a `Route`, the bands are numbered from the
// vertex outward.

#include "layout/p3_order/search/wire_laying.hpp"

namespace upward::layered {
namespace {

/// A stable sort for a list that is short, or nearly sorted. False if it changed nothing.
template <class Value>
bool insertion_sort(std::vector<Value>& values, auto key) {
  bool changed = false;
  for (std::size_t next = 1; next < values.size(); ++next) {
    if (key(values[next - 1]) <= key(values[next])) continue;
    const Value value = values[next];
    std::size_t at = next;
    for (; at > 0 && key(value) < key(values[at - 1]); --at) values[at] = values[at - 1];
    values[at] = value;
    changed = true;
  }
  return changed;
}

}  // namespace

bool WireLayer::sort_wires() {
  return insertion_sort(wires_, [](const Wire& wire) { return wire.key; });
}

Index WireLayer::port(const Wire& wire, bool at_lower_end) const {
  if (!graph_.has_ports) return 0;
  const Arc& arc = graph_.arcs[edge_of(wire.route->dart)];
  return at_lower_end ? arc.lower_port : arc.upper_port;
}

/// Finds the places of the routes that begin in the band.
void WireLayer::sort_by_entry(Index band) {
  for (Wire& wire : wires_) {
    const Route& route = *wire.route;
    wire.key = std::uint64_t{route.entry(band)} << 48 | std::uint64_t{route.place(band)} << 32 |
               (route.length == band + 1 ? port(wire, is_rising_) : 0);
  }
  sort_wires();
  for (Index rank = 0; rank < wires_.size() && is_rising_; ++rank) {
    const Route& route = *wires_[rank].route;
    if (route.length == band + 1) diagram_.start_arc(edge_of(route.dart), route.entry(band) + rank);
  }
}

void WireLayer::lay_band(Index band, Layer behind) {
  for (Index rank = 0; rank < wires_.size(); ++rank) {
    Wire& wire = wires_[rank];
    wire.entry_rank = rank;
    wire.key = band == 0 ? port(wire, !is_rising_) : wire.route->place(band - 1);
  }
  const bool cross = sort_wires();
  const Layer lower = is_rising_ ? behind : behind - 1;
  for (Index rank = 0; rank < wires_.size(); ++rank) {
    const Wire& wire = wires_[rank];
    Index entry = wire.route->entry(band) + rank;
    for (Index before = 0; cross && before < rank; ++before)
      entry -= wires_[before].entry_rank > wire.entry_rank;
    const Index exit = wire.route->exit(band) + rank;
    diagram_.insert_wire(lower, is_rising_ ? entry : exit, is_rising_ ? exit : entry);
    if (band > 0) {
      diagram_.insert_dummy(is_rising_ ? behind + 1 : lower,
                            static_cast<Index>(wire.key / 2) + rank);
    } else if (!is_rising_) {
      diagram_.start_arc(edge_of(wire.route->dart), exit);
    }
  }
  work_ += std::ssize(wires_) * (24 + Work{diagram_.row(behind).band.wire_count()} / 8);
}

void WireLayer::lay(std::vector<Route>& routes, Layer layer) {
  if (routes.empty()) return;
  insertion_sort(routes, [](const Route& route) { return -Work{route.length}; });
  is_rising_ = !is_forward(routes[0].dart);
  wires_.clear();
  auto next = routes.begin();
  for (Index band = next->length; band-- > 0;) {
    const auto first_new = next;
    for (; next != routes.end() && next->length == band + 1; ++next)
      wires_.push_back({&*next, 0, 0});
    if (next != first_new) sort_by_entry(band);
    lay_band(band, layer + (is_rising_ ? -1 : 1) * Layer{band + 1});
  }
}

}  // namespace upward::layered
