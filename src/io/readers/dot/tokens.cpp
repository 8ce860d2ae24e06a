// Follows "The DOT Language" in Graphviz's manual.
#include "io/readers/dot/tokens.hpp"

#include "io/files/encoding.hpp"

namespace upward::io {
namespace {

using TokenKind = DotToken::Kind;

bool starts_word(char byte) { return is_letter(byte) || byte == '_' || !is_ascii(byte); }

bool is_reserved(std::string_view word) {
  return word.size() >= 4 && is_letter(word[3]) &&
         is_one_of(word, {"node", "edge", "graph", "digraph", "subgraph", "strict"});
}

// Each of these gives the size of the token that `text` starts with.

std::size_t word_size(std::string_view text) {
  return take_while(text, [](char byte) { return starts_word(byte) || is_digit(byte); }).size();
}

/// 0 if there is no number.
std::size_t number_size(std::string_view text) {
  const std::size_t size = text.size();
  take_prefix(text, "-");
  std::size_t digits = take_while(text, is_digit).size();
  if (take_prefix(text, ".")) digits += take_while(text, is_digit).size();
  return digits == 0 ? 0 : size - text.size();
}

std::size_t quoted_size(std::string_view text) {
  for (std::size_t index = 1; index < text.size(); ++index) {
    if (text[index] == '"') return index + 1;
    if (text[index] == '\\') ++index;
  }
  return not_found;
}

std::size_t html_size(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (text[index] == '<') ++depth;
    if (text[index] == '>' && --depth == 0) return index + 1;
  }
  return not_found;
}

}  // namespace

DotToken DotTokens::take(TokenKind kind, std::size_t size) {
  const DotToken token{size == not_found ? TokenKind::unclosed : kind, rest_.substr(0, size)};
  rest_.remove_prefix(token.text.size());
  return token;
}

DotToken DotTokens::next() {
  for (take_while(rest_, is_space); !rest_.empty(); take_while(rest_, is_space)) {
    if (rest_.starts_with('#') || rest_.starts_with("//")) {
      take_until(rest_, '\n');
    } else if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == not_found) return take(TokenKind::unclosed, not_found);
      rest_.remove_prefix(end + 2);
    } else if (!take_prefix(rest_, byte_order_mark)) {
      break;
    }
  }
  if (rest_.empty()) return take(TokenKind::end, 0);
  if (starts_word(rest_[0])) {
    const std::string_view word = rest_.substr(0, word_size(rest_));
    return take(is_reserved(word) ? TokenKind::keyword : TokenKind::word, word.size());
  }
  if (rest_[0] == '"') return take(TokenKind::string, quoted_size(rest_));
  if (rest_[0] == '<') return take(TokenKind::string, html_size(rest_));
  if (rest_.starts_with("->") || rest_.starts_with("--")) return take(TokenKind::edge, 2);
  if (const std::size_t size = number_size(rest_)) return take(TokenKind::number, size);
  return take(TokenKind::symbol, 1);
}

}  // namespace upward::io
