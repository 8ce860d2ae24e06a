// A walk through DOT's grammar that builds nothing. Graphviz miscounts lines, leaks on an error,
// has no limits and splits `2nd` into two vertices, so it sees only text that has passed here.
#pragma once

#include <string>

#include "readers/dot/tokens.hpp"
#include "readers/source.hpp"

namespace upward::io {

/// Stands for `%`, with which Graphviz starts its own names. UTF-8 never has this byte.
inline constexpr char percent_stand_in = '\xFF';

struct SurveyedGraph {
  /// The graph's tokens without the comments, and with `percent_stand_in`.
  std::string text;
  bool is_directed = true;
};

/// Takes the tokens of one graph. Throws `InputError`.
[[nodiscard]] SurveyedGraph survey_dot_graph(const Source& source, DotTokens& tokens);

}  // namespace upward::io
