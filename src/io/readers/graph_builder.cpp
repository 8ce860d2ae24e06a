// A repeated or undeclared id is refused. It may be a typing error, and any guess at what was meant
// could change the verdict.
#include "io/readers/graph_builder.hpp"

#include <string>
#include <utility>

#include "io/files/limits.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {

VertexId GraphBuilder::add_vertex(std::size_t offset, std::string_view id,
                                  std::optional<std::string_view> label) {
  const auto count = static_cast<VertexId>(vertices_.size());
  if (count == limits::vertices) source_.fail(offset, past_limit(limits::vertices, "vertices"));
  if (vertices_.intern(id) != count) source_.fail(offset, "two vertices have the id " + quote(id));
  if (labels_.empty() && label.value_or(id) == id) return count;
  while (labels_.size() < count) labels_.push_back(vertices_.names()[labels_.size()]);
  labels_.push_back(label.value_or(id));
  return count;
}

void GraphBuilder::add_edge(std::size_t offset, std::string_view source, std::string_view target) {
  if (edge_count() == limits::edges) source_.fail(offset, past_limit(limits::edges, "edges"));
  edge_ends_.push_back(source);
  edge_ends_.push_back(target);
  edge_offsets_.push_back(static_cast<std::uint32_t>(offset));
}

void GraphBuilder::set_group(std::size_t offset, VertexId vertex, std::string_view group) {
  memberships_.push_back({offset, vertex, std::string(group)});
}

void GraphBuilder::found_undirected(std::size_t offset, std::string_view subject) {
  if (options_.refuses_undirected()) source_.fail(offset, undirected(subject));
  if (!options_.marks_undirected() || edge_count() == 0) return;
  undirected_edges_.resize(edge_count());
  undirected_edges_.back() = true;
}

void GraphBuilder::style_vertex(VertexId vertex, Look look) {
  if (!keeps_style() || look.empty()) return;
  if (vertex >= vertex_looks_.size()) vertex_looks_.resize(vertex + 1);
  vertex_looks_[vertex] = std::move(look);
}

void GraphBuilder::style_last_edge(Look look) {
  if (!keeps_style() || look.empty()) return;
  edge_looks_.resize(edge_count());
  edge_looks_.back() = std::move(look);
}

void GraphBuilder::place_vertex(VertexId vertex, Place place) {
  if (vertex >= places_.size()) places_.resize(vertex + 1);
  places_[vertex] = place;
}

std::optional<VertexId> GraphBuilder::find(std::string_view id) {
  const auto exact = vertices_.find(id);
  if (exact || !matches_integers_) return exact;
  const auto integer = [](std::string_view text) {
    take_prefix(text, "+");
    return parse_integer<std::int64_t>(text);
  };
  if (!integer_ids_) {
    integer_ids_.emplace();
    for (VertexId vertex = 0; vertex < vertices_.size(); ++vertex) {
      const auto number = integer(vertices_.names()[vertex]);
      // Two spellings of one number leave it open which is meant.
      if (number && !integer_ids_->emplace(*number, vertex).second)
        integer_ids_->at(*number) = no_group;
    }
  }
  const auto number = integer(id);
  const auto found = number ? integer_ids_->find(*number) : integer_ids_->end();
  if (found == integer_ids_->end() || found->second == no_group) return std::nullopt;
  return found->second;
}

void GraphBuilder::declare_edge_ends() {
  for (std::size_t end = 0; end < edge_ends_.size(); ++end) {
    if (!vertices_.find(edge_ends_[end])) add_vertex(edge_offsets_[end / 2], edge_ends_[end]);
  }
}

/// A group that does not exist, or that would come to hold itself, is ignored.
std::vector<VertexId> GraphBuilder::group_of_each_vertex() {
  std::vector<VertexId> group_of(vertices_.size(), no_group);
  const auto walk_up = [&](VertexId from, VertexId goal, std::size_t offset) {
    for (std::size_t depth = 0; from != goal && from != no_group; from = group_of[from]) {
      if (++depth > limits::nesting)
        source_.fail(offset, past_limit(limits::nesting, "levels of nesting"));
    }
    return from;
  };
  for (const auto& [offset, vertex, id] : memberships_) {
    const VertexId group = find(id).value_or(no_group);
    if (walk_up(group, vertex, offset) != vertex) group_of[vertex] = group;
  }
  // A chain that was joined from its inner end has not been walked in full yet.
  for (const Membership& membership : memberships_)
    walk_up(membership.vertex, no_group, membership.offset);
  return group_of;
}

NamedGraph GraphBuilder::finish(GroupVertices kept) && {
  const auto vertex_at = [this](std::size_t end) {
    if (const auto vertex = find(edge_ends_[end])) return *vertex;
    source_.fail(edge_offsets_[end / 2],
                 "this edge ends at " + quote(edge_ends_[end]) + ", but no vertex has that id");
  };
  std::vector<Edge> edges(edge_count());
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    edges[edge] = {vertex_at(2 * edge), vertex_at(2 * edge + 1)};
  }
  for (VertexId vertex = 0; options_.keep_places && vertex < places_.size(); ++vertex) {
    const std::optional<Place>& place = places_[vertex];
    if (!place) continue;
    if (vertex >= vertex_looks_.size()) vertex_looks_.resize(vertex + 1);
    vertex_looks_[vertex].set("pos", std::to_string(place->x) + ',' + std::to_string(-place->y));
  }
  if (const auto rankdir = rankdir_of_places(places_, edges)) graph_look_.set("rankdir", *rankdir);
  if (keeps_style() && options_.groups_as_clusters) kept = GroupVertices::none;
  if (!keeps_style() && kept == GroupVertices::all) memberships_.clear();
  const auto group_of = memberships_.empty() ? std::vector<VertexId>() : group_of_each_vertex();

  NamedGraph graph;
  graph.digraph = Digraph(vertices_.size(), std::move(edges));
  graph.names = std::move(vertices_).release();
  graph.labels = std::move(labels_);
  if (!undirected_edges_.empty()) undirected_edges_.resize(edge_count());
  graph.undirected_edges = std::move(undirected_edges_);
  const bool has_look =
      !graph_look_.empty() || !vertex_looks_.empty() || !edge_looks_.empty() || !group_of.empty();
  if (keeps_style() && has_look) {
    graph.style = complete_style(graph, std::move(graph_look_), std::move(vertex_looks_),
                                 std::move(edge_looks_));
  }
  if (!group_of.empty()) form_clusters(graph, group_of, kept);
  return graph;
}

}  // namespace upward::io
