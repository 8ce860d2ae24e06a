// The first step toward a picture: what a file asks for, cut down to what we can safely honour.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "io/named/named_graph.hpp"
#include "picture/style/attributes.hpp"
#include "upward/figure.hpp"

namespace upward::render {

/// Who lays the graph out. `draw` honours no constraint, as one could force a crossing.
enum class Method { draw, untangle };

enum class End { tail, head };

struct ClusterStyle {
  std::string name;
  Attributes attributes;
  /// All that it holds, at any depth; at least one.
  std::vector<VertexId> vertices;
  std::optional<std::size_t> parent;
  /// Its index in `io::DotStyle::subgraphs`.
  std::size_t subgraph = 0;
};

/// No attribute here names a file or runs a script, and every number is within safe bounds.
struct Style {
  PageDirection direction = PageDirection::up;
  Attributes graph;
  /// Each is empty, or has one list per vertex or edge.
  std::vector<Attributes> vertices;
  std::vector<Attributes> edges;
  /// Any two are nested or share no vertex. A parent comes before its children.
  std::vector<ClusterStyle> clusters;
  std::vector<RankGroup> ranks;
  /// The ends of edges that stop at the frame of a cluster, from `ltail` and `lhead`.
  std::map<std::pair<EdgeId, End>, std::size_t> frame_ends;
  /// False if the plain look will do, which needs no Graphviz.
  bool has_look = false;

  [[nodiscard]] const Attributes& vertex(VertexId id) const;
  [[nodiscard]] const Attributes& edge(EdgeId id) const;
};

/// What `read_style` had to leave out.
struct StyleLosses {
  /// The names of attributes that we do not know or do not honour, in sorted order.
  std::vector<std::string> ignored;
  /// One line for each other kind of loss. They are safe on a terminal.
  std::vector<std::string> warnings;
};

/// Without a `direction`, the file decides. Throws `std::runtime_error` for a label that Graphviz
/// could not bear.
[[nodiscard]] Style read_style(const io::NamedGraph& graph, Method method,
                               std::optional<PageDirection> direction, StyleLosses& losses);

/// The warning about attributes that are ignored.
[[nodiscard]] std::string ignored_warning(const std::vector<std::string>& names);

}  // namespace upward::render
