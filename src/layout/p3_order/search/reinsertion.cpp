#include "layout/p3_order/search/reinsertion.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace upward::layered {
namespace {

/// Of numbers below 2^31, since SSE2 compares only signed ones.
std::int32_t least_of(const Index* numbers, Index count) {
  std::int32_t least = std::numeric_limits<std::int32_t>::max();
  for (Index at = 0; at < count; ++at)
    least = std::min(least, static_cast<std::int32_t>(numbers[at]));
  return least;
}

}  // namespace

Reinserter::Reinserter(Diagram& diagram, SlotRules& rules, Costs costs, Random& random)
    : diagram_(diagram),
      graph_(diagram.graph()),
      rules_(rules),
      span_cost_(costs.span),
      disorder_cost_(graph_.wished.empty() ? 0 : costs.disorder),
      random_(random),
      wire_layer_(diagram),
      ranges_(diagram, rules) {
  const std::size_t widest = graph_.arc_count() + 2;
  scratch_.gaps.resize(widest + copy_overrun);
  scratch_.exits.resize(widest + lane_count);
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

void Reinserter::take_out(std::span<const VertexId> vertices, Layer reach) {
  diagram_.remove(vertices);
  ranges_.open(vertices, reach);
}

bool Reinserter::put_back(VertexId vertex, Work most_crossings) {
  list_darts(vertex);
  list_offers(vertex, ranges_[vertex]);
  drop_hopeless_offers();
  const LayerRange range{offers_.front().layer, offers_.back().layer};
  sweep_all(range);
  const auto [layer, slot] = choose_place(vertex, range);
  if (diagram_.crossings() + sums_by_layer_[layer - range.first][slot] > most_crossings)
    return false;
  insert(vertex, layer, slot);
  return ranges_.close(vertex);
}

std::optional<Work> Reinserter::move(std::span<const VertexId> vertices, Layer reach,
                                     Work allowance) {
  const Work span_before = span_of(vertices);
  const Work crossings_before = diagram_.crossings();
  const Work disorder_before = disorder_cost_ * count_disorder(vertices);
  const Work most_crossings = crossings_before + (allowance + disorder_before) / crossing_cost;
  take_out(vertices, reach);
  for (const VertexId vertex : vertices) {
    if (!put_back(vertex, most_crossings)) return std::nullopt;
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
    for (const auto [item, passing] : diagram_.row(diagram_.layers()[vertex]).posts) {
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
  const Diagram::Row& row = diagram_.row(layer);
  const auto wished = [&](Item item) {
    return graph_.is_vertex(item) ? graph_.wished[item] : absent;
  };
  Work turned =
      std::ranges::count_if(row.posts, [&](Diagram::Post post) { return wished(post.item) < own; });
  auto cost = std::fill_n(costs_.begin(), row.passing + 1, disorder_cost_ * turned);
  for (const auto [item, passing] : row.posts) {
    if (wished(item) != absent) turned += wished(item) < own ? -1 : 1;
    cost = std::fill_n(cost, passing + 1, disorder_cost_ * turned);
  }
}

void Reinserter::insert(VertexId vertex, Layer layer, Index slot) {
  const bool lean_left = random_.coin();
  for (std::vector<Route>& routes : routes_) routes.clear();
  for (RouteFinder& finder : std::span(finders_).first(finders_in_use_))
    finder.trace_back(layer, slot, lean_left, routes_[finder.sweeps_up() ? 0 : 1]);
  diagram_.insert_vertex(layer, slot, vertex);
  for (std::vector<Route>& routes : routes_) wire_layer_.lay(routes, layer);
  for (const Dart dart : darts_) diagram_.finish_arc(edge_of(dart));
}

void Reinserter::list_darts(VertexId vertex) {
  darts_.clear();
  for (const bool upward : {false, true}) {
    downward_count_ = count_of(darts_);
    for (const Dart dart : diagram_.darts(vertex)) {
      if (is_forward(dart) == upward && diagram_.holds(diagram_.far_end(dart)))
        darts_.push_back(dart);
    }
  }
}

void Reinserter::sweep_all(LayerRange range) {
  const auto padded = [&](Layer layer) {
    return (diagram_.row(layer).slot_count + word_count - 1) / word_count * word_count;
  };
  std::size_t slot_count = 0;
  for (Layer layer = range.first; layer <= range.last; ++layer) slot_count += padded(layer);
  sums_.assign(slot_count, 0);
  sums_by_layer_.assign(1, sums_.data());
  for (Layer layer = range.first; layer < range.last; ++layer)
    sums_by_layer_.push_back(sums_by_layer_.back() + padded(layer));
  scratch_.work += 64 + static_cast<Work>(slot_count / 2);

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

/// The cheapest slot of a layer, and its cost. Ties are broken at random, as most progress comes by
/// way of moves that cost nothing.
std::pair<Work, Index> Reinserter::choose_slot(VertexId vertex, Layer layer, const Index* sums) {
  constexpr int noise_bits = 8;
  constexpr int slot_bits = 14;
  static_assert(Diagram::max_width < 1 << slot_bits);
  const Index count = diagram_.row(layer).slot_count;
  costs_.assign(count, 0);
  if (disorder_cost_ > 0) charge_disorder(layer, vertex);
  if (rules_.apply()) rules_.charge_vertex(layer, vertex, costs_.data());
  std::uint32_t noise = random_.next();
  Work least_key = std::numeric_limits<Work>::max();
  for (Index slot = 0; slot < count; ++slot, noise += 0x9e3779b9) {
    const Work cost = std::min(sums[slot] * crossing_cost + costs_[slot], SlotRules::closed);
    least_key =
        std::min(least_key, (cost << noise_bits | noise >> (32 - noise_bits)) << slot_bits | slot);
  }
  return {least_key >> (noise_bits + slot_bits),
          static_cast<Index>(least_key & ((1 << slot_bits) - 1))};
}

/// Lists for each layer what the vertex's arcs cost there by their length.
void Reinserter::list_offers(VertexId vertex, LayerRange range) {
  offers_.resize(range.last - range.first + 1);
  for (Layer layer = range.first; layer <= range.last; ++layer)
    offers_[layer - range.first] = {layer, 0, 0};
  Work slope = 0;
  Work span = 0;
  for (const Dart dart : diagram_.darts(vertex)) {
    const Arc& arc = graph_.arcs[edge_of(dart)];
    const Layer way = is_forward(dart) ? 1 : -1;
    const Layer far = diagram_.layers()[diagram_.far_end(dart)];
    if (std::min(way * (far - range.first), way * (far - range.last)) >= arc.min_length) {
      span += arc.weight * way * (far - range.first);
      slope -= arc.weight * way;
      continue;
    }
    // A neighbour that is out is expected back near its old layer.
    for (Offer& offer : offers_)
      offer.length += arc.weight * std::max(arc.min_length, way * (far - offer.layer));
  }
  for (Offer& offer : offers_) {
    offer.length = std::min((offer.length + span) * span_cost_, SlotRules::closed / 2 - 1);
    span += slope;
  }
}

/// Drops the layers at either end that cannot win, and so need no sweep. A lone route gains nothing
/// by going on past the layer of least length.
void Reinserter::drop_hopeless_offers() {
  const Work least = std::ranges::min(offers_, {}, &Offer::length).length;
  const bool is_lone = darts_.size() <= 1 && !rules_.apply();
  const auto bearable = [&](bool is_far_end) {
    const Work most = least + (is_lone && is_far_end ? 0 : prohibitive_span_cost / 2);
    return [most](const Offer& offer) { return offer.length <= most; };
  };
  const auto top =
      std::find_if(offers_.rbegin(), offers_.rend(), bearable(downward_count_ == darts_.size()));
  offers_.erase(top.base(), offers_.end());
  offers_.erase(offers_.begin(), std::ranges::find_if(offers_, bearable(downward_count_ == 0)));
}

// Most layers are ruled out by their crossings alone, once the most promising one has been tried.
std::pair<Layer, Index> Reinserter::choose_place(VertexId vertex, LayerRange range) {
  for (Offer& offer : offers_) {
    const Index* const sums = sums_by_layer_[offer.layer - range.first];
    offer.least_cost =
        offer.length + crossing_cost * least_of(sums, diagram_.row(offer.layer).slot_count);
  }
  std::swap(offers_.front(), *std::ranges::min_element(offers_, {}, &Offer::least_cost));
  std::pair<Layer, Index> best;
  Work best_cost = std::numeric_limits<Work>::max();
  Index ties = 0;
  for (const auto [layer, length, least_cost] : offers_) {
    if (least_cost > best_cost) continue;
    const auto [cost, slot] = choose_slot(vertex, layer, sums_by_layer_[layer - range.first]);
    if (cost + length > best_cost) continue;
    ties = cost + length < best_cost ? 1 : ties + 1;
    best_cost = cost + length;
    if (ties == 1 || random_.below(ties) == 0) best = {layer, slot};
  }
  return best;
}

}  // namespace upward::layered
