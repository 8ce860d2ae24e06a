#include "picture/style/subgraphs.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <unordered_set>

#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::render {
namespace {

std::optional<RankGroup::Kind> rank_kind(std::string_view word) {
  constexpr std::array<std::string_view, 5> words{"same", "min", "max", "source", "sink"};
  const auto found = std::ranges::find(words, word);
  if (found == words.end()) return std::nullopt;
  return static_cast<RankGroup::Kind>(found - words.begin());
}

/// Adds only the first warning of a kind, as a file may repeat one mistake many times.
class FirstWarning {
 public:
  explicit FirstWarning(std::vector<std::string>& warnings) : warnings_(warnings) {}

  void add(std::string warning) {
    if (!std::exchange(said_, true)) warnings_.push_back(std::move(warning));
  }

 private:
  std::vector<std::string>& warnings_;
  bool said_ = false;
};

/// Without `newrank`, dot ranks each cluster by itself. The cluster's own `rank` then counts for
/// nothing, and that of a subgraph in it does not reach outside. We keep a cluster's `rank=same`
/// where it flattens no edge.
std::optional<RankGroup::Kind> rank_as_in_dot(const io::NamedGraph& graph,
                                              const io::DotSubgraph& subgraph,
                                              RankGroup::Kind kind) {
  if (!subgraph.is_cluster) return subgraph.parent ? RankGroup::Kind::same : kind;
  if (kind != RankGroup::Kind::same) return std::nullopt;
  const std::unordered_set members(subgraph.vertices.begin(), subgraph.vertices.end());
  const auto is_inside = [&members](Edge edge) {
    return edge.source != edge.target && members.contains(edge.source) &&
           members.contains(edge.target);
  };
  return std::ranges::any_of(graph.digraph.edges(), is_inside) ? std::nullopt : std::optional(kind);
}

void read_clusters(const io::NamedGraph& graph, const io::DotStyle& asked, Style& style,
                   std::vector<std::string>& warnings) {
  FirstWarning overlap(warnings);
  // The innermost cluster so far of each vertex, and the cluster that each subgraph has become.
  std::vector<std::optional<std::size_t>> innermost(graph.digraph.vertex_count());
  std::vector<std::optional<std::size_t>> cluster_of(asked.subgraphs.size());
  for (std::size_t index = 0; index < asked.subgraphs.size(); ++index) {
    const io::DotSubgraph& subgraph = asked.subgraphs[index];
    if (!subgraph.is_cluster || (subgraph.parent && !cluster_of[*subgraph.parent])) continue;
    ClusterStyle cluster{subgraph.name, subgraph.attributes, {}, std::nullopt, index};
    if (subgraph.parent) cluster.parent = cluster_of[*subgraph.parent];
    for (const VertexId vertex : subgraph.vertices) {
      std::optional<std::size_t>& home = innermost[vertex];
      if (home == cluster.parent) {
        home = style.clusters.size();
        cluster.vertices.push_back(vertex);
      } else if (home && *home < style.clusters.size()) {
        overlap.add(io::quote(graph.names[vertex]) + " cannot be in both " +
                    io::quote(style.clusters[*home].name) + " and " + io::quote(subgraph.name) +
                    ", and stays in the first");
      }
    }
    if (cluster.vertices.empty()) continue;
    std::ranges::sort(cluster.vertices);
    cluster_of[index] = style.clusters.size();
    style.clusters.push_back(std::move(cluster));
  }
}

}  // namespace

void read_subgraphs(const io::NamedGraph& graph, const io::DotStyle& asked, Style& style,
                    std::vector<std::string>& warnings) {
  if (asked.subgraphs.empty()) return;
  if (!io::is_one_of(attribute_value(asked.graph, "clusterrank"), {"none", "global"})) {
    read_clusters(graph, asked, style, warnings);
  }
  FirstWarning unknown(warnings);
  const bool is_new = style.clusters.empty() || flag_of(asked.graph, "newrank", false);
  for (const io::DotSubgraph& subgraph : asked.subgraphs) {
    const std::string_view rank = attribute_value(subgraph.attributes, "rank");
    // A cluster that merely inherits the graph's `rank` does not ask for one.
    if (rank.empty() || (subgraph.is_cluster && rank == attribute_value(asked.graph, "rank")))
      continue;
    if (const auto kind = rank_kind(rank)) {
      const auto kept = is_new ? kind : rank_as_in_dot(graph, subgraph, *kind);
      if (kept && !subgraph.vertices.empty()) style.ranks.push_back({subgraph.vertices, *kept});
    } else {
      unknown.add("rank=" + io::quote(rank) + " is not same, min, max, source or sink");
    }
  }
}

void read_frame_ends(const io::NamedGraph& graph, Style& style,
                     std::vector<std::string>& warnings) {
  FirstWarning ignored(warnings);
  std::unordered_map<std::string_view, std::size_t> named;
  std::unordered_set<std::string_view> repeated;
  for (std::size_t index = 0; index < style.clusters.size(); ++index) {
    if (!named.emplace(style.clusters[index].name, index).second)
      repeated.insert(style.clusters[index].name);
  }
  for (EdgeId edge = 0; edge < style.edges.size(); ++edge) {
    for (const End end : {End::tail, End::head}) {
      const std::string key = end == End::tail ? "ltail" : "lhead";
      const std::string_view name = attribute_value(style.edges[edge], key);
      if (name.empty()) continue;
      auto [own, other] = graph.digraph.edges()[edge];
      if (end == End::head) std::swap(own, other);
      const auto found = named.find(name);
      const auto holds = [&](VertexId vertex) {
        return std::ranges::binary_search(style.clusters[found->second].vertices, vertex);
      };
      const std::string start = key + '=' + io::quote(name) + " is ignored, as ";
      if (!flag_of(style.graph, "compound", false)) {
        ignored.add(start + "the graph does not set compound=true");
      } else if (found == named.end()) {
        ignored.add(start + "no cluster with vertices has that name");
      } else if (repeated.contains(name)) {
        ignored.add(start + "two clusters have that name");
      } else if (!holds(own)) {
        ignored.add(start + io::quote(graph.names[own]) + " is not in that cluster");
      } else if (holds(other) && graph.format == io::Format::dot) {
        ignored.add(start + "both ends of its edge are in that cluster");
      } else {
        style.frame_ends[{edge, end}] = found->second;
      }
    }
  }
}

}  // namespace upward::render
