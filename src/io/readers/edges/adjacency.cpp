// Telling an edge list from the other ways to write a graph as a table.
#include <algorithm>
#include <optional>

#include "io/readers/edges/checks.hpp"
#include "io/readers/edges/rows.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

constexpr std::string_view remedy =
    "; write one edge on each row. Only if it has that already, and further cells name no vertex, "
    "pass --columns 1,2";

bool is_zero(std::string_view text) { return text.find_first_not_of("0.eE+") == not_found; }

/// Column names, above rows that start with the same names and go on with numbers.
bool is_labelled_matrix(const Row& first, RowReader reader) {
  Row row;
  if (!reader.next(row)) return false;
  const std::size_t corner = first[0].text == row[0].text ? 0 : 1;
  const std::size_t size = first.size() - corner;
  bool has_wide_row = false;
  for (std::size_t index = 0; index < size; ++index) {
    if ((index > 0 && !reader.next(row)) || row[0].text != first[corner + index].text) return false;
    if (row.size() > size + 1) return false;
    const auto is_entry = [](const Cell& cell) {
      return cell.missing() || is_number(cell.text) || is_one_of(cell.text, {"x", "true", "false"});
    };
    if (!std::all_of(row.cells.begin() + 1, row.cells.end(), is_entry)) return false;
    has_wide_row |= row.size() > 2;
  }
  return has_wide_row && !reader.next(row);
}

/// As many rows as columns, all of numbers. A few weighted edges can be that by chance.
bool is_bare_matrix(Row row, RowReader reader) {
  constexpr std::size_t never_by_chance = 5;
  const std::size_t size = row.size();
  bool only_bits = true;
  bool zero_diagonal = true;
  bool whole_ends = true;
  for (std::size_t index = 0; index < size; ++index) {
    if ((index > 0 && !reader.next(row)) || row.size() != size) return false;
    if (!std::ranges::all_of(row.cells, is_number, &Cell::text)) return false;
    only_bits = only_bits && std::ranges::all_of(row.cells, [](const Cell& cell) {
                  return cell.text == "0" || cell.text == "1";
                });
    zero_diagonal = zero_diagonal && is_zero(row[index].text);
    whole_ends = whole_ends && is_digits(row[0].text) && is_digits(row[1].text);
  }
  if (size < 2 || reader.next(row)) return false;
  return only_bits || (size > 2 && (zero_diagonal || !whole_ends || size >= never_by_chance));
}

/// What the cells after the second look like, over all rows.
struct FurtherCells {
  void add(const Row& row, const NameTable& names) {
    if (row.size() < 2) return;
    const std::size_t size = row[2].text.starts_with('{') ? 2 : row.size();  // NetworkX's edge data
    is_ragged |= width && width != size;
    width = size;
    const bool ends_are_numbers = is_digits(row[0].text) && is_digits(row[1].text);
    largest_end = std::max({largest_end, value_of(row[0]), value_of(row[1])});
    for (std::size_t column = 2; column < size; ++column) {
      const std::string_view text = row[column].text;
      const bool could_be_name =
          ends_are_numbers ? is_digits(text) : !text.empty() && !is_number(text);
      if (!could_be_name) continue;
      if (!first_name) first_name.emplace(row.offset, text);
      all_alike &= text == first_name->second;
      ++name_count;
      largest_further = std::max(largest_further, value_of(row[column]));
      has_text |= !ends_are_numbers;
      names_vertex |= names.find(text).has_value();
      repeats_an_end |= text == row[0].text || text == row[1].text;
    }
  }

  /// An adjacency list numbers its vertices without large gaps, so numbers far above them are
  /// weights or times.
  [[nodiscard]] bool outgrow_the_vertices() const {
    return !has_text && largest_further > largest_end && largest_further - largest_end > name_count;
  }

  static std::uint64_t value_of(const Cell& cell) {
    return parse_integer<std::uint64_t>(cell.text).value_or(0);
  }

  /// The first cell that could be a neighbour, with its row's offset.
  std::optional<std::pair<std::size_t, std::string>> first_name;
  std::optional<std::size_t> width;
  std::size_t name_count = 0;
  std::uint64_t largest_end = 0;
  std::uint64_t largest_further = 0;
  bool is_ragged = false;
  bool all_alike = true;
  bool has_text = false;
  bool names_vertex = false;
  bool repeats_an_end = false;
};

