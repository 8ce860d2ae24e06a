#include "layout/model.hpp"

#include <array>
#include <cstdlib>
#include <stdexcept>

#include "layout/disjoint_sets.hpp"

namespace upward::layered {
namespace {

constexpr std::uint32_t max_weight = 10'000;
constexpr std::uint32_t max_min_length = 1'000;

void require(bool holds, const char* message) {
  if (!holds) throw std::invalid_argument(message);
}

void check_length(Coordinate length) {
  require(length >= 0 && length <= LayoutStyle::max_length,
          "a length is negative, or past LayoutStyle::max_length");
}

void check_size(Size size) {
  check_length(size.width);
  check_length(size.height);
}

void check_port(const std::optional<Port>& port) {
  if (!port) return;
  check_size(port->area.size);
  for (const Coordinate offset : {port->area.center.x, port->area.center.y}) {
    require(offset >= -LayoutStyle::max_length && offset <= LayoutStyle::max_length,
            "a port lies past LayoutStyle::max_length");
  }
}

void check_options(const Digraph& graph, const UntangleOptions& options) {
  const LayoutStyle& style = options.style;
  require(style.box_sizes.empty() || style.box_sizes.size() == graph.vertex_count(),
          "box_sizes must be empty, or hold one size per vertex");
  require(options.vertices.empty() || options.vertices.size() == graph.vertex_count(),
          "vertices must be empty, or hold one style per vertex");
  require(options.edges.empty() || options.edges.size() == graph.edge_count(),
          "edges must be empty, or hold one style per edge");
  require(options.like.empty() || options.like.size() == graph.vertex_count(),
          "like must be empty, or hold one place per vertex");
  require(!options.fit || (options.fit->width > 0 && options.fit->height > 0),
          "fit must be positive");
  require(options.effort > 0, "the effort must be positive");
  check_length(style.box_gap);
  check_length(options.edge_gap.value_or(0));
  check_length(style.layer_gap);
  check_size(style.box_size);
  check_length(options.pack.value_or(0));
  require(options.aspect.value_or(1) >= 0.01 && options.aspect.value_or(1) <= 100,
          "the aspect must be from 0.01 to 100");
  std::ranges::for_each(style.box_sizes, check_size);
  for (const VertexStyle& vertex : options.vertices) {
    check_size(vertex.outside_label.value_or(Size{}));
  }
  for (const EdgeStyle& edge : options.edges) {
    require(edge.weight <= max_weight, "the weight of an edge is past 10,000");
    require(edge.min_length <= max_min_length, "the least length of an edge is past 1,000");
    check_size(edge.label.value_or(Size{}));
    check_length(edge.source_lead);
    check_length(edge.target_lead);
    check_port(edge.source_port);
    check_port(edge.target_port);
    for (const std::optional<std::size_t> index : {edge.source_cluster, edge.target_cluster})
      require(!index || *index < options.clusters.size(), "an edge ends at an unknown cluster");
  }
  const auto in_graph = [&](VertexId vertex) { return vertex < graph.vertex_count(); };
  for (std::size_t index = 0; index < options.clusters.size(); ++index) {
    const Cluster& cluster = options.clusters[index];
    require(std::ranges::all_of(cluster.vertices, in_graph),
            "a cluster holds a vertex that is not in the graph");
    require(!cluster.parent || *cluster.parent < index, "a cluster must come after its parent");
    check_size(cluster.label);
    check_length(cluster.margin);
    const auto [left, right, bottom, top] = cluster.padding.value_or(Padding());
    std::ranges::for_each(std::array{left, right, bottom, top}, check_length);
    require(std::ranges::all_of(cluster.ports, in_graph, &ClusterPort::vertex),
            "a cluster's port is not in the graph");
  }
  for (const RankGroup& group : options.ranks) {
    require(std::ranges::all_of(group.vertices, in_graph),
            "a rank group holds a vertex that is not in the graph");
  }
}

}  // namespace

Model::Model(const Digraph& digraph, const UntangleOptions& options)
    : graph_(digraph), options_(options) {
  check_options(digraph, options);
  read_clusters();
  read_ranks();
}

std::string Model::name(VertexId vertex) const {
  return options_.name ? options_.name(vertex) : std::to_string(vertex);
}

void Model::read_clusters() {
  std::vector<ClusterId> parents{whole_graph};
  for (const Cluster& cluster : options_.clusters) {
    parents.push_back(cluster.parent ? static_cast<ClusterId>(*cluster.parent + 1) : whole_graph);
  }
  clusters_ = ClusterTree(std::move(parents));
  cluster_of_.assign(vertex_count(), whole_graph);
  std::vector<bool> is_reported(vertex_count());
  for (ClusterId id = 1; id < clusters_.size(); ++id) {
    for (const VertexId vertex : cluster(id).vertices) {
      if (clusters_.contains(cluster_of_[vertex], id)) {
        cluster_of_[vertex] = id;
      } else if (!is_reported[vertex]) {
        is_reported[vertex] = true;
        warnings_.push_back(name(vertex) +
                            " is in two clusters that are not nested, and stays in the first");
      }
    }
  }
}

void Model::read_ranks() {
  using Kind = RankGroup::Kind;
  DisjointSets groups(vertex_count());
  is_ranked_.assign(vertex_count(), false);
  for (const RankGroup& group : options_.ranks) {
    for (const VertexId vertex : group.vertices) {
      groups.join(group.vertices.front(), vertex);
      if (group.kind != Kind::same || group.vertices.size() > 1) is_ranked_[vertex] = true;
    }
  }
  for (const RankGroup& group : options_.ranks) {
    if (group.kind == Kind::same || group.vertices.empty()) continue;
    const bool is_first = group.kind == Kind::min || group.kind == Kind::source;
    ExtremeRank& rank = is_first ? first_rank_ : last_rank_;
    const VertexId opposite = (is_first ? last_rank_ : first_rank_).leader;
    const VertexId member = group.vertices.front();
    if (opposite != absent && groups.find(opposite) == groups.find(member)) {
      warnings_.push_back(name(member) + " cannot be in both the first and the last layer, and " +
                          (is_first ? "stays in the last" : "stays in the first"));
      continue;
    }
    if (rank.leader == absent) rank.leader = groups.find(member);
    groups.join(rank.leader, member);
    rank.is_exclusive |= group.kind == Kind::source || group.kind == Kind::sink;
  }
  leaders_.resize(vertex_count());
  for (VertexId vertex = 0; vertex < vertex_count(); ++vertex) {
    leaders_[vertex] = groups.find(vertex);
  }
}

}  // namespace upward::layered
