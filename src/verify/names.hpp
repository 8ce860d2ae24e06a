// How a flaw names vertices and edges.
#pragma once

#include <string>

#include "upward/graph.hpp"
#include "upward/verify.hpp"

namespace upward::verifier {

struct Names {
  const Digraph& graph;
  const VerifyOptions& options;

  [[nodiscard]] std::string vertex(VertexId id) const {
    return options.name ? options.name(id) : std::to_string(id);
  }
  [[nodiscard]] std::string edge(EdgeId id) const {
    return vertex(graph.edges()[id].source) + " -> " + vertex(graph.edges()[id].target);
  }
};

}  // namespace upward::verifier
