// Paints a page in the plain look.
#pragma once

#include <span>

#include "io/named/named_graph.hpp"
#include "picture/style/style.hpp"
#include "picture/writers/display_list.hpp"

namespace upward::render {

[[nodiscard]] DisplayList paint_plain(const io::NamedGraph& graph, const Style& style,
                                      const Page& page, std::span<const EdgeId> marked);

}  // namespace upward::render
