// Measures a graph in the plain look.
#pragma once

#include "io/named/named_graph.hpp"
#include "picture/page/measurements.hpp"

namespace upward::render {

[[nodiscard]] Measurements measure_plain(const io::NamedGraph& graph);

}  // namespace upward::render
