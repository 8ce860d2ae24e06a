#include "layout/p3_order/search/diagram.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "layout/inversions.hpp"

namespace upward::layered {
namespace {

/// Adds `shift` to every arrival from `arrival` on, and returns how many wires cross one that runs
/// from gap `departure` to gap `arrival`. The row holds the other wires only.
Work shift_arrivals(Diagram::Row& row, Index departure, Index arrival, Short shift) {
  const Lanes end = all_lanes(departure);
  const Lanes threshold = all_lanes(arrival);
  Lanes wires = lane_numbers;
  Lanes from_left{};
  Short* const arrivals = row.arrivals.data();
  for (Index at = 0, count = row.wire_count(); at < count; at += lane_count) {
    const Lanes values = load_lanes(arrivals + at);
    const Lanes is_right = values >= threshold;
    from_left -= is_right & (wires < end);
    store_lanes(arrivals + at, values + (is_right & shift));
    wires += static_cast<Short>(lane_count);
  }
  // The wires that cross from the right make up the balance.
  return 2 * Work{sum_of(from_left)} + arrival - departure;
}

}  // namespace

bool Diagram::can_hold(const LevelGraph& graph, const Rows& rows) {
  const Layers layers = layers_of(graph, rows);
  std::vector<Work> changes(rows.size() + 1);
  for (const Arc& arc : graph.arcs) {
    ++changes[layers[arc.lower]];
    --changes[layers[arc.upper]];
  }
  std::partial_sum(changes.begin(), changes.end(), changes.begin());
  // Some room is left for the search.
  return std::ranges::max(changes) <= max_width * 3 / 4 &&
         std::ranges::all_of(rows, [](const auto& row) { return row.size() <= max_width * 3 / 4; });
}

Diagram::Diagram(const LevelGraph& graph, const Rows& rows)
    : graph_(&graph),
      rows_(rows.size()),
      layers_(layers_of(graph, rows)),
      degrees_(graph.item_count()),
      holds_(graph.item_count(), 1),
      is_saved_(rows.size()) {
  group_darts(graph.vertex_count, graph.edges(), darts_);
  far_ends_.reserve(2 * graph.arcs.size());
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    far_ends_.insert(far_ends_.end(), {graph.arcs[arc].upper, graph.arcs[arc].lower});
    degrees_[graph.arc_item(arc)] = {1, 1};
    finish_arc(arc);
  }
  for (std::size_t layer = 0; layer < rows.size(); ++layer) rows_[layer].items = rows[layer];
  std::vector<Index> positions(graph.item_count());
  for (Layer band = 0; band + 1 < layer_count(); ++band) connect(band, positions);
}

// Wires of one vertex leave and arrive in the order that lets them cross least.
void Diagram::connect(Layer band, std::vector<Index>& positions) {
  Row& row = rows_[band];
  const std::vector<Item>& upper = rows_[band + 1].items;
  for (Index at = 0; at < upper.size(); ++at) positions[upper[at]] = at;
  const auto destination = [&](ArcId id) {
    const Arc& arc = graph_->arcs[id];
    return layers_[arc.upper] == band + 1 ? std::pair(positions[arc.upper], arc.upper_port)
                                          : std::pair(positions[graph_->arc_item(id)], Index{0});
  };
  for (const Item item : row.items) {
    if (graph_->is_vertex(item)) {
      for (const Dart dart : darts_[item]) {
        if (is_forward(dart)) row.arcs.push_back(edge_of(dart));
      }
      std::ranges::sort(std::span(row.arcs).last(degrees_[item].above), {}, [&](ArcId id) {
        return std::tuple(graph_->arcs[id].lower_port, destination(id), id);
      });
    } else if (!graph_->is_border(item)) {
      row.arcs.push_back(item - graph_->vertex_count);
    }
  }
  std::vector<std::uint64_t> keys(row.wire_count());
  for (Index wire = 0; wire < keys.size(); ++wire) {
    const auto [position, port] = destination(row.arcs[wire]);
    keys[wire] = std::uint64_t{position} << 48 | std::uint64_t{port} << 16 | wire;
  }
  std::ranges::sort(keys);
  row.arrivals.resize(keys.size() + lane_count);
  std::vector<Index> wires(keys.size());
  for (Index arrival = 0; arrival < keys.size(); ++arrival) {
    wires[arrival] = static_cast<Index>(keys[arrival] & 0xffff);
    row.arrivals[wires[arrival]] = static_cast<Short>(arrival);
  }
  crossings_ += InversionCounter().count(wires);
}

