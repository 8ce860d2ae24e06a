// Graphviz as a typesetter: it sizes and paints what we have placed. It lays out nothing but edges
// that come without a route.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "named/named_graph.hpp"
#include "render/scene.hpp"

namespace upward::render {

/// A graph in DOT's terms. Each vertex has a `pos`.
struct Sheet {
  std::string title;
  std::vector<std::string> names;
  std::vector<Edge> edges;
  io::DotStyle style;
};

/// Replaces the attribute, or adds it.
void set_attribute(io::DotAttributes& attributes, std::string_view name, std::string value);

struct Typeset {
  /// The graph's group, then one per edge and one per vertex, in the sheet's order.
  Scene scene;
  std::vector<Spot> vertex_sizes;
  std::vector<std::optional<Spot>> edge_label_sizes;
};

// Both add Graphviz's complaints to `warnings`.

[[nodiscard]] Typeset typeset(const Sheet& sheet, std::vector<std::string>& warnings);

/// `format` is as after the `-T` of Graphviz's commands.
[[nodiscard]] std::string paint(const Sheet& sheet, const char* format,
                                std::vector<std::string>& warnings);

}  // namespace upward::render
