// Vertices as people name them. Many files number their vertices and keep the names in labels.
#pragma once

#include <array>
#include <string>

#include "io/named/named_graph.hpp"

namespace upward::cli {

/// The id, or `label (id)` if those differ; in quotes where that helps. Safe on a terminal.
[[nodiscard]] std::string spoken_name(const io::NamedGraph& graph, VertexId vertex);

/// The first edge between these two ids or, failing an id, the one vertex with that label.
/// Throws `io::InputError` if there is none.
[[nodiscard]] EdgeId find_edge(const io::NamedGraph& graph, const std::array<std::string, 2>& ends);

}  // namespace upward::cli
