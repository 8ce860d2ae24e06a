// One DOT graph, as Graphviz's cgraph parses it.
#pragma once

#include <cstddef>
#include <string_view>

#include "named/named_graph.hpp"

namespace upward::io {

/// `text` is what `survey_dot_graph` gave for the graph on `line`. Safe from many threads, which
/// take turns. Throws `InputError`.
[[nodiscard]] NamedGraph read_with_cgraph(std::string_view text, std::size_t line, bool keep_style);

}  // namespace upward::io
