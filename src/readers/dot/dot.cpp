// A DOT file's graphs are read one by one, so that a bad one does not harm the others.
#include "readers/dot/cgraph.hpp"
#include "readers/dot/survey.hpp"
#include "readers/dot/tokens.hpp"
#include "readers/readers.hpp"
#include "text/escape.hpp"

namespace upward::io {
namespace {

/// Moves to where a line starts another graph. Counting braces would not do after a fault.
void skip_to_next_graph(const Source& source, DotTokens& tokens) {
  while (tokens.peek().kind != DotToken::Kind::end) {
    const DotToken token = tokens.next();
    const DotToken next = tokens.peek();

    const bool starts_line = source.text()[source.offset_of(next.text) - 1] == '\n';
    const bool is_heading =
        next.is_keyword("strict") || (next.is_keyword("digraph") && !token.is_keyword("strict"));
    if (is_heading && (token.is('}') || starts_line)) return;
  }
}

}  // namespace

void read_dot(const Source& source, const ReadOptions& options, Contents& contents) {
  for (DotTokens tokens(source.text()); tokens.peek().kind != DotToken::Kind::end;) {
    const DotTokens start = tokens;
    const std::size_t line = source.line_at(source.offset_of(tokens.peek().text));
    SurveyedGraph graph;
    try {
      graph = survey_dot_graph(source, tokens);
      if (tokens.peek().is(';')) tokens.next();
      // One brace too many would otherwise give a verdict on half of a graph.
      const DotToken next = tokens.peek();
      if (next.kind != DotToken::Kind::end && !next.is_keyword("digraph") &&
          !next.is_keyword("graph") && !next.is_keyword("strict")) {
        source.fail(source.offset_of(next.text),
                    quote(next.text) + " follows the graph's closing brace");
      }
    } catch (const InputError& error) {
      contents.add(line, [&]() -> NamedGraph { throw error; });
      skip_to_next_graph(source, tokens = start);
      continue;
    }
    contents.add(line, [&] {
      if (!graph.is_directed && !options.assume_directed) {
        throw InputError(undirected(R"(a DOT "graph", unlike a "digraph",)"), line);
      }
      return read_with_cgraph(graph.text, line, options.keep_style);
    });
  }
}

}  // namespace upward::io
