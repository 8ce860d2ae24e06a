// What is to be laid out: the graph, and all that the caller asks for, checked and free of
// contradictions. No phase changes it.
#pragma once

#include <string>
#include <vector>

#include "layout/cluster_tree.hpp"
#include "upward/untangle.hpp"

namespace upward::layered {

/// The vertices that must lie in the first layer, or those that must lie in the last.
struct ExtremeRank {
  /// Their `Model::leader`, or `absent` if there are none.
  VertexId leader = absent;
  /// No other vertex may share the layer.
  bool is_exclusive = false;
};

/// A joint that no other edge has, and which so keeps the edge off every trunk.
constexpr std::uint32_t lone_joint(EdgeId edge) { return ~edge; }

class Model {
 public:
  /// Both must outlive the model. Throws `std::invalid_argument` as `untangle` does.
  Model(const Digraph& digraph, const UntangleOptions& options);

  [[nodiscard]] const Digraph& graph() const { return graph_; }
  [[nodiscard]] const UntangleOptions& options() const { return options_; }
  [[nodiscard]] Index vertex_count() const { return static_cast<Index>(graph_.vertex_count()); }
  [[nodiscard]] Index edge_count() const { return static_cast<Index>(graph_.edge_count()); }
  [[nodiscard]] Edge ends(EdgeId edge) const { return graph_.edges()[edge]; }
  [[nodiscard]] bool is_loop(EdgeId edge) const { return ends(edge).source == ends(edge).target; }

  [[nodiscard]] Size size(VertexId vertex) const {
    return options_.style.box_sizes.empty() ? options_.style.box_size
                                            : options_.style.box_sizes[vertex];
  }
  [[nodiscard]] const VertexStyle& vertex(VertexId id) const {
    return options_.vertices.empty() ? plain_vertex_ : options_.vertices[id];
  }
  [[nodiscard]] const EdgeStyle& edge(EdgeId id) const {
    return options_.edges.empty() ? plain_edge_ : options_.edges[id];
  }
  /// The port at the vertex that the dart leaves.
  [[nodiscard]] const std::optional<Port>& port(Dart dart) const {
    return is_forward(dart) ? edge(edge_of(dart)).source_port : edge(edge_of(dart)).target_port;
  }
  [[nodiscard]] std::optional<std::uint32_t> joint(Dart dart) const {
    return is_forward(dart) ? edge(edge_of(dart)).source_joint : edge(edge_of(dart)).target_joint;
  }
  [[nodiscard]] bool has_port(EdgeId id) const {
    return edge(id).source_port.has_value() || edge(id).target_port.has_value();
  }

  [[nodiscard]] Coordinate box_gap() const {
    return std::max<Coordinate>(options_.style.box_gap, 2);
  }
  [[nodiscard]] Coordinate layer_gap() const {
    return std::max<Coordinate>(options_.style.layer_gap, 4);
  }

  [[nodiscard]] const ClusterTree& clusters() const { return clusters_; }
  [[nodiscard]] const Cluster& cluster(ClusterId id) const { return options_.clusters[id - 1]; }
  /// The innermost cluster of each vertex.
  [[nodiscard]] std::span<const ClusterId> cluster_of() const { return cluster_of_; }

  /// Vertices that must share a layer have the same leader, which is one of them.
  [[nodiscard]] VertexId leader(VertexId vertex) const { return leaders_[vertex]; }
  /// A rank group ties the vertex to its layer.
  [[nodiscard]] bool is_ranked(VertexId vertex) const { return is_ranked_[vertex]; }
  [[nodiscard]] ExtremeRank first_rank() const { return first_rank_; }
  [[nodiscard]] ExtremeRank last_rank() const { return last_rank_; }

  [[nodiscard]] std::string name(VertexId vertex) const;
  /// One sentence for each constraint that the model had to give up.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  void read_clusters();
  void read_ranks();

  const Digraph& graph_;
  const UntangleOptions& options_;
  VertexStyle plain_vertex_;
  EdgeStyle plain_edge_;
  ClusterTree clusters_;
  std::vector<ClusterId> cluster_of_;
  std::vector<VertexId> leaders_;
  std::vector<bool> is_ranked_;
  ExtremeRank first_rank_;
  ExtremeRank last_rank_;
  std::vector<std::string> warnings_;
};

}  // namespace upward::layered
