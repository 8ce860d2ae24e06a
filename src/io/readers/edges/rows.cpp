// Quoting follows RFC 4180. The text ends in a newline, which stops every scan.
#include "io/readers/edges/rows.hpp"

#include <bit>
#include <cstdint>

#include "io/files/encoding.hpp"
#include "io/files/limits.hpp"
#include "io/readers/read_options.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"
#include "io/text/words.hpp"

namespace upward::io {
namespace {

/// How many bytes at `start` surely belong to one bare cell. It reads up to eight bytes past them,
/// and gives up before `limit`.
std::size_t plain_size(const char* start, const char* limit) {
  for (const char* next = start; next < limit; next += sizeof(Word)) {
    const Word word = load_word(next);
    // Blanks, quotes, comment signs and the comma all come before the hyphen.
    const Word stops = bytes_below(word, '-') | bytes_equal(word, ';') |
                       bytes_equal(word | repeated(0x20), '{') | bytes_equal(word, '|') |
                       (word & repeated(0x80));
    if (stops != 0) return next - start + std::countr_zero(stops) / 8;
  }
  return 0;
}

/// Whether `text` starts with a line such as `|---|:--:|`, which Markdown has below a header.
bool is_table_rule(std::string_view text) {
  const std::string_view line =
      take_while(text, [](char byte) { return contains("|-:+ \t", byte); });
  return text.starts_with('\n') && contains(line, "--") && contains_any(line, "|+");
}

}  // namespace

std::size_t arrow_size(std::string_view text) {
  if (!contains("-<=\xE2", text[0])) return 0;
  for (const std::string_view arrow :
       {"->", "-->", "--->", "---->", "-.->", "-..->", "=>", "==>", "\xE2\x86\x92", "<->", "<-->",
        "<-- ", "<- ", "-- ", "--- "}) {
    if (text.starts_with(arrow)) return arrow.size();
  }
  return 0;
}

std::size_t bracketed_size(std::string_view text) {
  const char opening = text[0];
  const char closing = opening == '(' ? ')' : opening == '[' ? ']' : '}';
  std::size_t depth = 0;
  for (std::size_t index = 0; index < text.size() && text[index] != '\n'; ++index) {
    if (text[index] == opening) ++depth;
    if (text[index] == closing && --depth == 0) return index + 1;
  }
  return 0;
}

bool is_spaced_sign(std::string_view text) {
  return text.size() < 2 || is_space(text[1]) || text[1] == text[0] ||
         text.substr(1).starts_with(no_break_space);
}

bool opens_comment(std::string_view text, char separator, Comments rule) {
  if (rule != Comments::always) return rule == Comments::spaced && is_spaced_sign(text);
  // Where a name may hold blanks, "Issue #12" is one.
  return separator == any_blanks || text.size() < 2 || !is_digit(text[1]);
}

std::size_t RowReader::take_plain_pairs(std::span<std::string_view> names) {
  if (separator_ == any_arrow || rest_.size() < sizeof(Word)) return 0;
  const char* next = rest_.data();
  const char* const limit = next + rest_.size() - sizeof(Word);
  const char other_separator = separator_ == any_blanks ? '\t' : separator_;
  std::size_t count = 0;
  for (; count + 2 <= names.size(); count += 2) {
    const std::string_view first(next, plain_size(next, limit));
    if (first.empty() ||
        (next[first.size()] != separator_ && next[first.size()] != other_separator))
      break;
    const char* const start = next + first.size() + 1;
    const std::string_view second(start, plain_size(start, limit));
    if (second.empty() || start[second.size()] != '\n') break;
    names[count] = first;
    names[count + 1] = second;
    next = start + second.size() + 1;
  }
  rest_.remove_prefix(next - rest_.data());
  return count;
}

bool RowReader::next(Row& row) {
  row.cells.clear();
  while (row.cells.empty() && !rest_.empty()) {
    row.offset = offset();
    take_prefix(rest_, byte_order_mark);  // It appears where two files were joined.
    skip_blanks();
    const auto exception = dialect_.comments_by_row.find(row.offset);
    comments_ = exception == dialect_.comments_by_row.end() ? dialect_.comments : exception->second;
    const std::string_view start = rest_.substr(rest_.find_first_not_of('\t'));
    if (contains("#%", start[0]) && opens_comment(start, any_blanks, comments_)) {
      rest_ = start;
    } else if (separator_ != '|' || !is_table_rule(start)) {
      read_cells(row);
    }
    const std::string_view skipped = take_until(rest_, '\n');
    if (const std::size_t sign = skipped_ != nullptr ? skipped.find_first_of("#%") : not_found;
        sign != not_found)
      skipped_->push_back({source_.offset_of(skipped) + sign, row.offset, row.size()});
  }
  return !row.cells.empty();
}

void RowReader::read_cells(Row& row) {
  row.undirected = row.backward = false;
  brackets_protect_ = true;
  do {
    if (row.size() == limits::cells)
      source_.fail(row.offset, past_limit(limits::cells, "cells in a row"));
    row.cells.push_back(rest_[0] == '"' ? take_quoted() : take_bare());
  } while (take_separator(row));

  if (separator_ == any_arrow && row.size() > 1 && row.cells.back().missing()) {
    source_.fail(row.offset, "this arrow points at nothing");
  }
  while (!row.cells.empty() && row.cells.back().missing()) row.cells.pop_back();
}

std::size_t RowReader::blank_size(std::string_view text) const {
  if (text[0] == '\n' || (text[0] == '\t' && separator_ == '\t')) return 0;
  if (is_space(text[0])) return 1;
  return text.starts_with(no_break_space) ? no_break_space.size() : 0;
}

void RowReader::skip_blanks() {
  while (const std::size_t size = blank_size(rest_)) rest_.remove_prefix(size);
}

bool RowReader::ends_cell(std::string_view text, bool after_blank) const {
  if (text[0] == '\n') return true;
  if (text[0] == '#' && after_blank && opens_comment(text, separator_, comments_)) return true;
  if (separator_ != any_blanks && separator_ != any_arrow) return text[0] == separator_;
  // A semicolon may close the row, as it would a statement.
  if (text[0] == ';' && contains("\n#", text[text.find_first_not_of(" \t", 1)])) return true;
  if (separator_ == any_blanks) return after_blank;
  const std::size_t size = arrow_size(text);
  return size > 0 && (after_blank || text[size - 1] != ' ');
}

Cell RowReader::take_bare() {
  const std::string_view start = rest_;
  std::size_t size = 0;
  for (bool after_blank = false; !ends_cell(rest_, after_blank);) {
    std::size_t step = 1;
    if (brackets_protect_ && (rest_[0] == '(' || rest_[0] == '[' || rest_[0] == '{')) {
      step = std::max<std::size_t>(bracketed_size(rest_), 1);
      brackets_protect_ = step > 1;
    }
    rest_.remove_prefix(step);
    size = start.size() - rest_.size();
    skip_blanks();
    after_blank = start.size() - rest_.size() > size;
  }
  rest_ = start.substr(size);
  return {start.substr(0, size)};
}

Cell RowReader::take_quoted() {
  std::size_t end = rest_.find('"', 1);
  const bool has_doubled_quotes = end != not_found && rest_[end + 1] == '"';
  while (end != not_found && rest_[end + 1] == '"') end = rest_.find('"', end + 2);
  if (end == not_found) source_.fail(offset(), "this quote is never closed");
  std::string_view text = rest_.substr(1, end - 1);
  rest_.remove_prefix(end + 1);
  if (!has_doubled_quotes) return {text, true};

  std::string& unescaped = unescaped_.emplace_back();
  for (std::size_t index = 0; index < text.size(); index += text[index] == '"' ? 2 : 1)
    unescaped += text[index];
  return {unescaped, true};
}

/// False at the end of the row.
bool RowReader::take_separator(Row& row) {
  const bool after_blank = blank_size(rest_) > 0;
  skip_blanks();
  if (!ends_cell(rest_, after_blank)) {
    source_.fail(offset(), quote(rest_.substr(0, rest_.find('\n'))) +
                               R"( follows a closing quote; a quote inside quotes is written "")");
  }
  if (rest_[0] == '\n' || (rest_[0] == '#' && opens_comment(rest_, separator_, comments_)))
    return false;
  if (separator_ == any_blanks) return rest_[0] != ';' || !ends_cell(rest_, false);

  std::size_t size = 1;
  if (separator_ == any_arrow) {
    size = arrow_size(rest_);
    const std::string_view arrow = rest_.substr(0, size);
    if (size == 0) return false;
    if (row.undirected && arrow.starts_with("--") && arrow.ends_with('>')) {
      source_.fail(
          row.offset,
          R"(this may be a link with a label; if it is Mermaid, add its first line, such as "flowchart TD", and otherwise write one edge on each row)");
    }
    row.undirected |= arrow.starts_with('<') ? arrow.ends_with('>') : arrow.ends_with(' ');
    row.backward |= arrow.starts_with('<') && arrow.ends_with(' ');
  }
  rest_.remove_prefix(size);
  const bool has_gap = blank_size(rest_) > 0;
  skip_blanks();
  if (!has_gap || !rest_.starts_with("# ") || comments_ == Comments::never) return true;
  row.cells.emplace_back();  // The comment stands where the next cell should.
  return false;
}

}  // namespace upward::io
