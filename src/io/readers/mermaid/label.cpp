#include "io/readers/mermaid/label.hpp"

#include <algorithm>

#include "io/text/ascii.hpp"
#include "io/text/entities.hpp"

namespace upward::io {
namespace {

bool is_word_byte(char byte) { return is_letter(byte) || is_digit(byte) || !is_ascii(byte); }

// Each of these takes its construct if `rest` starts with it, and appends what it shows.

/// Any other text in angle brackets, such as `List<String>`, is kept.
bool take_tag(std::string_view& rest, std::string& out, DroppedFeatures& dropped) {
  std::string_view tag = rest;
  if (!take_prefix(tag, "<")) return false;
  take_prefix(tag, "/");
  const std::string_view name = take_while(tag, is_word_byte);
  const bool ends_line =
      is_one_of(name, {"br", "p", "div", "hr", "li", "tr", "h1", "h2", "h3", "h4"});
  if (!ends_line &&
      !is_one_of(name,
                 {"a", "b",     "big",  "center", "code", "em",  "font",  "i",  "img", "ol", "pre",
                  "s", "small", "span", "strong", "sub",  "sup", "table", "td", "th",  "u",  "ul"}))
    return false;
  const std::size_t end = tag.find_first_of("<>");
  if (end == not_found || tag[end] != '>') return false;
  rest = tag.substr(end + 1);
  if (!ends_line) dropped.add('<' + std::string(name) + '>');
  if (ends_line && (is_one_of(name, {"br"}) || !out.ends_with('\n'))) out += '\n';
  return true;
}

/// Mermaid writes `#quot;` and `#9829;`, and passes on HTML's `&quot;`.
bool take_entity(std::string_view& rest, std::string& out) {
  constexpr std::size_t longest = 12;
  if (!contains("#&", rest[0])) return false;
  const std::size_t end = rest.substr(0, longest).find(';');
  if (end == not_found) return false;
  const std::string_view name = rest.substr(1, end - 1);
  const std::string entity =
      (rest[0] == '#' && is_digits(name) ? "&#" : "&") + std::string(name) + ';';
  const std::string decoded = decode_entities(entity);
  if (decoded.size() >= entity.size() || contains_any(name, " &")) return false;
  out += decoded;
  rest.remove_prefix(end + 1);
  return true;
}

/// Such as `fa:fa-user`, from Font Awesome.
bool take_icon(std::string_view& rest, const std::string& out, DroppedFeatures& dropped) {
  if (!rest.starts_with("fa") || (!out.empty() && is_word_byte(out.back()))) return false;
  const std::size_t colon = rest.substr(0, 7).find(":fa-");
  if (colon == not_found) return false;
  dropped.add(
      take_while(rest, [](char byte) { return is_word_byte(byte) || contains(":-", byte); }));
  if (out.empty() || is_space(out.back())) take_prefix(rest, " ");
  return true;
}

/// Stars or underscores that touch a word on just one side.
bool take_emphasis(std::string_view& rest, std::string& out, DroppedFeatures& dropped) {
  const char sign = rest[0];
  if (sign != '*' && sign != '_') return false;
  const std::string_view run = take_while(rest, [sign](char byte) { return byte == sign; });
  const char before = out.empty() ? ' ' : out.back();
  const char after = rest.empty() ? ' ' : rest[0];
  if ((is_space(before) && is_space(after)) || (is_word_byte(before) && is_word_byte(after))) {
    out += run;
  } else {
    dropped.add(run);
  }
  return true;
}

bool take_enclosing(std::string_view& text, char sign) {
  if (text.size() < 2 || text.front() != sign || text.back() != sign) return false;
  text = text.substr(1, text.size() - 2);
  return true;
}

}  // namespace

std::string mermaid_text(std::string_view label, DroppedFeatures& dropped) {
  label = trim(label);
  const bool is_markdown = take_enclosing(label, '"') && take_enclosing(label, '`');
  std::string text;
  while (!label.empty()) {
    if (take_prefix(label, "\\n")) {
      text += '\n';
    } else if (!take_tag(label, text, dropped) && !take_entity(label, text) &&
               !take_icon(label, text, dropped) &&
               !(is_markdown && take_emphasis(label, text, dropped))) {
      text += label[0];
      label.remove_prefix(1);
    }
  }
  std::string lines;
  for (std::string_view rest = trim(text); !rest.empty();)
    lines.append(lines.empty() ? "" : "\n").append(trim(take_until(rest, '\n')));
  return lines;
}

std::string wrapped(std::string_view text, std::size_t longest_line) {
  std::string lines;
  while (!text.empty()) {
    std::string_view line = take_until(text, '\n');
    // The parts of a line get about the same length.
    const std::size_t length = line.size() / (line.size() / longest_line + 1);
    while (line.size() > std::min(longest_line, length + length / 2)) {
      const std::size_t before = line.substr(0, length + 1).rfind(' ');
      const std::size_t after = line.find(' ', length);
      const bool is_before_nearer = before != not_found && length - before < after - length;
      const std::size_t blank = is_before_nearer ? before : after;
      if (blank == not_found) break;
      lines.append(line.substr(0, blank)) += '\n';
      line.remove_prefix(blank + 1);
    }
    lines.append(line).append(text.empty() ? "" : "\n");
  }
  return lines;
}

}  // namespace upward::io
