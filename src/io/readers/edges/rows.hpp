// Cuts an edge list into rows and cells. Quotes and balanced brackets protect what is inside them.
#pragma once

#include <cstddef>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/readers/edges/dialect.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

struct Cell {
  /// Without its quotes and the blanks around it.
  std::string_view text;
  bool quoted = false;

  [[nodiscard]] bool missing() const { return text.empty(); }
};

struct Row {
  std::size_t offset = 0;
  /// The last one is never missing.
  std::vector<Cell> cells;
  /// Some arrow was `--` or `<->`.
  bool undirected = false;
  /// Some arrow was `<-`.
  bool backward = false;

  [[nodiscard]] std::size_t size() const { return cells.size(); }
  /// Missing past the end.
  [[nodiscard]] Cell operator[](std::size_t column) const {
    return column < size() ? cells[column] : Cell{};
  }
};

/// The size of the arrow that `text` starts with, or 0.
[[nodiscard]] std::size_t arrow_size(std::string_view text);

/// The size of the bracketed part that `text` starts with; 0 if it does not close on its line.
[[nodiscard]] std::size_t bracketed_size(std::string_view text);

/// Whether the sign that `text` starts with is followed by a blank, by itself or by nothing.
[[nodiscard]] bool is_spaced_sign(std::string_view text);

/// Whether a `#` that follows a blank, and that `text` starts with, opens a comment.
[[nodiscard]] bool opens_comment(std::string_view text, char separator, Comments rule);

struct SkippedComment {
  std::size_t offset = 0;
  std::size_t row_offset = 0;
  /// The number of cells that its row has without it.
  std::size_t cells_before = 0;
};

/// A cell's text lives as long as its reader and the source.
class RowReader {
 public:
  RowReader(const SourceText& source, const Dialect& dialect, std::size_t offset)
      : source_(source),
        dialect_(dialect),
        separator_(dialect.separator),
        rest_(source.text().substr(offset)) {}

  /// From now on, every comment is added to `list`.
  void record_comments(std::vector<SkippedComment>& list) { skipped_ = &list; }

  /// Skips empty rows and comments. False at the end. Throws `InputError` for bad quotes.
  bool next(Row& row);

  /// A fast path that takes rows for as long as they are just two plain cells and fit in `names`.
  /// Returns the number of cells.
  std::size_t take_plain_pairs(std::span<std::string_view> names);

  [[nodiscard]] std::size_t offset() const { return source_.offset_of(rest_); }

 private:
  void read_cells(Row& row);
  Cell take_quoted();
  Cell take_bare();
  bool take_separator(Row& row);
  void skip_blanks();
  [[nodiscard]] std::size_t blank_size(std::string_view text) const;
  [[nodiscard]] bool ends_cell(std::string_view text, bool after_blank) const;

  const SourceText& source_;
  const Dialect& dialect_;
  char separator_;
  /// The rule for the current row.
  Comments comments_ = Comments::always;
  std::vector<SkippedComment>* skipped_ = nullptr;
  std::string_view rest_;
  /// After one bracket that never closes, the rest of its row is not searched for matching
  /// brackets. That keeps the time linear.
  bool brackets_protect_ = true;
  std::deque<std::string> unescaped_;
};

}  // namespace upward::io
