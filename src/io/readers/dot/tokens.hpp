// DOT's tokens, cut as Graphviz cuts them.
#pragma once

#include <cstdint>
#include <string_view>

#include "io/text/ascii.hpp"

namespace upward::io {

struct DotToken {
  /// A `string` has quotes or angle brackets. One that never closes is `unclosed`, as is such a
  /// comment.
  enum class Kind : std::uint8_t { end, keyword, word, number, string, edge, symbol, unclosed };

  [[nodiscard]] bool is(char symbol) const { return kind == Kind::symbol && text[0] == symbol; }
  [[nodiscard]] bool is_keyword(std::string_view word) const {
    return kind == Kind::keyword && is_one_of(text, {word});
  }
  [[nodiscard]] bool is_id() const {
    return kind == Kind::word || kind == Kind::number || kind == Kind::string;
  }

  Kind kind = Kind::end;
  std::string_view text;
};

class DotTokens {
 public:
  explicit DotTokens(std::string_view text) : rest_(text) {}

  /// Skips blanks and comments.
  DotToken next();
  [[nodiscard]] DotToken peek() const { return DotTokens(*this).next(); }

 private:
  DotToken take(DotToken::Kind kind, std::size_t size);

  std::string_view rest_;
};

}  // namespace upward::io
