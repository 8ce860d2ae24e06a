// In GraphML, GML, JSON and Mermaid, a group is a node that holds other nodes, and an edge may end
// at it. In DOT, a cluster is no node. This turns the one into the other.
#pragma once

#include <cstdint>
#include <span>

#include "io/named/named_graph.hpp"

namespace upward::io {

inline constexpr VertexId no_group = ~VertexId{0};

/// Which groups stay in the graph as vertices.
enum class GroupVertices : std::uint8_t {
  all,
  /// Those at which an edge ends.
  linked,
  /// None. An edge of a group moves to a vertex inside it, and is drawn up to the group's frame.
  none
};

/// `group_of` gives the group around each vertex, and must describe a forest. If the graph has a
/// style, every group becomes a cluster in it.
void form_clusters(NamedGraph& graph, std::span<const VertexId> group_of, GroupVertices kept);

}  // namespace upward::io
