// A repeated or undeclared id is refused, not mended: either may stand for another graph.
#include "readers/graph_builder.hpp"

#include <string>
#include <utility>

#include "files/limits.hpp"
#include "text/escape.hpp"

namespace upward::io {

void GraphBuilder::add_vertex(std::size_t offset, std::string_view id,
                              std::optional<std::string_view> label) {
  const std::size_t count = vertices_.size();
  if (count == limits::vertices) source_.fail(offset, past_limit(limits::vertices, "vertices"));
  if (vertices_.intern(id) != count) source_.fail(offset, "two vertices have the id " + quote(id));
  if (labels_.empty() && label.value_or(id) == id) return;
  while (labels_.size() < count) labels_.push_back(vertices_.names()[labels_.size()]);
  labels_.push_back(label.value_or(id));
}

void GraphBuilder::add_edge(std::size_t offset, std::string_view source, std::string_view target) {
  if (edge_count() == limits::edges) source_.fail(offset, past_limit(limits::edges, "edges"));
  edge_ends_.push_back(source);
  edge_ends_.push_back(target);
  edge_offsets_.push_back(static_cast<std::uint32_t>(offset));
}

void GraphBuilder::found_undirected(std::size_t offset, std::string_view subject) const {
  if (!assume_directed_) source_.fail(offset, undirected(subject));
}

void GraphBuilder::declare_edge_ends() {
  for (std::size_t end = 0; end < edge_ends_.size(); ++end) {
    if (!vertices_.find(edge_ends_[end])) add_vertex(edge_offsets_[end / 2], edge_ends_[end]);
  }
}

NamedGraph GraphBuilder::finish() && {
  const auto vertex_at = [this](std::size_t end) {
    if (const auto vertex = vertices_.find(edge_ends_[end])) return *vertex;
    source_.fail(edge_offsets_[end / 2],
                 "this edge ends at " + quote(edge_ends_[end]) + ", but no vertex has that id");
  };
  std::vector<Edge> edges(edge_count());
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    edges[edge] = {vertex_at(2 * edge), vertex_at(2 * edge + 1)};
  }
  NamedGraph graph;
  graph.digraph = Digraph(vertices_.size(), std::move(edges));
  graph.names = std::move(vertices_).release();
  graph.labels = std::move(labels_);
  return graph;
}

}  // namespace upward::io
