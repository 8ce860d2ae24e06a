#include "io/readers/look/groups.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

/// The tree of groups, in preorder, so that all that a group holds is one range.
class GroupTree {
 public:
  explicit GroupTree(std::span<const VertexId> group_of)
      : children_(group_of.size()), begin_(group_of.size()), end_(group_of.size()) {
    for (VertexId vertex = 0; vertex < group_of.size(); ++vertex) {
      if (group_of[vertex] != no_group) children_[group_of[vertex]].push_back(vertex);
    }
    for (VertexId vertex = 0; vertex < group_of.size(); ++vertex) {
      if (group_of[vertex] == no_group) visit(vertex);
    }
  }

  [[nodiscard]] bool is_group(VertexId vertex) const { return !children_[vertex].empty(); }
  /// Outer ones come before those inside them.
  [[nodiscard]] const std::vector<VertexId>& groups() const { return groups_; }
  /// The group itself, and then all that it holds at any depth.
  [[nodiscard]] std::span<const VertexId> subtree(VertexId group) const {
    return std::span(order_).subspan(begin_[group], end_[group] - begin_[group]);
  }
  [[nodiscard]] bool holds(VertexId group, VertexId vertex) const {
    return begin_[group] <= begin_[vertex] && begin_[vertex] < end_[group];
  }

 private:
  /// The readers limit the depth.
  void visit(VertexId vertex) {
    begin_[vertex] = order_.size();
    order_.push_back(vertex);
    if (is_group(vertex)) groups_.push_back(vertex);
    for (const VertexId child : children_[vertex]) visit(child);
    end_[vertex] = order_.size();
  }

  std::vector<std::vector<VertexId>> children_;
  std::vector<VertexId> order_;
  std::vector<VertexId> groups_;
  std::vector<std::size_t> begin_;
  std::vector<std::size_t> end_;
};

/// Moves the edges of groups to vertices. An edge into a group goes to its entry: its first vertex
/// that no edge inside the group points at. An edge out of it starts at its exit: the last vertex
/// that a search from the entry reaches. So a path through a group is still a path, and the group
/// lies between what comes before it and what comes after it. An edge from a group to one of
/// its members starts at the entry, and one the other way ends at the exit.
class EdgeMover {
 public:
  EdgeMover(const GroupTree& document, std::vector<Edge>& edges, std::size_t vertex_count)
      : document_(document), edges_(edges), incident_(vertex_count), marked_(vertex_count) {
    for (EdgeId edge = 0; edge < edges.size(); ++edge) {
      incident_[edges[edge].source].push_back(edge);
      incident_[edges[edge].target].push_back(edge);
    }
  }

  void move_edges_of(VertexId group) {
    if (incident_[group].empty()) return;
    const VertexId entry = entry_of(group);
    const VertexId exit = exit_of(group, entry);
    for (const EdgeId id : incident_[group]) {
      Edge& edge = edges_[id];
      const bool is_within =
          document_.holds(group, edge.source) && document_.holds(group, edge.target);
      const bool is_loop = edge.source == edge.target;
      if (edge.source == group) incident_[edge.source = is_within ? entry : exit].push_back(id);
      if (edge.target == group)
        incident_[edge.target = is_within && !is_loop ? exit : entry].push_back(id);
    }
  }

 private:
  [[nodiscard]] bool is_inside(VertexId group, Edge edge) const {
    return edge.source != edge.target && edge.source != group && edge.target != group &&
           document_.holds(group, edge.source) && document_.holds(group, edge.target);
  }

  [[nodiscard]] VertexId entry_of(VertexId group) const {
    VertexId first = no_group;
    for (const VertexId vertex : document_.subtree(group)) {
      if (document_.is_group(vertex)) continue;
      if (first == no_group) first = vertex;
      const auto points_here = [&](EdgeId edge) {
        return edges_[edge].target == vertex && is_inside(group, edges_[edge]);
      };
      if (std::ranges::none_of(incident_[vertex], points_here)) return vertex;
    }
    return first;
  }

  VertexId exit_of(VertexId group, VertexId entry) {
    std::vector<VertexId> reached{entry};
    marked_[entry] = true;
    VertexId last_sink = no_group;
    for (std::size_t next = 0; next < reached.size(); ++next) {
      bool is_sink = true;
      for (const EdgeId id : incident_[reached[next]]) {
        const Edge edge = edges_[id];
        if (edge.source != reached[next] || !is_inside(group, edge)) continue;
        is_sink = false;
        if (!marked_[edge.target]) reached.push_back(edge.target);
        marked_[edge.target] = true;
      }
      if (is_sink) last_sink = reached[next];
    }
    for (const VertexId vertex : reached) marked_[vertex] = false;
    return last_sink == no_group ? reached.back() : last_sink;
  }

