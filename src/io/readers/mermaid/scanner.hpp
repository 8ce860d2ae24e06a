// The small steps through Mermaid text that flowcharts and state diagrams share.
#pragma once

#include <string>
#include <string_view>

#include "io/readers/source_text.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {

/// Mermaid's tokens depend on their context, so its parsers cut them from `rest` as they go.
class MermaidScanner {
 public:
  MermaidScanner(const SourceText& source, std::string_view text) : rest(text), source_(source) {}

  [[nodiscard]] std::size_t offset() const { return source_.offset_of(rest); }
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(offset(), cause); }
  [[noreturn]] void expected(const std::string& what) const {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    fail("Mermaid needs " + what + " here, " +
         (line.empty() ? "but the line ends" : "not " + quote(line)));
  }

  /// Stays on the line.
  void skip_blanks() {
    do {
      take_while(rest, [](char byte) { return is_space(byte) && byte != '\n'; });
    } while (take_prefix(rest, no_break_space));
  }

  /// Skips blanks, line ends and comments.
  void skip_lines() {
    for (skip_blanks(); rest.starts_with('\n') || rest.starts_with("%%"); skip_blanks()) {
      if (take_prefix(rest, "%%{")) {
        take_through("}%%");
      } else {
        take_until(rest, '\n');
      }
    }
  }

  /// Skips semicolons too. False at the end of the text.
  bool find_statement() {
    for (skip_lines(); take_prefix(rest, ";");) skip_lines();
    return !rest.empty();
  }

  bool at_statement_end() {
    skip_blanks();
    return rest.empty() || contains(";\n", rest[0]) || rest.starts_with("%%");
  }

  /// Takes `token` after any blanks.
  bool accept(std::string_view token) {
    skip_blanks();
    const std::string_view next = rest.substr(0, token.size());
    if (ignores_case ? lower_case(next) != lower_case(token) : next != token) return false;
    rest.remove_prefix(token.size());
    return true;
  }

  /// Takes `word` and the blanks after it, unless it only starts a longer name, or a link follows.
  bool accept_keyword(std::string_view word) {
    MermaidScanner ahead = *this;
    if (!ahead.accept(word) || ahead.rest.empty() || !contains(" \t\n;", ahead.rest[0]))
      return false;
    ahead.skip_blanks();
    for (const std::string_view sign : {"--", "==", "-.", "~~~", "<-", "&", ":"}) {
      if (ahead.rest.starts_with(sign)) return false;
    }
    rest = ahead.rest;
    return true;
  }

  /// Takes a keyword only if arguments follow it, as it may also name a node.
  bool accept_command(std::string_view keyword) {
    MermaidScanner ahead = *this;
    if (!ahead.accept_keyword(keyword) || ahead.at_statement_end()) return false;
    rest = ahead.rest;
    return true;
  }

  /// Takes the text up to `closing`, which may be on a later line, and skips `closing`.
  std::string_view take_through(std::string_view closing) {
    const std::size_t end = rest.find(closing);
    if (end == not_found) fail("the closing " + quote(closing) + " is missing");
    const std::string_view text = rest.substr(0, end);
    rest.remove_prefix(end + closing.size());
    return text;
  }

  /// Takes the text before the next of `stops` or the end of the line, without its outer blanks.
  std::string_view take_before(std::string_view stops = {}) {
    return trim(
        take_while(rest, [stops](char byte) { return byte != '\n' && !contains(stops, byte); }));
  }

  std::string_view take_word() {
    skip_blanks();
    return take_before(" \t;");
  }

  std::string_view rest;
  /// Keywords may have any letter case, as those of state diagrams do.
  bool ignores_case = false;

 private:
  const SourceText& source_;
};

}  // namespace upward::io
