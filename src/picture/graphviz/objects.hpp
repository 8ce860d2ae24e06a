// What a layout engine does with Graphviz's objects: it has them sized, and tells them their
// places. The command and the plugin for `dot` share this.
#pragma once

#include <functional>
#include <vector>

#include "layout/page/geometry.hpp"
#include "picture/graphviz/libgvc.hpp"
#include "picture/style/style.hpp"

namespace upward::render {

/// In the order of the digraph's ids and of `Style::clusters`.
struct GraphvizObjects {
  graph_t* root = nullptr;
  std::vector<node_t*> nodes;
  std::vector<edge_t*> edges;
  std::vector<graph_t*> clusters;
};

/// Has Graphviz make the shapes, labels and ports, and calls `after_each` after every object. Call
/// it from a layout engine whose clean-up is `free_objects`.
void initialize_objects(const GraphvizObjects& objects, const Style& style,
                        const std::function<void()>& after_each);
void free_objects(graph_t* root);

[[nodiscard]] Figure measure_objects(const GraphvizObjects& objects, const Style& style);

/// After this, Graphviz can paint the graph in any of its formats.
void place_objects(const GraphvizObjects& objects, const Page& page);

}  // namespace upward::render
