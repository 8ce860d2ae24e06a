// One function for each rule of the grammar. Counts are upper bounds: each mention of a vertex
// counts.
#include "readers/dot/survey.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <utility>

#include "files/limits.hpp"
#include "text/escape.hpp"

namespace upward::io {
namespace {

using TokenKind = DotToken::Kind;

bool is_reserved(const DotToken& token) {
  return token.kind == TokenKind::word &&
         is_one_of(token.text, {"node", "edge", "graph", "digraph", "subgraph", "strict"});
}

class Survey {
 public:
  Survey(const Source& source, DotTokens& tokens)
      : source_(source), tokens_(tokens), token_(tokens.next()) {}

  SurveyedGraph graph() && {
    if (token_.is_keyword("strict")) advance();
    result_.is_directed = token_.is_keyword("digraph");
    if (!result_.is_directed && !token_.is_keyword("graph")) expected("\"digraph\"");
    advance();
    if (!token_.is('{')) id("the graph's name or {");
    body();
    result_.text += '}';
    std::ranges::replace(result_.text, '%', percent_stand_in);
    return std::move(result_);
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

  void advance() {
    if (token_.text.size() > limits::dot_token_bytes)
      fail(past_limit(limits::dot_token_bytes, "bytes in a DOT string"));
    result_.text.append(token_.text) += ' ';
    token_ = tokens_.next();
  }

  bool accept(char symbol) {
    if (!token_.is(symbol)) return false;
    advance();
    return true;
  }

  void require(char symbol) {
    if (!accept(symbol)) expected({symbol});
  }

  /// Returns the name, near enough to tell equal ones: without quotes, escapes and line breaks.
  std::string id(const char* what) {
    if (!token_.is_id() || is_reserved(token_)) expected(what);
    const DotToken first = token_;
    std::string name(first.text);
    advance();
    const bool touches = token_.text.data() == first.text.data() + first.text.size();
    if (touches && first.kind != TokenKind::string &&
        (token_.kind == TokenKind::word || token_.kind == TokenKind::number)) {
      fail("DOT would split " + quote(name + std::string(token_.text)) +
           " into two names; put it in quotes");
    }
    if (first.kind != TokenKind::string) return name;
    for (std::size_t parts = 1; accept('+'); ++parts) {
      if (token_.kind != TokenKind::string) expected("a string in quotes");
      if (parts == limits::dot_joined_strings) fail(past_limit(parts, "strings joined by +"));
      name += token_.text;
      advance();
    }
    if (name.size() > limits::dot_token_bytes)
      fail(past_limit(limits::dot_token_bytes, "bytes in a DOT string"));
    std::erase_if(name, [](char byte) {
      return byte == '"' || byte == '<' || byte == '>' || byte == '\\' || byte == '\n';
    });
    return name;
  }

  /// Stops at the closing brace. Returns the number of vertices inside.
  std::uint64_t body() {
    if (++depth_ > limits::nesting) fail(past_limit(limits::nesting, "levels of nesting"));
    require('{');
    std::uint64_t vertices = 0;
    while (!token_.is('}')) {
      vertices += statement();
      accept(';');
    }
    --depth_;
    return vertices;
  }

  std::uint64_t statement() {
    if (token_.is_keyword("graph") || token_.is_keyword("node") || token_.is_keyword("edge")) {
      advance();
      if (!token_.is('[')) expected("[");
      attributes(/*are_defaults=*/true);
      return 0;
    }
    std::uint64_t last = operand();
    std::uint64_t vertices = last;
    const std::size_t outer_links = links_;
    while (token_.kind == TokenKind::edge) {
      if ((token_.text == "->") != result_.is_directed)
        expected(result_.is_directed ? "-> in a digraph" : "-- in an undirected graph");
      if (++links_ > limits::dot_chain)
        fail(past_limit(limits::dot_chain, "edges in one chain a -> b -> ..."));
      advance();
      const std::uint64_t next = operand();
      edges_ += last * next;
      if (edges_ > limits::edges) fail(past_limit(limits::edges, "edges"));
      charge(last * next);
      vertices += last = next;
    }
    links_ = outer_links;
    attributes(/*are_defaults=*/false);
    return vertices;
  }

  /// A subgraph, a list of vertices or, as it starts alike, an attribute of the graph.
  std::uint64_t operand() {
    if (token_.is('{') || token_.is_keyword("subgraph")) return subgraph();
    std::uint64_t vertices = 0;
    do {
      std::string name = id(token_.kind == TokenKind::end ? "}" : "a name");
      if (vertices == 0 && token_.is('=')) {
        value(std::move(name));
        return 0;
      }
      for (int port = 0; port < 2 && accept(':'); ++port) id("a port");
      ++vertices;
      charge(1);
    } while (accept(','));
    return vertices;
  }

  std::uint64_t subgraph() {
    constexpr std::uint64_t objects_worth = 10;
    charge(objects_worth);
    if (!token_.is('{')) advance();
    // A name opens the same subgraph again, with all that it had.
    std::uint64_t fresh = 0;
    std::uint64_t& size = token_.is('{') ? fresh : subgraph_sizes_[id("the subgraph's name or {")];
    const std::uint64_t added = body();
    advance();
    size = std::min<std::uint64_t>(size + added, limits::edges + 1);
    return size;
  }

  void attributes(bool are_defaults) {
    while (accept('[')) {
      while (!accept(']')) {
        const std::size_t start = result_.text.size();
        std::string name = id("an attribute or ]");
        // Graphviz has no default for an edge's key, and some releases crash on one.
        if (are_defaults && name == "key") result_.text.replace(start, not_found, "_key ");
        value(std::move(name));
        if (!accept(',')) accept(';');
      }
    }
  }

  void value(std::string attribute) {
    require('=');
    id("a value");
    attribute_names_.insert(std::move(attribute));
    if (attribute_names_.size() > limits::dot_attribute_names)
      fail(past_limit(limits::dot_attribute_names, "different attributes"));
    charge(0);
  }

  /// Graphviz enters an object in every subgraph around it, and gives it room for every attribute.
  void charge(std::uint64_t objects) {
    constexpr std::uint64_t bytes_per_entry = 150;
    objects_ += objects;
    entries_ += objects * depth_;
    if (entries_ * bytes_per_entry + objects_ * attribute_names_.size() * sizeof(char*) >
        limits::dot_memory_bytes) {
      fail(past_limit(limits::dot_memory_bytes >> 30, "GiB for Graphviz to read this graph"));
    }
  }

  const Source& source_;
  DotTokens& tokens_;
  DotToken token_;
  SurveyedGraph result_;
  std::size_t depth_ = 0;
  std::size_t links_ = 0;
  std::uint64_t edges_ = 0;
  std::uint64_t objects_ = 0;
  std::uint64_t entries_ = 0;
  std::set<std::string> attribute_names_;
  std::map<std::string, std::uint64_t> subgraph_sizes_;
};

}  // namespace

SurveyedGraph survey_dot_graph(const Source& source, DotTokens& tokens) {
  return Survey(source, tokens).graph();
}

}  // namespace upward::io
