// Measures a graph in the plain look.
#pragma once

#include "io/named/named_graph.hpp"
#include "picture/style/style.hpp"
#include "upward/figure.hpp"

namespace upward::render {

[[nodiscard]] Figure measure_plain(const io::NamedGraph& graph, const Style& style);

}  // namespace upward::render
