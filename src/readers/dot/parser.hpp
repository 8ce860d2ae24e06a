// The grammar of DOT.
#pragma once

#include "named/named_graph.hpp"
#include "readers/dot/tokens.hpp"
#include "readers/read_options.hpp"
#include "readers/source_text.hpp"

namespace upward::io {

/// Takes the tokens of one graph, through its closing brace. Throws `InputError`.
[[nodiscard]] NamedGraph parse_dot_graph(const SourceText& source, const ReadOptions& options,
                                         DotTokens& tokens);

}  // namespace upward::io