Rows Diagram::rows() const {
  Rows result;
  result.reserve(rows_.size());
  for (const Row& row : rows_) result.push_back(row.items);
  return result;
}

Diagram::Row& Diagram::edit(Layer layer) {
  if (is_saved_[layer] == 0) {
    is_saved_[layer] = 1;
    if (saved_rows_.size() == saved_layers_.size()) saved_rows_.emplace_back();
    saved_rows_[saved_layers_.size()] = rows_[layer];
    saved_layers_.push_back(layer);
  }
  return rows_[layer];
}

void Diagram::remove(std::span<const VertexId> vertices) {
  for (const Layer layer : saved_layers_) is_saved_[layer] = 0;
  saved_layers_.clear();
  saved_vertices_.clear();
  saved_crossings_ = crossings_;
  for (const VertexId vertex : vertices) {
    saved_vertices_.emplace_back(vertex, layers_[vertex]);
    holds_[vertex] = 0;
    Layer first = layers_[vertex];
    Layer last = first;
    for (const Dart dart : darts_[vertex]) {
      const ArcId id = edge_of(dart);
      if (!holds(graph_->arc_item(id))) continue;
      holds_[graph_->arc_item(id)] = 0;
      const Arc& arc = graph_->arcs[id];
      --degrees_[arc.lower].above;
      --degrees_[arc.upper].below;
      first = std::min(first, layers_[arc.lower]);
      last = std::max(last, layers_[arc.upper] - 1);
    }
    for (Layer layer = first; layer <= last; ++layer) edit(layer);
  }
  for (const Layer layer : saved_layers_) drop_missing(rows_[layer]);
}

// The two filters have no branch, as the processor could not predict one.
void Diagram::drop_missing(Row& row) {
  const std::uint8_t* const holds_item = holds_.data();
  Item* kept_item = row.items.data();
  for (const Item item : row.items) {
    *kept_item = item;
    kept_item += holds_item[item];
  }
  row.items.resize(kept_item - row.items.data());

  const std::uint8_t* const holds_arc = holds_item + graph_->vertex_count;
  if (missing_wires_.size() <= row.arcs.size()) missing_wires_.resize(2 * row.arcs.size() + 1);
  Index* missing = missing_wires_.data();
  Index wire = 0;
  for (const ArcId arc : row.arcs) {
    *missing = wire++;
    missing += 1 - holds_arc[arc];
  }
  while (missing != missing_wires_.data()) {
    const Index departure = *--missing;
    const auto arrival = static_cast<Index>(row.arrivals[departure]);
    row.arcs.erase(row.arcs.begin() + departure);
    row.arrivals.erase(row.arrivals.begin() + departure);
    crossings_ -= shift_arrivals(row, departure, arrival, -1);
  }
}

void Diagram::insert_item(Layer layer, Index slot, Item item) {
  std::vector<Item>& items = edit(layer).items;
  items.insert(items.begin() + slot, item);
  if (graph_->is_vertex(item)) {
    layers_[item] = layer;
    holds_[item] = 1;
  }
}

void Diagram::insert_wire(Layer band, Index departure, Index arrival, ArcId arc) {
  Row& row = edit(band);
  crossings_ += shift_arrivals(row, departure, arrival, 1);
  row.arcs.insert(row.arcs.begin() + departure, arc);
  row.arrivals.insert(row.arrivals.begin() + departure, static_cast<Short>(arrival));
}

void Diagram::finish_arc(ArcId arc) {
  holds_[graph_->arc_item(arc)] = 1;
  ++degrees_[graph_->arcs[arc].lower].above;
  ++degrees_[graph_->arcs[arc].upper].below;
}

void Diagram::undo() {
  for (std::size_t at = 0; at < saved_layers_.size(); ++at) {
    std::swap(rows_[saved_layers_[at]], saved_rows_[at]);
  }
  for (const auto& [vertex, layer] : saved_vertices_) {
    layers_[vertex] = layer;
    if (std::exchange(holds_[vertex], 1) != 0) continue;
    for (const Dart dart : darts_[vertex]) {
      if (!holds(graph_->arc_item(edge_of(dart)))) finish_arc(edge_of(dart));
    }
  }
  crossings_ = saved_crossings_;
}

}  // namespace upward::layered
