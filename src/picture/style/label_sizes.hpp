// Graphviz counts the lines of a label, and the rows and columns of a table, in short integers, and
// Pango measures a line in an integer too. Past their ranges they crash, or give a wrong size.
#pragma once

#include "io/named/named_graph.hpp"
#include "picture/style/style.hpp"

namespace upward::render {

/// Call this before Graphviz sees the graph. Throws `std::runtime_error`, which names the owner of
/// a label that is too large.
void check_label_sizes(const io::NamedGraph& graph, const Style& style);

}  // namespace upward::render
