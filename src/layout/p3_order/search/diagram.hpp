// A wiring diagram: the drawing in the form that the search changes.
//
// Each layer lists its items. The arcs that cross the band above it are its *wires*, numbered from
// left to right as they leave the layer, and a permutation says in which order they arrive. Each
// inversion of that permutation is a crossing. A *gap* lies between two neighbouring wires, and a
// *slot* between two neighbouring items; both are numbered from 0 at the far left.
#pragma once

#include <span>
#include <vector>

#include "graph/groups.hpp"
#include "layout/p3_order/rows.hpp"
#include "layout/p3_order/search/lanes.hpp"

namespace upward::layered {

class Diagram {
 public:
  /// Positions and costs have 16 bits, so no band may have more wires, and no layer more items.
  static constexpr Index max_width = 9'000;

  struct Row {
    std::vector<Item> items;
    /// The arc of each wire.
    std::vector<ArcId> arcs;
    /// Where each wire arrives. `lane_count` further entries let vector code read past the end.
    std::vector<Short> arrivals = std::vector<Short>(lane_count);

    [[nodiscard]] Index wire_count() const { return count_of(arcs); }
  };

  /// How many wires an item has in the band below it, and in the band above.
  struct Degree {
    Index below = 0;
    Index above = 0;
  };

  [[nodiscard]] static bool can_hold(const LevelGraph& graph, const Rows& rows);

  /// `graph` must outlive the diagram.
  Diagram(const LevelGraph& graph, const Rows& rows);

  [[nodiscard]] const LevelGraph& graph() const { return *graph_; }
  [[nodiscard]] Layer layer_count() const { return std::ssize(rows_); }
  [[nodiscard]] const Row& row(Layer layer) const { return rows_[layer]; }
  /// A vertex that was removed keeps its last layer.
  [[nodiscard]] const Layers& layers() const { return layers_; }
  [[nodiscard]] std::span<const Degree> degrees() const { return degrees_; }
  [[nodiscard]] bool holds(Item item) const { return holds_[item] != 0; }
  [[nodiscard]] Work crossings() const { return crossings_; }
  /// Dart `2a` is at the lower end of arc `a`.
  [[nodiscard]] std::span<const Dart> darts(VertexId vertex) const { return darts_[vertex]; }
  [[nodiscard]] VertexId far_end(Dart dart) const { return far_ends_[dart]; }

  [[nodiscard]] Rows rows() const;
  /// Calls `visit(left, right)` with the two arcs of each crossing in the band above `layer`, in an
  /// order in which they could be drawn from the bottom up. `left` comes from the left.
  void for_each_crossing(Layer layer, auto visit) const;

  /// Takes out the vertices and their arcs, and so begins a trial. The next three calls put them
  /// back. `undo` returns to the state before the trial, whether or not all are back.
  void remove(std::span<const VertexId> vertices);
  void insert_item(Layer layer, Index slot, Item item);
  /// The new wire gets the given numbers at the bottom and at the top of the band.
  void insert_wire(Layer band, Index departure, Index arrival, ArcId arc);
  /// To be called once all of the arc's wires and dummies are in.
  void finish_arc(ArcId arc);
  void undo();

  /// The layers that the trial has changed.
  [[nodiscard]] std::span<const Layer> changed_layers() const { return saved_layers_; }

 private:
  void connect(Layer band, std::vector<Index>& positions);
  Row& edit(Layer layer);
  void drop_missing(Row& row);

  const LevelGraph* graph_;
  Groups<Dart> darts_;
  std::vector<VertexId> far_ends_;
  std::vector<Row> rows_;
  Layers layers_;
  /// These two have one entry per item.
  std::vector<Degree> degrees_;
  std::vector<std::uint8_t> holds_;
  Work crossings_ = 0;

  // The state before the trial.
  std::vector<Layer> saved_layers_;
  std::vector<Row> saved_rows_;
  std::vector<std::uint8_t> is_saved_;
  std::vector<std::pair<VertexId, Layer>> saved_vertices_;
  Work saved_crossings_ = 0;

  std::vector<Index> missing_wires_;
};

void Diagram::for_each_crossing(Layer layer, auto visit) const {
  const Row& band = rows_[layer];
  std::vector<Index> wires(band.wire_count());
  for (Index wire = 0; wire < wires.size(); ++wire) {
    Index at = wire;
    for (; at > 0 && band.arrivals[wires[at - 1]] > band.arrivals[wire]; --at) {
      visit(band.arcs[wires[at - 1]], band.arcs[wire]);
      wires[at] = wires[at - 1];
    }
    wires[at] = wire;
  }
}

}  // namespace upward::layered
