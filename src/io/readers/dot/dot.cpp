// A DOT file's graphs are read one by one, so that a bad one does not harm the others.
#include "io/readers/dot/parser.hpp"
#include "io/readers/dot/tokens.hpp"
#include "io/readers/readers.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

bool starts_graph(const DotToken& token) {
  return token.is_keyword("digraph") || token.is_keyword("graph") || token.is_keyword("strict");
}

/// Moves to the heading of another graph. After a fault, the braces may not match, so it looks for
/// a heading that starts a line or follows a closing brace.
void skip_to_next_graph(const SourceText& source, DotTokens& tokens) {
  while (tokens.peek().kind != DotToken::Kind::end) {
    const DotToken token = tokens.next();
    DotTokens ahead = tokens;
    const DotToken next = ahead.next();
    const bool starts_line = source.text()[source.offset_of(next.text) - 1] == '\n';
    const bool is_heading =
        starts_graph(next) && !token.is_keyword("strict") && !ahead.next().is('[');
    if (is_heading && (token.is('}') || starts_line)) return;
  }
}

NamedGraph read_next_graph(const SourceText& source, const ReadOptions& options,
                           DotTokens& tokens) {
  NamedGraph graph = parse_dot_graph(source, options, tokens);
  if (tokens.peek().is(';')) tokens.next();
  // One brace too many would otherwise give a verdict on half of a graph.
  const DotToken next = tokens.peek();
  if (next.kind != DotToken::Kind::end && !starts_graph(next)) {
    source.fail(source.offset_of(next.text),
                quote(next.text) + " follows the graph's closing brace");
  }
  return graph;
}

}  // namespace

void read_dot(const SourceText& source, const ReadOptions& options, Contents& contents) {
  for (DotTokens tokens(source.text()); tokens.peek().kind != DotToken::Kind::end;) {
    const DotTokens start = tokens;
    contents.add(source.line_at(source.offset_of(tokens.peek().text)),
                 [&] { return read_next_graph(source, options, tokens); });
    if (std::holds_alternative<InputError>(contents.entries.back().content))
      skip_to_next_graph(source, tokens = start);
  }
}

}  // namespace upward::io
