// Follows "Subgraphs and Clusters" in Graphviz's manual.
#include "io/readers/dot/scope.hpp"

#include <optional>

#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

/// Graphviz's rule for a Boolean attribute.
bool is_true(std::string_view value) {
  return is_one_of(value, {"true", "yes"}) || parse_integer<int>(value).value_or(0) != 0;
}

void collect_children(DotScope& scope, std::optional<std::size_t> cluster, DotStyle& style,
                      std::vector<bool>& seen) {
  for (const auto& child : scope.children) {
    child->remove_repeated_vertices(seen);
    const bool is_cluster = child->is_cluster();
    const bool has_rank = !attribute_value(child->attributes, "rank").empty();
    const std::size_t index = style.subgraphs.size();
    if (is_cluster || has_rank) {
      style.subgraphs.push_back(
          {child->name, without_unset(child->attributes), child->vertices, cluster, is_cluster});
    }
    collect_children(*child, is_cluster ? index : cluster, style, seen);

    // As in dot, an outer subgraph's ordering overrules an inner one's, and a vertex's own.
    const std::string_view ordering = attribute_value(child->attributes, "ordering");
    if (!is_one_of(ordering, {"in", "out"})) continue;
    for (const VertexId vertex : child->vertices)
      put_attribute(style.vertices[vertex], {"ordering", std::string(ordering)});
  }
}

}  // namespace

void DotScope::remove_repeated_vertices(std::vector<bool>& seen) {
  std::size_t kept = 0;
  for (const VertexId vertex : vertices) {
    if (!seen[vertex]) vertices[kept++] = vertex;
    seen[vertex] = true;
  }
  vertices.resize(kept);
  for (const VertexId vertex : vertices) seen[vertex] = false;
}

bool DotScope::is_cluster() const {
  if (is_one_of(std::string_view(name).substr(0, 7), {"cluster"})) return true;
  // The braces in `a -> {b c}` inherit `cluster=true`, but nobody means them to get a frame.
  return is_true(
      attribute_value(has_name ? attributes : own_defaults[DotObject::graph], "cluster"));
}

bool DotScope::affects_layout() const {
  return is_cluster() || !attribute_value(attributes, "rank").empty() ||
         !attribute_value(attributes, "ordering").empty();
}

void collect_subgraphs(DotScope& root, DotStyle& style) {
  std::vector<bool> seen(style.vertices.size());
  collect_children(root, std::nullopt, style, seen);
}

}  // namespace upward::io
