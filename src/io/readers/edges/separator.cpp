// One separator serves a whole file: the one that most of its first lines have. Blanks count only
// on a line that has no other, so that `New York,Boston` is one edge.
#include <algorithm>
#include <array>

#include "io/readers/edges/dialect.hpp"
#include "io/readers/edges/rows.hpp"
#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

/// Of two that are equally common, the earlier wins: it is the less likely inside a name.
constexpr std::array marks{any_arrow, '\t', ';', ',', '|'};

/// Whether the `#` that `text` starts with is likely the end of a name, as in `step #A,b`.
bool ends_name(std::string_view text) {
  const std::size_t end = text.find_first_of(" \t;,|");
  return end > 1 && end < text.size() - 1 && text[end] != ' ' && !is_space(text[end + 1]);
}

/// The line without its comment, with `x` for each protected part and `any_arrow` for each arrow.
std::string outline_of(std::string_view line, Comments rule) {
  constexpr std::size_t longest = 4096;
  std::string outline;
  line = line.substr(0, longest);
  while (!line.empty()) {
    const char last = outline.empty() ? ' ' : outline.back();
    const bool starts_cell = last == ' ' || std::ranges::count(marks, last) > 0;
    std::size_t size = 0;
    char sign = 'x';
    if (line[0] == '#' && last == ' ' && opens_comment(line, ',', rule) && !ends_name(line)) break;
    if (line[0] == '"' && (starts_cell || last == '"')) {
      size = std::min(line.find('"', 1), line.size() - 1) + 1;
      sign = '"';
    } else if (contains("([{", line[0])) {
      size = bracketed_size(line);
    } else if (size = arrow_size(line); size > 0 && (last == ' ' || line[size - 1] != ' ')) {
      sign = any_arrow;
    } else {
      size = 1;
      if (line[0] != any_arrow) sign = line[0];
    }
    outline += sign;
    line.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return outline;
}

/// As in `a b 1,5`.
bool has_decimal_comma_after_two_words(std::string_view line) {
  const std::size_t blank = line.find_last_of(" \t");
  if (blank == not_found || !contains(line.substr(blank), ',')) return false;
  const std::string_view before = trim(line.substr(0, blank));
  return is_number(line.substr(blank + 1)) && contains_any(before, " \t") && !contains(before, ',');
}

/// As in `0,0 0,1`, which can be split at its blank as well as at its commas.
bool has_like_halves(std::string_view line, char mark) {
  const std::string_view first = take_until(line, ' ');
  const auto count = std::ranges::count(first, mark);
  return count > 0 && count == std::ranges::count(line, mark) && !contains(line, ' ') &&
         !first.ends_with(mark) && !line.starts_with(mark);
}

struct Votes {
  void add(std::string_view line) {
    // A mark at the end of the line, as in `a b;`, counts only if the line has no other.
    const std::string_view open = trim(line.substr(0, line.find_last_not_of(" \t;,") + 1));
    if (contains_any(open, " \t;,|>")) line = open;
    bool has_mark = false;
    for (std::size_t index = 0; index < marks.size(); ++index) {
      if (!contains(line, marks[index])) continue;
      if (marks[index] == ',' && has_decimal_comma_after_two_words(line)) continue;
      has_mark = true;
      ++lines_with[index];
      like_halves[index] += has_like_halves(line, marks[index]);
    }
    const bool has_blank = contains(trim(line), ' ');
    only_blanks += has_blank && !has_mark;
    blanks_beside_tabs |= has_blank && contains(line, '\t');
    lines += has_mark || has_blank;
  }

  std::array<std::size_t, marks.size()> lines_with{};
  std::array<std::size_t, marks.size()> like_halves{};
  std::size_t only_blanks = 0;
  std::size_t lines = 0;
  bool blanks_beside_tabs = false;
};

Votes count_votes(std::string_view text, Comments rule) {
  constexpr std::size_t enough = 1000;
  Votes votes;
  while (!text.empty() && votes.lines < enough) {
    const std::string_view line = take_until(text, '\n');
    const std::string_view start = trim(line);
    if (start.empty() || (contains("#%", start[0]) && opens_comment(start, any_blanks, rule)))
      continue;
    const bool starts_with_sign = start[0] == '#';
    votes.add(outline_of(starts_with_sign ? start.substr(1) : line, rule));
  }
  return votes;
}

/// Excel's way to name the separator, on a first line of its own.
std::optional<char> take_declared_separator(std::string_view& text) {
  std::string_view rest = text;
  std::string_view line = take_until(rest, '\n');
  take_prefix(line, "\"");
  if (line.size() < 5 || !is_one_of(line.substr(0, 4), {"sep="})) return std::nullopt;
  const char separator = line[4];
  if (!contains(",;\t|: ", separator) || line.find_first_not_of("\",;\t ", 5) != not_found)
    return std::nullopt;
  text = rest;
  return separator;
}

}  // namespace

void find_separator(const SourceText& source, const ReadOptions& options, Dialect& dialect,
                    std::vector<Warning>& warnings) {
  std::string_view text = source.text();
  const auto declared = take_declared_separator(text);
  dialect.start = source.offset_of(text);
  if (const auto known = options.separator ? options.separator : declared) {
    dialect.separator = *known;
    dialect.separator_is_guessed = false;
    return;
  }
  Votes votes = count_votes(text, dialect.comments);
  // If every row looks like a comment, the signs may be parts of names.
  if (votes.lines == 0 && !options.comments) votes = count_votes(text, Comments::spaced);
  const std::size_t best = std::ranges::max_element(votes.lines_with) - votes.lines_with.begin();
  if (votes.lines_with[best] == 0 || votes.lines_with[best] < votes.only_blanks) return;
  if (marks[best] == '\t' && votes.only_blanks > 0 && !votes.blanks_beside_tabs) {
    warnings.push_back(
        {0, "both tabs and blanks are read as separators; --separator tab keeps blanks in names"});
    return;
  }
  if (votes.like_halves[best] == votes.lines && contains(",;|", marks[best])) {
    source.fail(dialect.start, std::string("either blanks or '") + marks[best] +
                                   "' may separate these names; say which with --separator");
  }
  dialect.separator = marks[best];
}

}  // namespace upward::io