  const GroupTree& document_;
  std::vector<Edge>& edges_;
  std::vector<std::vector<EdgeId>> incident_;
  std::vector<bool> marked_;
};

/// Sets `lhead` and `ltail`, with which an edge stops at a cluster's frame.
void end_edges_at_frames(const GroupTree& document, const NamedGraph& graph, DotStyle& style) {
  for (EdgeId edge = 0; edge < graph.digraph.edge_count(); ++edge) {
    const auto [source, target] = graph.digraph.edges()[edge];
    for (const auto& [name, end] : {std::pair("ltail", source), std::pair("lhead", target)}) {
      if (!document.is_group(end)) continue;
      put_attribute(style.edges[edge], {name, std::string(graph.names[end])});
      put_attribute(style.graph, {"compound", "true"});
    }
  }
}

DotAttributes cluster_attributes(const DotAttributes& of_vertex) {
  DotAttributes attributes{{"cluster", "true"}};
  for (const DotAttribute& attribute : of_vertex) {
    if (is_one_of(attribute.name,
                  {"label", "color", "fillcolor", "penwidth", "fontcolor", "fontname", "fontsize",
                   "url", "tooltip", "direction", "padding", "orderedports"}))
      put_attribute(attributes, attribute);
  }
  std::string style = "rounded";
  if (find_attribute(attributes, "fillcolor") != nullptr) style += ",filled";
  for (const char* line : {"dashed", "dotted"}) {
    if (contains(attribute_value(of_vertex, "style"), line)) (style += ',') += line;
  }
  put_attribute(attributes, {"style", style});
  return without_unset(std::move(attributes));
}

void add_clusters(const GroupTree& document, std::span<const VertexId> group_of,
                  const StringList& names, DotStyle& style) {
  std::vector<std::size_t> cluster_of(group_of.size());
  for (const VertexId group : document.groups()) {
    cluster_of[group] = style.subgraphs.size();
    DotSubgraph& cluster = style.subgraphs.emplace_back();
    cluster.name = names[group];
    cluster.attributes = cluster_attributes(style.vertices[group]);
    cluster.vertices.assign(document.subtree(group).begin(), document.subtree(group).end());
    if (group_of[group] != no_group) cluster.parent = cluster_of[group_of[group]];
    cluster.is_cluster = true;
  }
}

/// Replaces the graph's edges by `edges`, which must not touch a vertex that is removed.
void remove_vertices(NamedGraph& graph, const std::vector<bool>& removed, std::vector<Edge> edges) {
  std::vector<VertexId> new_id(removed.size());
  StringList names;
  StringList labels;
  std::vector<DotAttributes> looks;
  for (VertexId vertex = 0; vertex < removed.size(); ++vertex) {
    if (removed[vertex]) continue;
    new_id[vertex] = static_cast<VertexId>(names.size());
    names.push_back(graph.names[vertex]);
    if (!graph.labels.empty()) labels.push_back(graph.labels[vertex]);
    if (graph.style) looks.push_back(std::move(graph.style->vertices[vertex]));
  }
  for (Edge& edge : edges) edge = {new_id[edge.source], new_id[edge.target]};
  graph.digraph = Digraph(names.size(), std::move(edges));
  graph.names = std::move(names);
  graph.labels = std::move(labels);
  if (!graph.style) return;
  graph.style->vertices = std::move(looks);
  for (DotSubgraph& cluster : graph.style->subgraphs) {
    std::erase_if(cluster.vertices, [&](VertexId vertex) { return removed[vertex]; });
    for (VertexId& vertex : cluster.vertices) vertex = new_id[vertex];
  }
}

}  // namespace

void form_clusters(NamedGraph& graph, std::span<const VertexId> group_of, GroupVertices kept) {
  const GroupTree document(group_of);
  if (graph.style) add_clusters(document, group_of, graph.names, *graph.style);
  if (kept == GroupVertices::all) return;

  std::vector<Edge> edges(graph.digraph.edges().begin(), graph.digraph.edges().end());
  if (kept == GroupVertices::none) {
    if (graph.style) end_edges_at_frames(document, graph, *graph.style);
    EdgeMover mover(document, edges, group_of.size());
    std::for_each(document.groups().rbegin(), document.groups().rend(),
                  [&](VertexId group) { mover.move_edges_of(group); });
  }
  std::vector<bool> removed(group_of.size());
  for (const VertexId group : document.groups()) removed[group] = true;
  for (const Edge edge : edges) removed[edge.source] = removed[edge.target] = false;
  remove_vertices(graph, removed, std::move(edges));
}

}  // namespace upward::io
