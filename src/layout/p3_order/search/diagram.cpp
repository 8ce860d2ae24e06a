#include "layout/p3_order/search/diagram.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace upward::layered {
namespace {

/// How many arcs pass the row left of the vertex.
Index count_passing_before(const Diagram::Row& row, VertexId vertex) {
  Index count = row.passing;
  for (const Diagram::Post* post = row.posts.data(); post->item != vertex; ++post)
    count += post->passing;
  return count;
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
    finish_arc(arc);
  }
  std::vector<Index> positions(graph.item_count());
  for (Layer layer = 0; layer < layer_count(); ++layer) {
    Row& row = rows_[layer];
    row.slot_count += count_of(rows[layer]);
    for (const Item item : rows[layer]) {
      if (graph.is_vertex(item) || graph.is_border(item)) {
        row.posts.push_back({item, 0});
      } else {
        ++(row.posts.empty() ? row.passing : row.posts.back().passing);
      }
    }
    if (layer + 1 < layer_count()) connect(layer, rows, positions);
  }
}

// Wires of one vertex leave and arrive in the order that lets them cross least.
void Diagram::connect(Layer layer, const Rows& rows, std::vector<Index>& positions) {
  Row& row = rows_[layer];
  const std::vector<Item>& upper = rows[layer + 1];
  for (Index at = 0; at < upper.size(); ++at) positions[upper[at]] = at;
  const auto destination = [&](ArcId id) {
    const Arc& arc = graph_->arcs[id];
    return layers_[arc.upper] == layer + 1
               ? std::uint64_t{positions[arc.upper]} << 32 | arc.upper_port
               : std::uint64_t{positions[graph_->arc_item(id)]} << 32;
  };
  std::vector<std::uint64_t> keys;
  keys.reserve(rows[layer].size() + upper.size());
  const auto add_wire = [&](ArcId arc) { keys.push_back(destination(arc) << 16 | keys.size()); };
  for (const Item item : rows[layer]) {
    if (graph_->is_vertex(item)) {
      for (const Dart dart : darts_[item]) {
        if (is_forward(dart)) row.starting.push_back(edge_of(dart));
      }
      const auto fan = std::span(row.starting).last(degrees_[item].above);
      std::ranges::sort(fan, {}, [&](ArcId id) {
        return std::tuple(graph_->arcs[id].lower_port, destination(id), id);
      });
      std::ranges::for_each(fan, add_wire);
    } else if (!graph_->is_border(item)) {
      add_wire(item - graph_->vertex_count);
    }
  }
  if (!std::ranges::is_sorted(keys)) std::ranges::sort(keys);
  std::vector<Short> arrivals(keys.size());
  for (Index arrival = 0; arrival < keys.size(); ++arrival)
    arrivals[keys[arrival] & 0xffff] = static_cast<Short>(arrival);
  row.band = Band(arrivals);
  crossings_ += row.band.crossings();
}

Rows Diagram::rows() const {
  Rows result(rows_.size());
  for (Layer layer = 0; layer < layer_count(); ++layer)
    result[layer].reserve(rows_[layer].slot_count - 1);
  walk([&](Layer layer, Item item, auto, auto) { result[layer].push_back(item); },
       [](Layer, ArcId, ArcId) {});
  return result;
}

std::vector<std::uint8_t> Diagram::find_crossed_arcs() const {
  std::vector<std::uint8_t> is_crossed(graph_->arc_count());
  walk([](Layer, Item, auto, auto) {},
       [&](Layer, ArcId left, ArcId right) { is_crossed[left] = is_crossed[right] = 1; });
  return is_crossed;
}

void Diagram::save(Layer layer) {
  is_saved_[layer] = 1;
  if (saved_rows_.size() == saved_layers_.size()) saved_rows_.emplace_back();
  saved_rows_[saved_layers_.size()] = rows_[layer];
  saved_layers_.push_back(layer);
}

void Diagram::remove(std::span<const VertexId> vertices) {
  for (const Layer layer : saved_layers_) is_saved_[layer] = 0;
  saved_layers_.clear();
  saved_vertices_.clear();
  saved_crossings_ = crossings_;
  for (const VertexId vertex : vertices) {
    saved_vertices_.emplace_back(vertex, layers_[vertex]);
    holds_[vertex] = 0;
    for (const Dart dart : darts_[vertex]) {
      if (holds(graph_->arc_item(edge_of(dart)))) remove_arc(edge_of(dart));
    }
    Row& row = edit(layers_[vertex]);
    const auto post = std::ranges::find(row.posts, vertex, &Post::item);
    (post == row.posts.begin() ? row.passing : post[-1].passing) += post->passing;
    row.posts.erase(post);
    --row.slot_count;
  }
}

void Diagram::remove_arc(ArcId arc) {
  const VertexId lower = graph_->arcs[arc].lower;
  const VertexId upper = graph_->arcs[arc].upper;
  Layer layer = layers_[lower];
  Row* row = &edit(layer);
  const auto own = std::ranges::find(row->starting, arc);
  Index wire = static_cast<Index>(own - row->starting.begin()) + count_passing_before(*row, lower);
  row->starting.erase(own);
  while (true) {
    const Work before = row->band.crossings();
    wire = row->band.erase(wire);
    crossings_ += row->band.crossings() - before;
    if (++layer == layers_[upper]) break;
    row = &edit(layer);
    wire = remove_dummy(*row, wire);
  }
  holds_[graph_->arc_item(arc)] = 0;
  --degrees_[lower].above;
  --degrees_[upper].below;
}

/// Returns the number of the wire that leaves the dummy.
Index Diagram::remove_dummy(Row& row, Index arrival) const {
  Index* passing = &row.passing;
  Index departure = arrival;
  Post* post = row.posts.data();
  for (Index end = *passing; arrival >= end; ++post) {
    const auto [below, above] = degrees_[post->item];
    passing = &post->passing;
    end += below + *passing;
    departure += above - below;
  }
  --*passing;
  --row.slot_count;
  return departure;
}

void Diagram::insert_vertex(Layer layer, Index slot, VertexId vertex) {
  Row& row = edit(layer);
  Index* passing = &row.passing;
  auto next = row.posts.begin();
  for (; slot > *passing; passing = &next++->passing) slot -= *passing + 1;
  row.posts.insert(next, {vertex, std::exchange(*passing, slot) - slot});
  ++row.slot_count;
  layers_[vertex] = layer;
  holds_[vertex] = 1;
}

void Diagram::insert_dummy(Layer layer, Index slot) {
  Row& row = edit(layer);
  Index* passing = &row.passing;
  for (Post* next = row.posts.data(); slot > *passing; passing = &next++->passing)
    slot -= *passing + 1;
  ++*passing;
  ++row.slot_count;
}

void Diagram::insert_wire(Layer band, Index departure, Index arrival) {
  Band& wires = edit(band).band;
  const Work before = wires.crossings();
  wires.insert(departure, arrival);
  crossings_ += wires.crossings() - before;
}

void Diagram::start_arc(ArcId arc, Index departure) {
  const VertexId lower = graph_->arcs[arc].lower;
  Row& row = edit(layers_[lower]);
  row.starting.insert(row.starting.begin() + (departure - count_passing_before(row, lower)), arc);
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
