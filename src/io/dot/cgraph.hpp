// One DOT graph, as Graphviz's cgraph parses it.
#pragma once

#include <cstddef>
#include <string_view>

#include "io/named_graph.hpp"
#include "io/read_options.hpp"

namespace upward::io {

/// `text` is one graph, starting on `line`, that `survey_dot_graph` has passed. Safe from many
/// threads, which take turns. Throws `InputError`.
[[nodiscard]] NamedGraph read_with_cgraph(std::string_view text, std::size_t line,
                                          const ReadOptions& options);

}  // namespace upward::io
