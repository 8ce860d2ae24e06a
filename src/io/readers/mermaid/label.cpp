#include "io/readers/mermaid/label.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "io/readers/look/look.hpp"
#include "io/text/ascii.hpp"
#include "io/text/entities.hpp"

namespace upward::io {
namespace {

/// The entities that Mermaid knows beyond those of HTML 4.
constexpr auto newer_entities = std::to_array<Translation>(
    {{"ast", "*"},    {"bsol", "\\"},  {"check", "✓"},  {"colon", ":"}, {"comma", ","},
     {"commat", "@"}, {"dollar", "$"}, {"equals", "="}, {"excl", "!"},  {"grave", "`"},
     {"lcub", "{"},   {"lowbar", "_"}, {"lpar", "("},   {"lsqb", "["},  {"num", "#"},
     {"percnt", "%"}, {"period", "."}, {"plus", "+"},   {"quest", "?"}, {"rcub", "}"},
     {"rpar", ")"},   {"rsqb", "]"},   {"semi", ";"},   {"sol", "/"},   {"vert verbar", "|"}});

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
  const std::string decoded(translate(newer_entities, name).value_or(decode_entities(entity)));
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

/// Such as `\*`.
bool is_markdown_escape(std::string_view text) {
  return text.size() > 1 && text[0] == '\\' && contains("\\`*_{}[]()#+-.!<>|~", text[1]);
}

/// The same text without the stars and underscores that pair up within a line. One that opens a
/// pair has no blank after it, and one that closes it has none before it.
std::string without_emphasis(std::string_view text, Markup markup, DroppedFeatures& dropped) {
  std::vector<bool> is_paired(text.size());
  // The places of the stars, and of the underscores, that wait for a partner.
  std::array<std::vector<std::size_t>, 2> waiting;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    const char sign = rest[0];
    if (sign == '\n' || rest.starts_with("<br") || rest.starts_with("\\n")) waiting = {};
    if (markup == Markup::markdown && is_markdown_escape(rest)) ++at;
    if (sign != '*' && sign != '_') continue;
    const std::size_t end = std::min(text.find_first_not_of(sign, at), text.size());
    const char before = at == 0 ? ' ' : text[at - 1];
    const char after = end == text.size() ? ' ' : text[end];
    // Underscores within a word belong to it.
    const bool closes = !is_space(before) && (sign == '*' || !is_word_byte(after));
    const bool opens = !is_space(after) && (sign == '*' || !is_word_byte(before));
    std::vector<std::size_t>& open = waiting[sign == '*' ? 0 : 1];
    if (closes && !open.empty()) dropped.add(text.substr(at, end - at));
    for (; closes && at < end && !open.empty(); open.pop_back())
      is_paired[at++] = is_paired[open.back()] = true;
    for (; opens && at < end; ++at) open.push_back(at);
    at = end - 1;
  }
  std::string kept;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_paired[at]) kept += text[at];
  }
  return kept;
}

/// Of `[text](address)`, the text stays.
std::string without_links(std::string_view text, DroppedFeatures& dropped) {
  std::string kept;
  std::size_t opening = not_found;
  while (!text.empty()) {
    if (opening != not_found && text.starts_with("](")) {
      const std::size_t end = text.find_first_of(" \n])", 2);
      if (end != not_found && text[end] == ')') {
        dropped.add(text.substr(2, end - 2));
        kept.erase(std::exchange(opening, not_found), 1);
        text.remove_prefix(end + 1);
        continue;
      }
    }
    if (text[0] == '[') opening = kept.size();
    const std::size_t size = is_markdown_escape(text) ? 2 : 1;
    kept += text.substr(0, size);
    text.remove_prefix(size);
  }
  return kept;
}

/// A line of a label may be a comment.
bool take_comment_line(std::string_view& rest) {
  std::string_view line = rest;
  if (!take_prefix(line, "\n")) return false;
  take_while(line, [](char byte) { return byte == ' ' || byte == '\t'; });
  if (!line.starts_with("%%") || !contains(line, '\n')) return false;
  rest = line.substr(line.find('\n'));
  return true;
}

bool take_enclosing(std::string_view& text, char sign) {
  if (text.size() < 2 || text.front() != sign || text.back() != sign) return false;
  text = text.substr(1, text.size() - 2);
  return true;
}

}  // namespace

std::string mermaid_text(std::string_view label, DroppedFeatures& dropped, Markup markup) {
  label = trim(label);
  std::string unmarked;
  if (take_enclosing(label, '"')) {
    if (take_enclosing(label, '`')) markup = Markup::markdown;
  } else if (label.starts_with('"') && label.find('"', 1) != not_found) {
    // Bare text may follow a string.
    unmarked = label.substr(1);
    label = unmarked.erase(unmarked.find('"'), 1);
  }
  if (markup == Markup::markdown) label = unmarked = without_links(label, dropped);
  if (markup != Markup::plain) label = unmarked = without_emphasis(label, markup, dropped);
  std::string text;
  while (!label.empty()) {
    if (take_prefix(label, "\\n")) {
      text += '\n';
    } else if (!take_tag(label, text, dropped) && !take_entity(label, text) &&
               !take_icon(label, text, dropped) && !take_comment_line(label)) {
      if (markup == Markup::markdown && is_markdown_escape(label)) label.remove_prefix(1);
      text += label[0];
      label.remove_prefix(1);
    }
  }
  std::string lines;
  for (std::string_view rest = trim(text); !rest.empty();)
    lines.append(lines.empty() ? "" : "\n").append(trim(take_until(rest, '\n')));
  return lines;
}

std::string mermaid_tooltip(std::string_view tooltip) {
  std::string text;
  while (!tooltip.empty()) {
    if (take_entity(tooltip, text)) continue;
    text += tooltip[0];
    tooltip.remove_prefix(1);
  }
  return text;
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
