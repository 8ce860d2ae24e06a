// A row with another separator than the file's would silently become one odd name. So look at the
// names: does one hold a separator, and are its parts vertices in their own right?
#include <algorithm>
#include <functional>

#include "io/readers/edges/checks.hpp"
#include "io/readers/edges/rows.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

/// What stands before the first bracket.
std::string_view unprotected(const Cell& cell) {
  return cell.quoted ? "" : cell.text.substr(0, cell.text.find_first_of("([{"));
}

/// A comma before a blank, as in "Doe, Jane", is usual inside a name.
bool holds_mark(std::string_view text) {
  const std::size_t comma = text.find(',');
  return contains_any(text, ";\t") || (comma != not_found && !text.substr(comma).starts_with(", "));
}

class SeparatorCheck {
 public:
  explicit SeparatorCheck(const EdgeTable& table)
      : table_(table), separator_(table.dialect.separator) {}

  void run() {
    RowReader reader(table_.source, table_.dialect, table_.dialect.start);
    for (Row row; reader.next(row);) {
      const auto [source, target] = table_.dialect.columns;
      if (row[target].missing()) {
        check_lone_name(row, row[source]);
      } else {
        check_pair(row, row[source], row[target]);
        for (std::size_t link = 2; separator_ == any_arrow && link < row.size(); ++link)
          check_pair(row, row[link], row[link]);
      }
    }
    const std::size_t edges = table_.edges.size();
    if (odd_rows_ > 0 && 2 * odd_rows_ > edges + lone_rows_) refuse(odd_row_, odd_name_);
    if (!warning_.text.empty()) table_.warnings.push_back(warning_);
  }

 private:
  /// If the user gave the separator, only a row that is very likely misread gets a warning.
  void refuse(std::size_t offset, std::string_view name) {
    if (!table_.dialect.separator_is_guessed) {
      if (warning_.text.empty() && has_vertex_as_part(name))
        warning_ = {
            table_.source.line_at(offset),
            quote(name) +
                " is read as one name, though a part of it is a vertex too; quotes confirm this"};
      return;
    }
    if (separator_ == any_arrow && contains_any(name, "[{|")) {
      table_.source.fail(offset,
                         quote(name) +
                             " would be one name; if it is, put it in quotes. If this is Mermaid "
                             "or DOT, add its first line, such as \"flowchart TD\"");
    }
    table_.source.fail(offset,
                       quote(name) +
                           " would be one name, as a file has one separator; mend the "
                           "row. Only if it is one name, put it in quotes or pass --separator");
  }

  void note_odd(const Row& row, std::string_view name) {
    if (odd_rows_++ > 0) return;
    odd_row_ = row.offset;
    odd_name_ = name;
  }

  void warn(const Row& row, std::string_view name) {
    if (!warning_.text.empty() || !table_.dialect.separator_is_guessed) return;
    warning_ = {
        table_.source.line_at(row.offset),
        quote(name) + " is read as one name; if it is one, quotes or --separator confirm this"};
  }

  [[nodiscard]] bool has_vertex_as_part(std::string_view name) const {
    const auto is_gap = [](char byte) { return contains(" \t,;|<>-()[]{}'", byte); };
    for (take_while(name, is_gap); !name.empty(); take_while(name, is_gap)) {
      if (table_.names.find(take_while(name, std::not_fn(is_gap)))) return true;
    }
    return false;
  }

  void check_lone_name(const Row& row, const Cell& cell) {
    const std::string_view name = cell.quoted ? "" : cell.text;
    const bool has_arrow = contains(name, "->") || contains(name, "<-") || contains(name, "--");
    if (!has_arrow && !contains_any(name, " \t,;|{}")) return;
    if (has_arrow || contains_any(unprotected(cell), "\t,;") || has_vertex_as_part(name) ||
        name == "{" || name == "}")
      refuse(row.offset, name);
    ++lone_rows_;
    note_odd(row, name);
    warn(row, name);
  }

  void check_pair(const Row& row, const Cell& source, const Cell& target) {
    for (const Cell& end : {source, target}) {
      const std::string_view name = unprotected(end);
      if (separator_ == any_blanks &&
          (contains_any(name, ",;") ||
           (!name.empty() && arrow_size(std::string(name) + ' ') >= name.size())))
        refuse(row.offset, end.text);
      if (separator_ == any_arrow && !end.quoted && contains_any(end.text, ",;|[{\t"))
        refuse(row.offset, end.text);
      // What follows a `#` or a blank may be a comment, a weight or a second name.
      if (const std::size_t sign = name.find('#');
          sign != not_found && sign > 0 && sign + 1 < name.size() && separator_ == any_blanks)
        warn(row, end.text);
      if (separator_ == any_arrow && !end.quoted && contains_any(end.text, " (") &&
          (has_vertex_as_part(end.text) || contains(name, " & ")))
        warn(row, end.text);
    }
    if (holds_mark(unprotected(source)) || holds_mark(unprotected(target))) {
      note_odd(row, (holds_mark(unprotected(source)) ? source : target).text);
    }
  }

  const EdgeTable& table_;
  char separator_;
  std::size_t lone_rows_ = 0;
  /// The number of rows with a name that could be split, and the first such row and name.
  std::size_t odd_rows_ = 0;
  std::size_t odd_row_ = 0;
  std::string odd_name_;
  Warning warning_;
};

}  // namespace

void check_separator(const EdgeTable& table) { SeparatorCheck(table).run(); }

}  // namespace upward::io
