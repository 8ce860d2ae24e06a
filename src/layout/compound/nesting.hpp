// Which clusters are laid out on their own, and where each vertex and edge is then drawn.
//
// Such a cluster is *closed*: from outside it is one large vertex. The whole graph and the closed
// clusters are the *levels*. An edge belongs to the innermost level that holds both its ends, and
// *passes* through the frame of each level between that one and an end.
#pragma once

#include <string>
#include <vector>

#include "layout/compound/turn.hpp"

namespace upward::layered {

/// A vertex; or, counted on from the last vertex, a closed cluster.
using Item = Index;

struct Level {
  /// From the level's own coordinates to those of the whole drawing.
  Turn turn;
  /// What lies directly in it.
  std::vector<Item> items;
  std::vector<ClusterId> open_clusters;
  std::vector<EdgeId> edges;
  /// The ends inside it of the edges that pass through its frame.
  std::vector<Dart> passing;
  /// Its ports, and the ends at them of the edges that come from outside.
  std::vector<ClusterPort> ports;
  std::vector<Dart> outer_ends;
  /// The ends on its frame of the edges that come from outside.
  std::vector<Dart> frame_ends;
  /// Of items.
  std::vector<RankGroup> ranks;
};

class Nesting {
 public:
  Nesting(const Model& model, std::vector<std::string>& warnings);

  [[nodiscard]] bool is_level(ClusterId id) const { return level_of_[id] == id; }
  [[nodiscard]] const Level& level(ClusterId id) const { return levels_[id]; }

  [[nodiscard]] Item item_of_cluster(ClusterId id) const { return model_.vertex_count() + id; }
  /// `whole_graph` if the item is a vertex.
  [[nodiscard]] ClusterId cluster_of_item(Item item) const {
    return item < model_.vertex_count() ? whole_graph : item - model_.vertex_count();
  }
  /// The innermost cluster around the item.
  [[nodiscard]] ClusterId holder(Item item) const;
  /// The item itself if it is a vertex, and otherwise one of its members.
  [[nodiscard]] VertexId some_vertex(Item item) const;

  /// The cluster on whose frame this end lies, or `whole_graph`.
  [[nodiscard]] ClusterId frame(Dart dart) const { return frames_[dart]; }
  /// The edge meets that frame from within.
  [[nodiscard]] bool is_within(Dart dart) const;
  /// The item of this level at which the end lies, or through which it passes.
  [[nodiscard]] Item item_at(Dart dart, ClusterId level) const;
  /// The side by which the end would best leave the levels that it passes through.
  [[nodiscard]] Port::Side heading(Dart dart) const { return headings_[dart]; }

 private:
  [[nodiscard]] VertexId vertex(Dart dart) const { return origin(model_.graph().edges(), dart); }
  [[nodiscard]] bool meets_port_from_outside(Dart dart) const;
  /// The innermost cluster around the end.
  [[nodiscard]] ClusterId place(Dart dart) const;
  [[nodiscard]] Item lifted(Item item, ClusterId level) const;
  [[nodiscard]] ClusterId around(const RankGroup& group) const;

  void read_frames(std::vector<std::string>& warnings);
  void read_ports(std::vector<std::string>& warnings);
  [[nodiscard]] std::vector<bool> find_tied_clusters() const;
  void choose_levels();
  void sort_items();
  void sort_edges();
  void sort_ranks(std::vector<std::string>& warnings);

  const Model& model_;
  const ClusterTree& tree_;
  // Per cluster.
  std::vector<VertexId> first_member_;
  std::vector<ClusterId> level_of_;
  std::vector<Level> levels_;
  /// Per vertex, its side if it is a port.
  std::vector<std::optional<Port::Side>> port_sides_;
  // Per dart.
  std::vector<ClusterId> frames_;
  std::vector<Port::Side> headings_;
};

}  // namespace upward::layered
