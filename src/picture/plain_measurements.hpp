// Measures a graph in the plain look.
#pragma once

#include "named/named_graph.hpp"
#include "page/measurements.hpp"

namespace upward::render {

[[nodiscard]] Measurements measure_plain(const io::NamedGraph& graph);

}  // namespace upward::render
