// One component of the graph as phase 3 sees it: ids of its own, and every edge pointing up.
#pragma once

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

#include "layout/cluster_tree.hpp"
#include "layout/layer_program.hpp"

namespace upward::layered {

/// An edge between two layers, whichever way it is drawn.
struct Arc {
  VertexId lower;
  VertexId upper;
  /// At least 1.
  Layer min_length = 1;
  Work weight = 1;
  /// The ports on one side of a vertex are numbered from 0, left to right. Arcs at the same port
  /// may come in any order.
  Index lower_port = 0;
  Index upper_port = 0;
};
using ArcId = Index;

/// Two vertices that should come in this order, if they share a layer. The pairs form no cycle.
struct SideBySide {
  VertexId left;
  VertexId right;
  /// A flat edge joins them, so they should be neighbours too.
  bool is_joined;
  /// False if they should only be neighbours, in either order.
  bool is_ordered;
};

/// What a layer lists: a vertex, an arc that passes, or a border of a cluster.
using Item = Index;

/// No vertex is in two of the sets.
using VertexSets = std::vector<std::vector<VertexId>>;

struct LevelGraph {
  Index vertex_count = 0;
  std::vector<Arc> arcs{};
  /// The room that each vertex takes in its layer, and that an arc takes to pass one.
  std::vector<Coordinate> widths{};
  Coordinate dummy_width = 0;
  /// From one layer to the next, on average.
  Coordinate layer_height = 72;
  /// As `UntangleOptions::fit`.
  std::optional<Size> fit{};
  /// Its arcs join all of its vertices.
  bool is_connected = true;

  // What a reader would like.
  /// Empty, or per vertex and then per arc: its number in the wished order, or `absent`.
  std::vector<Index> wished{};
  /// Empty, or per vertex: its centre in an earlier picture.
  std::vector<std::optional<Point>> earlier{};
  /// *Peers* are vertices with the same arcs to the same neighbours. They should share a layer.
  VertexSets peers{};

  // The constraints.
  std::vector<SideBySide> pairs{};
  /// The vertices of each must share a layer.
  VertexSets rank_groups{};
  /// Empty, or per vertex: it must stay in its layer.
  std::vector<bool> is_pinned{};
  ClusterTree clusters{};
  /// Empty, or the innermost cluster of each vertex.
  std::vector<ClusterId> cluster_of{};
  /// `set_port` keeps this up to date.
  bool has_ports = false;
  /// The ends of arcs that must go around their box, and may do so on either side. Dart `2a` is the
  /// lower end of arc `a`.
  std::vector<Dart> hooks{};
  /// Some vertices must lie in the first or the last layer, so no layer may be added beyond those,
  /// and no other vertex moves into them.
  bool has_extreme_ranks = false;

  /// False if any drawing will do in which the arcs are long enough. The graph is then connected.
  [[nodiscard]] bool is_constrained() const {
    return has_ports || !pairs.empty() || !rank_groups.empty() || !is_pinned.empty() ||
           !cluster_of.empty() || !is_connected;
  }
  [[nodiscard]] bool is_tree() const { return is_connected && arc_count() < vertex_count; }
  /// A mirror image would break a wish.
  [[nodiscard]] bool is_handed() const {
    return has_ports || std::ranges::any_of(pairs, &SideBySide::is_ordered);
  }
  /// Layers may be solved for, given only an embedding.
  [[nodiscard]] bool can_take_new_layers() const {
    return is_connected && is_pinned.empty() && !has_extreme_ranks && !arcs.empty();
  }

  /// Dart `2a` is the lower end of arc `a`.
  void set_port(Dart dart, Index port) {
    Arc& arc = arcs[edge_of(dart)];
    (is_forward(dart) ? arc.lower_port : arc.upper_port) = port;
    has_ports |= port > 0;
  }

  [[nodiscard]] Index arc_count() const { return count_of(arcs); }
  [[nodiscard]] ClusterId cluster(VertexId vertex) const {
    return cluster_of.empty() ? whole_graph : cluster_of[vertex];
  }

  [[nodiscard]] Item arc_item(ArcId arc) const { return vertex_count + arc; }
  [[nodiscard]] Item left_border(ClusterId id) const { return arc_item(arc_count()) + 2 * id; }
  [[nodiscard]] Item right_border(ClusterId id) const { return left_border(id) + 1; }
  [[nodiscard]] Index item_count() const { return left_border(clusters.size()); }

  [[nodiscard]] bool is_vertex(Item item) const { return item < vertex_count; }
  [[nodiscard]] bool is_border(Item item) const { return item >= left_border(0); }
  [[nodiscard]] bool is_left_border(Item border) const {
    return (border - left_border(0)) % 2 == 0;
  }
  [[nodiscard]] ClusterId cluster_with(Item border) const { return (border - left_border(0)) / 2; }

  [[nodiscard]] double mean_width() const {
    return real(std::accumulate(widths.begin(), widths.end(), Coordinate{0})) / vertex_count;
  }

  /// Each arc from its lower to its upper end.
  [[nodiscard]] std::vector<Edge> edges() const {
    std::vector<Edge> result;
    result.reserve(arcs.size());
    for (const Arc& arc : arcs) result.push_back({arc.lower, arc.upper});
    return result;
  }

  /// The weighted sum of the layers that the arcs span.
  [[nodiscard]] Work span(const Layers& layers) const {
    Work sum = 0;
    for (const Arc& arc : arcs) sum += arc.weight * (layers[arc.upper] - layers[arc.lower]);
    return sum;
  }

  /// How many layers the sets take, beyond one each.
  [[nodiscard]] static Index count_torn(const VertexSets& sets, const Layers& layers) {
    Index count = 0;
    Layers others;
    for (const std::vector<VertexId>& set : sets) {
      others.clear();
      for (const VertexId vertex : set) {
        if (layers[vertex] != layers[set[0]]) others.push_back(layers[vertex]);
      }
      std::ranges::sort(others);
      count += static_cast<Index>(std::unique(others.begin(), others.end()) - others.begin());
    }
    return count;
  }

  /// Asks for short arcs, and draws each rank group and each set of peers toward one layer.
  void add_arcs_and_rows(LayerProgram& program) const {
    for (const Arc& arc : arcs) program.require(arc.lower, arc.upper, arc.min_length, arc.weight);
    for (const auto& [sets, cost] : {std::pair(&rank_groups, 100'000), std::pair(&peers, 8)}) {
      for (const std::vector<VertexId>& set : *sets) {
        for (std::size_t at = 1; at < set.size(); ++at)
          program.attract(set[at - 1], set[at], 0, cost);
      }
    }
  }

  /// How often an arc passes a layer.
  [[nodiscard]] Work count_dummies(const Layers& layers) const {
    Work sum = 0;
    for (const Arc& arc : arcs) sum += layers[arc.upper] - layers[arc.lower] - 1;
    return sum;
  }
};

}  // namespace upward::layered
