// A recursive descent, with one function for each rule of "The DOT Language" in Graphviz's manual.
// It only recognizes statements. `DotBuilder` knows what they mean.
#include "io/readers/dot/parser.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "io/files/limits.hpp"
#include "io/readers/dot/builder.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using TokenKind = DotToken::Kind;

/// An identifier without its quotes or angle brackets.
struct DotId {
  /// Valid until the next identifier is parsed.
  std::string_view text;
  bool is_html = false;
};

/// Inside quotes, a backslash escapes only a quote or the end of a line. Any other backslash stays,
/// and gets its meaning from the attribute.
void append_unquoted(std::string& out, std::string_view token) {
  std::string_view rest = token.substr(1, token.size() - 2);
  if (token[0] == '<') {
    out += rest;
    return;
  }
  for (out += take_until(rest, '\\'); !rest.empty(); out += take_until(rest, '\\')) {
    if (rest[0] != '"' && rest[0] != '\n') out += '\\';
    if (rest[0] != '\n') out += rest[0];
    rest.remove_prefix(1);
  }
}

/// Names that are numbers index an array, which may grow as large as the file. Only a graph at the
/// top of the file gets one, so that a file of many small graphs does not pay for it many times.
std::size_t array_limit_for(const SourceText& source, const DotToken& heading) {
  constexpr std::size_t top = 1000;
  return source.offset_of(heading.text) < top ? std::min(source.text().size(), 2 * limits::vertices)
                                              : 0;
}

class DotParser {
 public:
  DotParser(const SourceText& source, const ReadOptions& options, DotTokens& tokens)
      : source_(source),
        options_(options),
        tokens_(tokens),
        token_(tokens.next()),
        builder_(options.keep_style, array_limit_for(source, token_)) {}

  NamedGraph parse() && {
    try {
      return graph();
    } catch (const InputError& error) {
      if (error.line() != 0) throw;
      fail(error.what());  // The builder does not know where in the file it is.
    }
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    source_.fail(source_.offset_of(token_.text), cause);
  }

  [[noreturn]] void expected(const std::string& what) const {
    if (token_.kind == TokenKind::end) fail("the file ends where DOT needs " + what);
    if (token_.kind == TokenKind::unclosed) fail(quote(token_.text) + " is never closed");
    fail("DOT needs " + what + " here, not " + quote(token_.text));
  }

  void advance() { token_ = tokens_.next(); }

  bool accept(char symbol) {
    if (!token_.is(symbol)) return false;
    advance();
    return true;
  }

  bool accept_keyword(std::string_view keyword) {
    if (!token_.is_keyword(keyword)) return false;
    advance();
    return true;
  }

  void require(char symbol) {
    if (!accept(symbol)) expected({symbol});
  }

  NamedGraph graph() {
    const std::size_t start = source_.offset_of(token_.text);
    const bool is_strict = accept_keyword("strict");
    is_directed_ = accept_keyword("digraph");
    if (!is_directed_ && !accept_keyword("graph")) expected("\"digraph\"");
    builder_.begin(token_.is('{') ? "" : id("the graph's name or {").text, is_directed_, is_strict);
    body();
    if (!is_directed_ && options_.refuses_undirected())
      source_.fail(start, undirected(R"(a DOT "graph", unlike a "digraph",)"));
    NamedGraph result = std::move(builder_).finish();
    if (!is_directed_ && options_.marks_undirected())
      result.undirected_edges.assign(result.digraph.edge_count(), true);
    return result;
  }

  DotId id(const char* what) {
    if (!token_.is_id()) expected(what);
    const DotToken first = token_;
    advance();
    if (first.kind == TokenKind::string) return joined_strings(first.text);
    const bool touches = token_.text.data() == first.text.data() + first.text.size();
    if (touches && token_.kind != TokenKind::string &&
        (token_.is_id() || token_.kind == TokenKind::keyword)) {
      fail("DOT would split " + quote(std::string(first.text).append(token_.text)) +
           " into two names; put it in quotes");
    }
    return {first.text};
  }

  DotId joined_strings(std::string_view first) {
    const bool is_html = first[0] == '<' && !token_.is('+');
    unquoted_.clear();
    append_unquoted(unquoted_, first);
    for (; accept('+'); advance()) {
      if (token_.kind != TokenKind::string) expected("a string in quotes");
      append_unquoted(unquoted_, token_.text);
    }
    return {unquoted_, is_html};
  }

  /// Stops at the closing brace.
  void body() {
    require('{');
    while (!token_.is('}')) {
      statement();
      accept(';');
    }
  }

  void statement() {
    if (token_.kind == TokenKind::keyword) {
      if (accept_keyword("graph")) return defaults(DotObject::graph);
      if (accept_keyword("node")) return defaults(DotObject::node);
      if (accept_keyword("edge")) return defaults(DotObject::edge);
    }
    const DotBuilder::Statement statement = builder_.begin_statement();
    if (starts_subgraph()) {
      subgraph();
    } else {
      const DotId name = id(token_.kind == TokenKind::end ? "}" : "a name");
      if (token_.is('=')) return builder_.set_defaults(DotObject::graph, {assignment(name)});
      node_list(name);
    }
    while (token_.kind == TokenKind::edge) {
      if ((token_.text == "->") != is_directed_)
        expected(is_directed_ ? "-> in a digraph" : "-- in an undirected graph");
      advance();
      starts_subgraph() ? subgraph() : node_list(id("a name"));
    }
    builder_.end_statement(statement, attributes());
  }

  void defaults(DotObject object) {
    if (!token_.is('[')) expected("[");
    builder_.set_defaults(object, attributes());
  }

  void node_list(DotId first) {
    builder_.begin_node_list();
    node(first);
    while (accept(',')) node(id("a name"));
  }

  void node(DotId name) {
    builder_.add_node(name.text);
    if (!accept(':')) return;
    std::string port(id("a port").text);
    if (accept(':')) (port += ':') += id("a compass point").text;
    builder_.set_port(std::move(port));
  }

  [[nodiscard]] bool starts_subgraph() const {
    return token_.is('{') || token_.is_keyword("subgraph");
  }

  void subgraph() {
    const bool has_name = accept_keyword("subgraph") && !token_.is('{');
    builder_.open_subgraph(has_name ? std::optional(id("the subgraph's name or {").text)
                                    : std::nullopt);
    body();
    builder_.close_subgraph();
    advance();
  }

  /// The result is valid until the next call.
  const DotAttributes& attributes() {
    attributes_.clear();
    while (accept('[')) {
      while (!accept(']')) {
        attributes_.push_back(assignment(id("an attribute or ]")));
        if (!accept(',')) accept(';');
      }
    }
    return attributes_;
  }

  DotAttribute assignment(DotId name) {
    DotAttribute attribute{std::string(name.text), {}};
    require('=');
    const DotId value = id("a value");
    attribute.value = value.text;
    attribute.is_html = value.is_html;
    return attribute;
  }

  const SourceText& source_;
  const ReadOptions& options_;
  DotTokens& tokens_;
  DotToken token_;
  DotBuilder builder_;
  bool is_directed_ = true;
  std::string unquoted_;
  DotAttributes attributes_;
};

}  // namespace

NamedGraph parse_dot_graph(const SourceText& source, const ReadOptions& options,
                           DotTokens& tokens) {
  return DotParser(source, options, tokens).parse();
}

}  // namespace upward::io
