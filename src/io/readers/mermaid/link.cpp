// Follows "Links between nodes" in Mermaid's manual.
#include "io/readers/mermaid/link.hpp"

#include <algorithm>
#include <string>

#include "io/readers/mermaid/label.hpp"

namespace upward::io {
namespace {

/// A link without its label.
struct LinkLine {
  /// `-`, `=`, `.` or `~`: a normal, thick, dotted or invisible line.
  char kind = '-';
  /// The mark at each end: an angle bracket, `o`, `x`, or 0 for none.
  char tail = 0;
  char head = 0;
  /// The number of layers that it asks to span.
  std::size_t length = 1;
};

char take_mark(std::string_view& text, std::string_view allowed) {
  const char mark = !text.empty() && contains(allowed, text[0]) ? text[0] : '\0';
  if (mark != 0) text.remove_prefix(1);
  return mark;
}

std::size_t take_run(std::string_view& text, char sign) {
  return take_while(text, [sign](char byte) { return byte == sign; }).size();
}

/// Takes a whole line, such as `-->`, `===` or `-.-x`, but for its tail. `text` is not empty.
std::optional<LinkLine> take_line(std::string_view& text) {
  std::string_view rest = text;
  LinkLine line{rest.starts_with("-.") ? '.' : rest[0]};
  if (!contains("-=.~", line.kind)) return std::nullopt;
  if (line.kind == '.') take_prefix(rest, "-");
  const std::size_t run = take_run(rest, line.kind);
  if (line.kind == '.' && !take_prefix(rest, "-")) return std::nullopt;
  if (line.kind != '~') line.head = take_mark(rest, ">ox");
  const std::size_t shortest = line.kind == '.' ? 1 : line.head != 0 ? 2 : 3;
  if (run < shortest) return std::nullopt;
  line.length = run - shortest + 1;
  text = rest;
  return line;
}

/// Takes the rest of a link such as `-- text -->`, after its first two characters. The text may
/// span lines.
LinkLine take_label_and_line(MermaidScanner& scanner, char kind, std::string_view& label) {
  const std::string_view start = scanner.rest;
  if (scanner.accept("\"")) scanner.take_through("\"");
  std::string_view rest = scanner.rest;
  while (!rest.empty()) {
    label = start.substr(0, start.size() - rest.size());
    const bool may_close = rest[0] == kind || (kind == '.' && rest.starts_with("-."));
    if (const auto line = may_close ? take_line(rest) : std::nullopt) {
      scanner.rest = rest;
      return *line;
    }
    if (take_run(rest, kind) == 0) rest.remove_prefix(1);
  }
  scanner.fail("this link has no end; write it as a --> b, or as a -- text --> b");
}

std::string_view take_label_in_bars(MermaidScanner& scanner) {
  const std::string_view start = scanner.rest;
  if (scanner.accept("\"")) scanner.take_through("\"");
  const std::size_t end = scanner.rest.find('|');
  const std::string_view text = scanner.rest.substr(0, end);
  // The label may span lines. But with a link on a later one, its bar was most likely forgotten.
  if (end == not_found || text.find("-->", text.find('\n')) != not_found) {
    scanner.take_before();
    scanner.expected("the | that closes the label");
  }
  scanner.rest.remove_prefix(end + 1);
  return start.substr(0, start.size() - scanner.rest.size() - 1);
}

std::string_view arrow_for(char mark) {
  if (mark == 0) return "none";
  return mark == 'o' ? "dot" : mark == 'x' ? "nonetee" : "normal";
}

Look look_of_line(const LinkLine& line) {
  constexpr std::size_t longest = 10;  // Mermaid's own limit
  Look look;
  if (line.kind == '=') look.set("penwidth", "2.5");
  if (line.kind == '.') look.set("style", "dashed");
  if (line.kind == '~') look.set("style", "invis");
  if (line.length > 1) look.set("minlen", std::to_string(std::min(line.length, longest)));
  if (line.head != 0) look.set_arrows(arrow_for(line.tail), arrow_for(line.head));
  return look;
}

}  // namespace

std::optional<MermaidLink> take_link(MermaidScanner& scanner, DroppedFeatures& dropped) {
  MermaidLink link{scanner.offset(), {}};
  std::string_view rest = scanner.rest;
  const char tail = take_mark(rest, "<ox");
  if (rest.empty()) return std::nullopt;

  std::string_view label;
  std::optional<LinkLine> line = take_line(rest);
  if (line) {
    scanner.rest = rest;
    if (scanner.accept("|")) label = take_label_in_bars(scanner);
  } else if (rest.starts_with("--") || rest.starts_with("==") || rest.starts_with("-.")) {
    scanner.rest = rest.substr(2);
    line = take_label_and_line(scanner, rest[1], label);
  } else {
    return std::nullopt;
  }
  // Mermaid draws a mark at the tail only if the head has the same.
  if (line->head == (tail == '<' ? '>' : tail)) line->tail = tail;
  link.is_undirected = line->head == 0 || line->tail != 0;
  if (tail == '<' && line->head == 0) scanner.fail("arrows must point to the right, as in a --> b");
  link.look = look_of_line(*line);
  if (const std::string text = mermaid_text(label, dropped); !text.empty())
    link.look.set_text("label", wrapped(text));
  return link;
}

}  // namespace upward::io
