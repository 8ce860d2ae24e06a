#include "layout/p3_order/search/reinsertion.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

namespace upward::layered {
namespace {

/// A stable sort for lists that are short, or nearly sorted. Returns false if it changed nothing.
template <class Value>
bool insertion_sort(std::vector<Value>& values, auto key) {
  bool changed = false;
  for (std::size_t next = 1; next < values.size(); ++next) {
    const Value value = values[next];
    std::size_t at = next;
    for (; at > 0 && key(value) < key(values[at - 1]); --at) values[at] = values[at - 1];
    values[at] = value;
    changed |= at != next;
  }
  return changed;
}

}  // namespace

Reinserter::Reinserter(Diagram& diagram, SlotRules& rules, Costs costs, Random& random)
    : diagram_(diagram),
      graph_(diagram.graph()),
      rules_(rules),
      span_cost_(costs.span),
      disorder_cost_(graph_.wished.empty() ? 0 : costs.disorder),
      random_(random),
      ranges_(graph_.vertex_count) {
  const std::size_t widest = graph_.arc_count() + 2;
  scratch_.gaps.resize(widest);
  scratch_.exits.resize(widest);
  scratch_.sorted.resize(widest);
}

/// The sum over the vertices of what their layers add to the arcs' weighted span.
Work Reinserter::span_of(std::span<const VertexId> vertices) const {
  Work span = 0;
  for (const VertexId vertex : vertices) {
    for (const Dart dart : diagram_.darts(vertex)) {
      span += (is_forward(dart) ? -1 : 1) * graph_.arcs[edge_of(dart)].weight *
              diagram_.layers()[vertex];
    }
  }
  return span;
}

std::optional<Work> Reinserter::move(std::span<const VertexId> vertices, Layer reach,
                                     Work allowance) {
  const Layers& layers = diagram_.layers();
  const Work span_before = span_of(vertices);
  missing_.assign(vertices.begin(), vertices.end());
  insertion_sort(missing_, [&](VertexId vertex) { return layers[vertex]; });
  for (const VertexId vertex : vertices) {
    const LayerRange allowed = rules_.range(vertex);
    ranges_[vertex] = {std::max(allowed.first, layers[vertex] - reach),
                       std::min(allowed.last, layers[vertex] + reach)};
  }
  const Work crossings_before = diagram_.crossings();
  const Work disorder_before = disorder_cost_ * count_disorder(vertices);
  diagram_.remove(vertices);
  for (const VertexId vertex : vertices) {
    if (!narrow_to_mates()) return std::nullopt;
    const LayerRange range = free_range(vertex);
    if (range.empty()) return std::nullopt;
    sweep_all(vertex, range);
    const auto [layer, slot] = choose_place(vertex, range);
    const Work crossings = diagram_.crossings() + sums_by_layer_[layer - range.first][slot];
    if (crossing_cost * (crossings - crossings_before) > allowance + disorder_before)
      return std::nullopt;
    insert(vertex, layer, slot);
    std::erase(missing_, vertex);
  }
  return crossing_cost * (diagram_.crossings() - crossings_before) +
         span_cost_ * (span_of(vertices) - span_before) +
         disorder_cost_ * count_disorder(vertices) - disorder_before;
}

/// The pairs with one of these vertices that stand against the wished order.
Work Reinserter::count_disorder(std::span<const VertexId> vertices) const {
  Work twice = 0;
  for (const VertexId vertex : vertices) {
    if (disorder_cost_ == 0 || graph_.wished[vertex] == absent) continue;
    bool is_left = true;
    for (const Item item : diagram_.row(diagram_.layers()[vertex]).items) {
      if (!graph_.is_vertex(item) || graph_.wished[item] == absent) continue;
      if (item == vertex) {
        is_left = false;
      } else if (is_left == (graph_.wished[item] > graph_.wished[vertex])) {
        twice += 2 - std::ranges::count(vertices, item);
      }
    }
  }
  return twice / 2;
}

void Reinserter::charge_disorder(Layer layer, VertexId vertex) {
  const Index own = graph_.wished[vertex];
  if (own == absent) return;
  const std::vector<Item>& items = diagram_.row(layer).items;
  const auto wished = [&](Item item) {
    return graph_.is_vertex(item) ? graph_.wished[item] : absent;
  };
  Work turned = std::ranges::count_if(items, [&](Item item) { return wished(item) < own; });
  for (Index slot = 0; slot <= items.size(); ++slot) {
    costs_[slot] += disorder_cost_ * turned;
    if (slot < items.size() && wished(items[slot]) != absent)
      turned += wished(items[slot]) < own ? -1 : 1;
  }
}

/// A vertex that is out must join a mate that is in. False if one cannot.
bool Reinserter::narrow_to_mates() {
  return std::ranges::all_of(missing_, [&](VertexId vertex) {
    VertexId mate = rules_.next_mate(vertex);
    while (mate != vertex && !diagram_.holds(mate)) mate = rules_.next_mate(mate);
    if (mate == vertex) return true;
    const Layer layer = diagram_.layers()[mate];
    const LayerRange before = std::exchange(ranges_[vertex], {layer, layer});
    return before.first <= layer && layer <= before.last;
  });
}

/// The layers in which the vertex leaves room for all arcs, also those of vertices that are out.
LayerRange Reinserter::free_range(VertexId vertex) {
  const auto range_of = [&](VertexId other) {
    const Layer layer = diagram_.layers()[other];
    return diagram_.holds(other) ? LayerRange{layer, layer} : ranges_[other];
  };
  for (const VertexId next : missing_) {
    for (const Dart dart : diagram_.darts(next)) {
      if (is_forward(dart)) continue;
      ranges_[next].first =
          std::max(ranges_[next].first,
                   range_of(diagram_.far_end(dart)).first + graph_.arcs[edge_of(dart)].min_length);
    }
  }
  std::for_each(missing_.rbegin(), missing_.rend(), [&](VertexId next) {
    for (const Dart dart : diagram_.darts(next)) {
      if (!is_forward(dart)) continue;
      ranges_[next].last = std::min(ranges_[next].last, range_of(diagram_.far_end(dart)).last -
                                                            graph_.arcs[edge_of(dart)].min_length);
    }
  });
  return ranges_[vertex];
}

void Reinserter::insert(VertexId vertex, Layer layer, Index slot) {
  if (routes_.size() < darts_.size()) routes_.resize(darts_.size());
  const bool lean_left = random_.coin();
  for (RouteFinder& finder : std::span(finders_).first(finders_in_use_)) {
    const auto routes =
        std::span(routes_).subspan(finder.darts().data() - darts_.data(), finder.darts().size());
    for (std::vector<Passage>& route : routes) route.clear();
    finder.trace_back(layer, slot, lean_left, routes);
  }
  diagram_.insert_item(layer, slot, vertex);
  lay_wires(0, downward_count_, layer);
  lay_wires(downward_count_, count_of(darts_), layer);
  for (const Dart dart : darts_) diagram_.finish_arc(edge_of(dart));
}

void Reinserter::sweep_all(VertexId vertex, LayerRange range) {
  std::size_t slot_count = 0;
  for (Layer layer = range.first; layer <= range.last; ++layer) {
    slot_count += diagram_.row(layer).items.size() + 1;
  }
  sums_.assign(slot_count, 0);
  sums_by_layer_.assign(1, sums_.data());
  for (Layer layer = range.first; layer <= range.last; ++layer) {
    sums_by_layer_.push_back(sums_by_layer_.back() + diagram_.row(layer).items.size() + 1);
  }
  scratch_.work += 64 + static_cast<Work>(slot_count / 2);

  darts_.clear();
  for (const bool upward : {false, true}) {
    downward_count_ = count_of(darts_);
    for (const Dart dart : diagram_.darts(vertex)) {
      if (is_forward(dart) == upward && diagram_.holds(diagram_.far_end(dart)))
        darts_.push_back(dart);
    }
  }
  finders_in_use_ = 0;
  for (auto side :
       {std::span(darts_).first(downward_count_), std::span(darts_).subspan(downward_count_)}) {
    // Routes that start in nearby layers share a sweep.
    if (side.size() > lane_count) {
      std::ranges::sort(side, {}, [&](Dart dart) {
        return std::pair(diagram_.layers()[diagram_.far_end(dart)], dart);
      });
    }
    while (!side.empty()) {
      if (finders_in_use_ == finders_.size()) finders_.emplace_back(diagram_, rules_, scratch_);
      const std::size_t count = std::min<std::size_t>(side.size(), lane_count);
      finders_[finders_in_use_++].sweep(side.first(count), range, sums_by_layer_);
      side = side.subspan(count);
    }
  }
}

// Ties are broken at random, as most progress comes by way of moves that cost nothing.
std::pair<Layer, Index> Reinserter::choose_place(VertexId vertex, LayerRange range) {
  constexpr int noise_bits = 8;
  constexpr int slot_bits = 14;
  static_assert(Diagram::max_width < 1 << slot_bits);
  std::pair<Work, Layer> best{std::numeric_limits<Work>::max(), 0};
  for (Layer layer = range.first; layer <= range.last; ++layer) {
    // A neighbour that is out is expected back near its old layer.
    Work span = 0;
    for (const Dart dart : diagram_.darts(vertex)) {
      const Arc& arc = graph_.arcs[edge_of(dart)];
      const Layer rise = diagram_.layers()[diagram_.far_end(dart)] - layer;
      span += arc.weight * std::max(arc.min_length, is_forward(dart) ? rise : -rise);
    }
    const Index* const sums = sums_by_layer_[layer - range.first];
    const auto count = static_cast<Index>(sums_by_layer_[layer - range.first + 1] - sums);
    std::uint32_t noise = random_.next();
    const auto cheapest = [&](auto cost_of) {
      Work least_key = std::numeric_limits<Work>::max();
      for (Index slot = 0; slot < count; ++slot, noise += 0x9e3779b9) {
        const Work key = cost_of(slot) << noise_bits | noise >> (32 - noise_bits);
        least_key = std::min(least_key, key << slot_bits | slot);
      }
      return least_key;
    };
    const auto crossings = [&](Index slot) { return sums[slot] * crossing_cost; };
    Work key = 0;
    if (rules_.apply() || disorder_cost_ > 0) {
      costs_.assign(count, 0);
      if (disorder_cost_ > 0) charge_disorder(layer, vertex);
      if (rules_.apply()) rules_.charge_vertex(layer, vertex, costs_.data());
      key = cheapest(
          [&](Index slot) { return std::min(crossings(slot) + costs_[slot], SlotRules::closed); });
    } else {
      key = cheapest(crossings);
    }
    // The noise of a wide layer is nearly always 0, so layers get noise of their own.
    const Work cost =
        (key >> (noise_bits + slot_bits)) + std::min(span * span_cost_, SlotRules::closed / 2 - 1);
    const Work slot = key & ((1 << slot_bits) - 1);
    best = std::min(
        best, {cost << noise_bits | random_.below(1 << noise_bits), layer << slot_bits | slot});
  }
  return {best.second >> slot_bits, static_cast<Index>(best.second & ((1 << slot_bits) - 1))};
}

// Puts in the routes from `first` up to `end`, which all come from one side, band by band toward
// the vertex in `layer`. Routes that share a gap keep the order in which they reached it.
void Reinserter::lay_wires(Index first, Index end, Layer layer) {
  if (first == end) return;
  const bool is_rising = !is_forward(darts_[first]);
  const auto arc_of = [&](const NewWire& wire) { return edge_of(darts_[wire.route]); };
  const auto port = [&](const NewWire& wire, bool at_lower_end) {
    return at_lower_end ? graph_.arcs[arc_of(wire)].lower_port
                        : graph_.arcs[arc_of(wire)].upper_port;
  };
  std::size_t longest = 0;
  for (Index route = first; route < end; ++route)
    longest = std::max(longest, routes_[route].size());
  wires_.clear();
  for (std::size_t left = longest; left-- > 0;) {
    const Layer behind = layer + (is_rising ? -1 : 1) * static_cast<Layer>(left + 1);
    for (Index rank = 0; rank < wires_.size(); ++rank) {
      NewWire& wire = wires_[rank];
      wire.passage = routes_[wire.route][left];
      diagram_.insert_item(behind, wire.passage.place / 2 + rank, graph_.arc_item(arc_of(wire)));
    }
    for (Index route = first; route < end; ++route) {
      if (routes_[route].size() == left + 1) wires_.push_back({route, routes_[route][left], 0});
    }
    insertion_sort(wires_, [&](const NewWire& wire) {
      const bool starts = graph_.has_ports && wire.passage.place % 2 == 1;
      return std::tuple(wire.passage.entry, wire.passage.place, starts ? port(wire, is_rising) : 0);
    });
    for (Index rank = 0; rank < wires_.size(); ++rank) wires_[rank].entry_rank = rank;
    const bool cross = insertion_sort(wires_, [&](const NewWire& wire) {
      return left == 0 ? port(wire, !is_rising) : routes_[wire.route][left - 1].place;
    });
    for (Index rank = 0; rank < wires_.size(); ++rank) {
      const NewWire& wire = wires_[rank];
      Index entry = wire.passage.entry + rank;
      for (Index before = 0; cross && before < rank; ++before) {
        entry -= wires_[before].entry_rank > wire.entry_rank;
      }
      const Index exit = wire.passage.exit + rank;
      diagram_.insert_wire(is_rising ? behind : behind - 1, is_rising ? entry : exit,
                           is_rising ? exit : entry, arc_of(wire));
    }
    scratch_.work += std::ssize(wires_) * (24 + Work{diagram_.row(behind).wire_count()} / 8);
  }
}

}  // namespace upward::layered
