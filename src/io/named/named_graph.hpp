// A graph as its file gave it: the digraph, and what the file says about its vertices and edges.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/named/format.hpp"
#include "io/text/string_list.hpp"
#include "upward/graph.hpp"

namespace upward::io {

struct DotAttribute {
  std::string name;
  /// Without its quotes. Escapes such as `\N` and `\l` are not expanded.
  std::string value;
  /// The value stood in angle brackets.
  bool is_html = false;

  friend bool operator==(const DotAttribute&, const DotAttribute&) = default;
};

/// Inherited defaults are included. Unset attributes are not; an empty vertex `label` is set.
using DotAttributes = std::vector<DotAttribute>;

/// The attribute of that name, or null.
[[nodiscard]] const DotAttribute* find_attribute(const DotAttributes& attributes,
                                                 std::string_view name);

/// The value of that attribute; empty if there is none.
[[nodiscard]] std::string_view attribute_value(const DotAttributes& attributes,
                                               std::string_view name);

/// Adds an attribute to a list that is sorted by name, or replaces the one of the same name.
void put_attribute(DotAttributes& attributes, DotAttribute attribute);

/// Drops the attributes with an empty value, which DOT takes as not set, but for `exception`.
[[nodiscard]] DotAttributes without_unset(DotAttributes attributes,
                                          std::string_view exception = {});

/// A subgraph that says something about the layout: a cluster, or a group with a `rank`.
struct DotSubgraph {
  /// As the file spelled it; empty if it has none.
  std::string name;
  /// Those that it inherits from the graphs around it are included.
  DotAttributes attributes;
  /// All that it holds, at any depth, in the order of their first mention in it.
  std::vector<VertexId> vertices;
  /// The index of the nearest cluster around it, which comes earlier in the list.
  std::optional<std::size_t> parent;
  bool is_cluster = false;
};

/// How a file wants its graph to look, in the terms of DOT whatever its format.
struct DotStyle {
  /// Those of the root graph, `rankdir` among them.
  DotAttributes graph;
  /// One list per vertex.
  std::vector<DotAttributes> vertices;
  /// One list per edge. Ports appear as `tailport` and `headport`.
  std::vector<DotAttributes> edges;
  std::vector<DotSubgraph> subgraphs{};
};

/// All text is valid UTF-8. Edges keep the file's order.
struct NamedGraph {
  Digraph digraph;
  /// One distinct id per vertex, as the file spelled it.
  StringList names;
  /// One plain text per vertex, with `\n` between its lines; or none, if the file has no labels.
  StringList labels;
  /// The graph's own name; often empty.
  std::string title;
  /// Set only with `ReadOptions::keep_style`: always for DOT, and for another format if the file
  /// says how the graph should look.
  std::optional<DotStyle> style;
  Format format = Format::edges;
  /// One flag per edge, or none. Only `ReadOptions::keep_undirected` sets any.
  std::vector<bool> undirected_edges{};

  [[nodiscard]] bool is_undirected(EdgeId edge) const {
    return !undirected_edges.empty() && undirected_edges[edge];
  }

  /// What a picture shows in the vertex's box.
  [[nodiscard]] std::string_view label(VertexId vertex) const {
    return labels.empty() ? names[vertex] : labels[vertex];
  }
};

}  // namespace upward::io
