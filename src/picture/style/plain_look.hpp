// The look of a graph that asks for none: labels in rounded boxes, with frames around clusters. It
// is simple enough to be measured and painted without Graphviz, which is many times faster.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "io/named/named_graph.hpp"
#include "picture/style/style.hpp"
#include "upward/drawing.hpp"

namespace upward::render {

namespace plain {

inline constexpr const char* font_family = "Helvetica";
struct TextSize {
  double font;
  double line_height;
};
inline constexpr TextSize text{14, 17};
inline constexpr TextSize edge_text{12, 14};
inline constexpr double arrow_length = 9;
inline constexpr double corner_radius = 8;
/// Between the text and each side of its box.
inline constexpr Size padding{10, 8};
inline constexpr Size least_box{54, 36};

inline constexpr std::uint32_t text_color = 0x1f2933;
inline constexpr std::uint32_t line_color = 0x3e4c59;
inline constexpr std::uint32_t box_color = 0xeef3f9;
inline constexpr std::uint32_t frame_color = 0x9aa5b1;
inline constexpr std::uint32_t frame_fill_color = 0xfafbfc;
inline constexpr std::uint32_t paper_color = 0xffffff;

}  // namespace plain

/// A marked edge is dashed, in this colour and width, whatever its file says.
inline constexpr std::uint32_t mark_color = 0xd62828;
inline constexpr double mark_width = 2;

/// The texts of the edges and of the clusters that have one, by their index.
struct PlainLabels {
  std::vector<std::pair<EdgeId, std::string>> of_edges;
  std::vector<std::pair<std::size_t, std::string>> of_clusters;
};

[[nodiscard]] PlainLabels plain_labels(const io::NamedGraph& graph, const Style& style);

/// Says the plain look in DOT's terms, wherever the style says nothing else.
void add_plain_look(const io::NamedGraph& graph, Style& style);

/// Adds what Graphviz can only be told by attributes: the direction, which edges are undirected,
/// and which are marked.
void complete_for_graphviz(const io::NamedGraph& graph, std::span<const EdgeId> marked,
                           Style& style);

}  // namespace upward::render
