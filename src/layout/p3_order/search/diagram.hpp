// A wiring diagram: the drawing in the form that the search changes.
//
// Most items of a layer are arcs that only pass it. So a layer lists just its *posts*, which are
// the vertices and the borders, and how many arcs pass between them. A *slot* lies between two
// neighbouring items of either kind, and slots are numbered from 0 at the far left. Which arc a
// wire belongs to shows only on a walk from the bottom up.
#pragma once

#include <span>
#include <vector>

#include "graph/groups.hpp"
#include "layout/p3_order/rows.hpp"
#include "layout/p3_order/search/band.hpp"

namespace upward::layered {

class Diagram {
 public:
  /// Positions and costs have 16 bits, so no band may have more wires, and no layer more items.
  static constexpr Index max_width = 9'000;

  struct Post {
    Item item;
    /// The arcs between it and the next post, or the right end of the layer.
    Index passing;
  };

  /// A layer and the band above it.
  struct Row {
    /// The arcs left of all posts.
    Index passing = 0;
    Index slot_count = 1;
    std::vector<Post> posts;
    /// The arcs that start in the layer, from left to right.
    std::vector<ArcId> starting;
    Band band;
  };

  /// How many wires a post has in the band below it, and in the band above.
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

  /// Goes through the drawing from the bottom up. It calls `at_item(layer, item, below, above)` for
  /// the items of a layer from left to right, with the arcs on either side of each. Then it calls
  /// `at_crossing(layer, left, right)` for the crossings in the band above, in an order in which
  /// they could be drawn. `left` is the arc that comes from the left.
  void walk(auto at_item, auto at_crossing) const;
  [[nodiscard]] Rows rows() const;
  /// Per arc, whether another one crosses it.
  [[nodiscard]] std::vector<std::uint8_t> find_crossed_arcs() const;

  /// Takes out the vertices and their arcs, and so begins a trial. The next five calls put them
  /// back. `undo` returns to the state before the trial, whether or not all are back.
  void remove(std::span<const VertexId> vertices);
  void insert_vertex(Layer layer, Index slot, VertexId vertex);
  /// Makes room for one more arc to pass the layer.
  void insert_dummy(Layer layer, Index slot);
  /// The new wire gets the given numbers at the bottom and at the top of the band.
  void insert_wire(Layer band, Index departure, Index arrival);
  /// Tells which wire is the arc's first. The dummies of that layer must be in, and so must the
  /// arcs that start farther left.
  void start_arc(ArcId arc, Index departure);
  /// To be called once all of the arc's wires and dummies are in.
  void finish_arc(ArcId arc);
  void undo();

  /// The layers that the trial has changed.
  [[nodiscard]] std::span<const Layer> changed_layers() const { return saved_layers_; }

 private:
  Row& edit(Layer layer) {
    if (is_saved_[layer] == 0) save(layer);
    return rows_[layer];
  }
  void save(Layer layer);
  void connect(Layer layer, const Rows& rows, std::vector<Index>& positions);
  void remove_arc(ArcId arc);
  Index remove_dummy(Row& row, Index arrival) const;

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
};

void Diagram::walk(auto at_item, auto at_crossing) const {
  std::vector<ArcId> arriving;
  std::vector<ArcId> leaving;
  for (Layer layer = 0; layer < layer_count(); ++layer) {
    const Row& row = rows_[layer];
    const ArcId* below = arriving.data();
    const ArcId* starting = row.starting.data();
    const auto visit = [&](Item item, Index below_count, std::span<const ArcId> above) {
      at_item(layer, item, std::span(below, below_count), above);
      below += below_count;
      for (const ArcId arc : above) leaving.push_back(arc);
    };
    const auto pass = [&](Index count) {
      while (count-- > 0) visit(graph_->arc_item(*below), 1, {below, 1});
    };
    leaving.clear();
    pass(row.passing);
    for (const auto [item, passing] : row.posts) {
      visit(item, degrees_[item].below, {starting, degrees_[item].above});
      starting += degrees_[item].above;
      pass(passing);
    }
    for (const auto [wire, crossed] : row.band.swerves()) {
      const ArcId own = leaving[wire];
      for (int at = wire; at > wire - crossed; --at) {
        at_crossing(layer, leaving[at - 1], own);
        leaving[at] = leaving[at - 1];
      }
      leaving[wire - crossed] = own;
    }
    std::swap(arriving, leaving);
  }
}

}  // namespace upward::layered
