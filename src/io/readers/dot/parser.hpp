// The grammar of DOT.
#pragma once

#include "io/named/named_graph.hpp"
#include "io/readers/dot/tokens.hpp"
#include "io/readers/read_options.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

/// Takes the tokens of one graph, through its closing brace. Throws `InputError`.
[[nodiscard]] NamedGraph parse_dot_graph(const SourceText& source, const ReadOptions& options,
                                         DotTokens& tokens);

}  // namespace upward::io
