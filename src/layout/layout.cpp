// The public calls.
#include "upward/layout.hpp"

#include <stdexcept>

#include "layout/pipeline.hpp"
#include "upward/verify.hpp"

namespace upward {

LayoutResult layout(const Digraph& graph, const LayoutStyle& style, const Options& options) {
  return layered::find_layout(graph, style, options, static_cast<VertexId>(graph.vertex_count()));
}

Drawing layout(const Digraph& graph, const Embedding& embedding, const LayoutStyle& style) {
  if (const Verification check = verify(graph, embedding); !check) {
    throw std::invalid_argument("not an upward planar embedding of the graph: " + check.flaw);
  }
  return layered::draw_embedding(graph, embedding, style);
}

}  // namespace upward
