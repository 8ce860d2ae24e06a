// A spreadsheet often ends in a row that sums its columns. Nothing marks it but its first word.
#include <algorithm>
#include <string>
#include <vector>

#include "io/readers/edges/checks.hpp"
#include "io/readers/edges/rows.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

bool is_word_for_total(std::string_view name) {
  constexpr std::size_t longest = 16;
  if (name.size() < 3 || name.size() > longest || !is_letter(name[0])) return false;
  if (name.ends_with(':')) name.remove_suffix(1);
  return is_one_of(name, {"total", "totals", "grand total", "subtotal", "sub-total", "sum", "summe",
                          "gesamt", "gesamtergebnis", "total général", "totale", "totaal", "suma"});
}

/// Such as `42`, `1,234.5`, `$12`, `100 %` or `=SUM(C2:C9)`.
bool is_amount(const Cell& cell) {
  return cell.text.starts_with('=') || std::ranges::none_of(cell.text, is_letter) ||
         is_number(cell.text);
}

}  // namespace

void check_not_total(const EdgeTable& table) {
  const StringList& names = table.names.names();
  bool has_such_name = false;
  for (VertexId vertex = 0; vertex < names.size(); ++vertex)
    has_such_name |= is_word_for_total(names[vertex]);
  if (!has_such_name) return;
  // A name that an edge points at is a real vertex.
  std::vector<bool> is_target(names.size());
  for (const Edge edge : table.edges) is_target[edge.target] = true;

  RowReader reader(table.source, table.dialect, table.dialect.start);
  for (Row row; reader.next(row);) {
    const auto word = std::ranges::find_if_not(row.cells, &Cell::missing);
    const auto vertex = table.names.find(word->text);
    if (!vertex || !is_word_for_total(word->text) || is_target[*vertex] ||
        !std::all_of(word + 1, row.cells.end(), is_amount))
      continue;
    table.warnings.push_back(
        {table.source.line_at(row.offset),
         quote(word->text) +
             " is read as a vertex; if this row only sums a spreadsheet's columns, remove it"});
    return;
  }
}

}  // namespace upward::io
