// The formats that we spell out ourselves, one file each.
#pragma once

#include <string>

#include "io/named/named_graph.hpp"
#include "layout/page/geometry.hpp"
#include "picture/style/style.hpp"
#include "picture/writers/display_list.hpp"

namespace upward::render {

[[nodiscard]] std::string write_svg(const DisplayList& list);
[[nodiscard]] std::string write_tikz(const DisplayList& list);
[[nodiscard]] std::string write_graphml(const io::NamedGraph& graph, const Page& page);
/// `style` must say the whole look in DOT's terms.
[[nodiscard]] std::string write_dot(const io::NamedGraph& graph, Style style, const Page& page);

}  // namespace upward::render