bool some_source_repeats(const EdgeTable& table) {
  std::vector<bool> seen(table.names.size());
  for (const Edge edge : table.edges) {
    if (seen[edge.source]) return true;
    seen[edge.source] = true;
  }
  return false;
}

}  // namespace

void check_not_matrix(const SourceText& source, const Dialect& dialect,
                      std::vector<Warning>& warnings) {
  // A title, or the size alone on a line, may come first.
  RowReader reader(source, dialect, dialect.start);
  Row first;
  if (!reader.next(first) || (first.size() == 1 && !reader.next(first))) return;
  const auto rest = [&] { return RowReader(source, dialect, reader.offset()); };
  const bool is_bare = is_bare_matrix(first, rest());
  if (!is_bare && !is_labelled_matrix(first, rest())) return;
  if (is_bare && first.size() == 2) {
    warnings.push_back({source.line_at(first.offset),
                        "read as two edges, not as a matrix; --columns 1,2 confirms this"});
    return;
  }
  source.fail(
      first.offset,
      "this looks like an adjacency matrix, which is not read" +
          std::string(is_bare && first.size() < 5 ? remedy : "; write one edge on each row"));
}

void check_further_cells(const EdgeTable& table) {
  FurtherCells cells;
  RowReader reader(table.source, table.dialect, table.dialect.start);
  for (Row row; reader.next(row);) {
    const std::string_view target = row[1].quoted ? "" : row[1].text;
    if (target.starts_with('{') ||
        (target.starts_with('[') && (target == "[]" || contains_any(target, " ,'")))) {
      table.source.fail(row.offset,
                        "with " + quote(target) +
                            " as a target, this looks like an adjacency list, which is not read" +
                            std::string(remedy));
    }
    cells.add(row, table.names);
  }
  if (!cells.first_name) return;

  // An adjacency list has one row for each vertex, which names no neighbour twice.
  const bool is_constant = cells.all_alike && cells.name_count > 1 && !cells.names_vertex;
  const bool is_surely_column = cells.repeats_an_end || some_source_repeats(table);
  const bool is_column = !cells.is_ragged && !(cells.has_text && cells.names_vertex) &&
                         (is_surely_column || is_constant || cells.outgrow_the_vertices());
  const auto& [offset, text] = *cells.first_name;
  if (!is_column) {
    table.source.fail(offset, "the further cell " + quote(text) +
                                  " may be a vertex, as in an adjacency list (which is not read) "
                                  "or a name with blanks (which needs quotes)" +
                                  std::string(remedy));
  }
  if (cells.has_text || !is_surely_column) {
    table.warnings.push_back({table.source.line_at(offset),
                              "only the first two columns are read; if further cells name no "
                              "vertex, --columns 1,2 confirms this"});
  }
}

void check_not_rules(const EdgeTable& table) {
  const StringList& names = table.names.names();
  const auto is_rule = [&](Edge edge) {
    const std::string_view source = names[edge.source];
    const std::string_view target = names[edge.target];
    return source.ends_with(':') || target == ":" ||
           (contains(source, ": ") && !contains(target, ": "));
  };
  if (table.edges.empty() || !std::ranges::all_of(table.edges, is_rule)) return;
  table.source.fail(
      table.dialect.start,
      "with a colon after each first name, this looks like an adjacency list, which is not read" +
          std::string(remedy));
}

void check_not_counts(const EdgeTable& table) {
  if (table.edges.size() < 3) return;
  const StringList& names = table.names.names();
  const Edge first = table.edges[0];
  const auto vertices = parse_integer<std::size_t>(names[first.source]);
  if (!vertices || parse_integer<std::size_t>(names[first.target]) != table.edges.size() - 1)
    return;
  const auto is_counted = [&](VertexId vertex) {
    return parse_integer<std::size_t>(names[vertex]).value_or(*vertices + 1) <= *vertices;
  };
  if (std::ranges::all_of(table.edges.subspan(1), [&](Edge edge) {
        return is_counted(edge.source) && is_counted(edge.target);
      })) {
    table.warnings.push_back({table.source.line_at(table.dialect.start),
                              "the first row is read as an edge; if it counts the vertices and "
                              "edges, pass --header, or else --no-header"});
  }
}

}  // namespace upward::io
