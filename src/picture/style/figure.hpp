// From a style to the figure that the core lays out.
#pragma once

#include "io/named/named_graph.hpp"
#include "picture/style/style.hpp"
#include "upward/figure.hpp"

namespace upward::render {

/// Adds what the style asks for to a figure that holds the sizes of all vertices, edges, clusters
/// and labels.
void add_wishes(const Digraph& graph, const Style& style, Figure& figure);

/// Turns the places of an earlier picture from the flow to the page, and warns if there are none.
void turn_to_page(std::vector<std::optional<Point>>& like, PageDirection direction,
                  std::vector<std::string>& warnings);

/// Rounds up. Throws `std::runtime_error` if it is too large for a layout.
[[nodiscard]] Size size_around(Spot extent);

}  // namespace upward::render
