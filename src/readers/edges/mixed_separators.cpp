// A row with another separator than the file's would silently become one odd name. So look at the
// names: does one hold a separator, and are its parts vertices in their own right?
#include <algorithm>
#include <functional>

#include "readers/edges/doubts.hpp"
#include "readers/edges/rows.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace upward::io {
namespace {

/// What stands before the first bracket.
std::string_view unprotected(const Cell& cell) {
  return cell.quoted ? "" : cell.text.substr(0, cell.text.find_first_of("([{"));
}

/// A comma before a blank, as in "Doe, Jane", is at home in a name.
bool holds_mark(std::string_view text) {
  const std::size_t comma = text.find(',');
  return contains_any(text, ";\t") || (comma != not_found && !text.substr(comma).starts_with(", "));
}

class SeparatorCheck {
 public:
  explicit SeparatorCheck(const Reading& reading)
      : reading_(reading), separator_(reading.dialect.separator) {}

  void run() {
    RowReader reader(reading_.source, separator_, reading_.dialect.start);
    for (Row row; reader.next(row);) {
      const auto [source, target] = reading_.dialect.columns;
      if (row[target].missing()) {
        check_lone_name(row, row[source]);
      } else {
        check_pair(row, row[source], separator_ == any_arrow ? row.cells.back() : row[target]);
      }
    }
    const std::size_t edges = reading_.edges.size();
    if (odd_rows_ > 0 && 2 * odd_rows_ > edges + lone_rows_) refuse(odd_row_, odd_name_);
    if (!warning_.text.empty()) reading_.warnings.push_back(warning_);
  }

 private:
  [[noreturn]] void refuse(std::size_t offset, std::string_view name) const {
    reading_.source.fail(offset, quote(name) +
                                     " would be one name, as a file has one separator; mend the "
                                     "row, put the name in quotes, or pass --separator");
  }

  void note_odd(const Row& row, std::string_view name) {
    if (odd_rows_++ > 0) return;
    odd_row_ = row.offset;
    odd_name_ = name;
  }

  void warn(const Row& row, std::string_view name) {
    if (!warning_.text.empty()) return;
    warning_ = {reading_.source.line_at(row.offset),
                quote(name) + " is read as one name; quotes or --separator confirm this"};
  }

  [[nodiscard]] bool has_vertex_as_part(std::string_view name) const {
    const auto is_gap = [](char byte) { return contains(" \t,;|<>-()[]{}'", byte); };
    for (take_while(name, is_gap); !name.empty(); take_while(name, is_gap)) {
      if (reading_.names.find(take_while(name, std::not_fn(is_gap)))) return true;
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
      // Each may be a comment or a weight, or as well part of the name.
      if (const std::size_t sign = name.find('#');
          sign != not_found && sign > 0 && sign + 1 < name.size() && separator_ == any_blanks)
        warn(row, end.text);
      if (separator_ == any_arrow && contains(name, ' ') && has_vertex_as_part(name))
        warn(row, end.text);
    }
    if (holds_mark(unprotected(source)) || holds_mark(unprotected(target))) {
      note_odd(row, (holds_mark(unprotected(source)) ? source : target).text);
    }
  }

  const Reading& reading_;
  char separator_;
  std::size_t lone_rows_ = 0;
  /// Those with a name that could be split, and the first of them.
  std::size_t odd_rows_ = 0;
  std::size_t odd_row_ = 0;
  std::string odd_name_;
  Warning warning_;
};

}  // namespace

void check_separator(const Reading& reading) { SeparatorCheck(reading).run(); }

}  // namespace upward::io
