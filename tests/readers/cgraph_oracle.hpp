// DOT as Graphviz's own library reads it.
#pragma once

#include <string>

#include "io/named/named_graph.hpp"

namespace upward::testing {

/// The first graph of `text`, with its style but without `labels`. Its subgraphs are all those with
/// a rank or with a name that starts with "cluster". Throws if cgraph refuses the text.
[[nodiscard]] io::NamedGraph read_with_cgraph(const std::string& text);

}  // namespace upward::testing
